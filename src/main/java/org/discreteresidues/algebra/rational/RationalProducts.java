package org.discreteresidues.algebra.rational;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.work.Balanced;

/** Long products modulo a polynomial over ℚ, put in lowest terms once, at the end. */
final class RationalProducts {
  private RationalProducts() {}

  static Polynomial<Rational> modulo(List<Power<Rational>> powers, IntegerPolynomial m) {
    if (m.degree() == 1) {
      return PointSeries.of(powers, Rational.of(m.get(0).negate(), m.get(1)), 1);
    }
    List<Unreduced> factors = new ArrayList<>();
    for (Power<Rational> power : powers) {
      factors.add(Unreduced.of(power.base()).modulo(m).pow(power.exponent(), m));
    }
    return Balanced.fold(factors, Unreduced.ONE, (a, b) -> a.times(b, m)).inLowestTerms();
  }
}
