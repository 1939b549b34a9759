package org.discreteresidues.polar;

import java.math.BigInteger;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.shift.ShiftKind;

/** A proper fraction over a power of a monic squarefree polynomial. */
record PartialFraction<K>(Polynomial<K> numerator, Power<K> denominator) {
  /** σⁿ of the fraction. */
  PartialFraction<K> shifted(Shift<K> shift, BigInteger n) {
    if (n.signum() == 0) {
      return this;
    }
    Polynomial<K> base = denominator.base();
    int exponent = denominator.exponent();
    // Making the denominator monic again takes a power of a dilation's factor.
    long weight = -(long) base.degree() * exponent;
    return new PartialFraction<>(
        ShiftKind.of(shift).applyWeighted(numerator, n, weight),
        new Power<>(shift.apply(base, n).monic(), exponent));
  }

  /** The numerator over this power of the base, which is no lower than its own. */
  Polynomial<K> numeratorOver(int exponent) {
    int missing = exponent - denominator.exponent();
    return missing == 0 ? numerator : numerator.multiply(denominator.base().pow(missing));
  }
}
