package org.discreteresidues.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.rational.Faulhaber;
import org.discreteresidues.work.Cancellation;

/** Sums of polynomials. */
final class Antidifference {
  private Antidifference() {}

  /** The polynomial g with z·g(x + 1) − g(x) = p. If z = 1, it has no constant term. */
  static <K> Polynomial<K> of(K z, Polynomial<K> p) {
    return p.field().isOne(z) ? Faulhaber.antidifference(p) : twisted(z, p);
  }

  /** The operator takes x^i to (z − 1)·x^i and lower terms, so g is found from the top down. */
  private static <K> Polynomial<K> twisted(K z, Polynomial<K> p) {
    Field<K> field = p.field();
    K overDiagonal = field.inverse(field.subtract(z, field.one()));
    Polynomial<K> x = field.polynomial(0, 1);
    Polynomial<K> xPlusOne = field.polynomial(1, 1);
    Polynomial<K> shiftedPower = xPlusOne.pow(p.degree());
    Polynomial<K> rest = p;
    List<K> coefficients = new ArrayList<>();
    for (int i = p.degree(); i >= 0; i--) {
      Cancellation.poll();
      K c = field.multiply(rest.coefficient(i), overDiagonal);
      coefficients.add(c);
      rest = rest.subtract(shiftedPower.scale(z).subtract(x.pow(i)).scale(c));
      shiftedPower = shiftedPower.divide(xPlusOne).quotient();
    }
    Collections.reverse(coefficients);
    return field.polynomial(coefficients);
  }
}
