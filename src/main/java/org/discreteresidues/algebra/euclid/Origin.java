package org.discreteresidues.algebra.euclid;

import org.discreteresidues.algebra.Polynomial;

/** The root 0, which is fixed by a dilation and by the Mahler shift. */
public final class Origin {
  private Origin() {}

  /** The highest power of x that divides a nonzero polynomial. */
  public static <K> int multiplicityIn(Polynomial<K> p) {
    int zeros = 0;
    while (zeros < p.degree() && p.field().isZero(p.coefficient(zeros))) {
      zeros++;
    }
    return zeros;
  }
}
