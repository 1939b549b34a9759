package org.discreteresidues.algebra.euclid;

import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;

/** Resultants by Euclid's algorithm. */
public final class Resultant {
  private Resultant() {}

  /** Res(a, b): the product of b over the roots of a, times lc(a)^deg b. */
  public static <K> K of(Polynomial<K> first, Polynomial<K> second) {
    Field<K> field = first.field();
    Polynomial<K> a = first;
    Polynomial<K> b = second;
    K result = field.one();
    while (!b.isConstant()) {
      result = field.multiply(result, field.pow(b.leading(), a.degree()));
      if (a.degree() % 2 == 1 && b.degree() % 2 == 1) {
        result = field.negate(result);
      }
      Polynomial<K> divisor = b.monic();
      b = a.remainder(divisor);
      a = divisor;
    }
    return field.multiply(result, field.pow(b.leading(), a.degree()));
  }
}
