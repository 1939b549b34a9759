package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A constant as arithmetic on generators of the coefficient field, with the evident relations used.
 */
sealed interface Constant {
  /** A rational number. */
  record Exact(Rational value) implements Constant {}

  /** A sum of constants. */
  record Sum(List<Constant> terms) implements Constant {}

  /** A product of constants. */
  record Product(List<Constant> factors) implements Constant {}

  /** An integer power. */
  record Raised(Constant base, BigInteger exponent) implements Constant {}

  /** The power base^(multiple·unit) of an atom; a parameter itself has the unit 1. */
  record Transcendental(Atom atom, Rational multiple) implements Constant {}

  /** The principal root of an index. {@code spelled} is the radicand as the user wrote it. */
  record Radical(Constant radicand, IExpr spelled, int index) implements Constant {}

  /** The golden ratio, which users write by name and want back by name. */
  record Golden() implements Constant {}

  /** The quantity base^unit, taken to be independent of all other atoms. */
  record Atom(IExpr base, IExpr unit) {
    IExpr power(Rational multiple) {
      return Expressions.power(base, Expressions.times(Expressions.number(multiple), unit));
    }
  }
}
