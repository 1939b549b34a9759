package org.discreteresidues.algebra;

import java.util.List;

/**
 * A rational function in any of its shapes. Every algorithm accepts each of them, and works faster
 * the more structure it is given: factors and summands that are known need not be found.
 */
public sealed interface RationalExpression<K> permits RationalFunction, Factored, FractionSum {
  Field<K> field();

  /** Nonzero products whose sum is this function. */
  List<Factored<K>> terms();

  /** The function in lowest terms. */
  RationalFunction<K> together();

  /** The polynomial that differs from this function by a proper one. */
  default Polynomial<K> polynomialPart() {
    return Polynomial.sum(
        field(),
        terms().stream()
            .filter(term -> term.degree() >= 0)
            .map(term -> term.numerator().divide(term.denominator()).quotient())
            .toList());
  }
}
