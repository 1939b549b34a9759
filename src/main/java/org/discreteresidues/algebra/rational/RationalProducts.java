package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.work.Balanced;

/** Long products modulo a polynomial over ℚ, put in lowest terms once, at the end. */
final class RationalProducts {
  private RationalProducts() {}

  private record Unreduced(IntegerPolynomial numerator, BigInteger denominator) {
    Unreduced modulo(IntegerPolynomial m) {
      PseudoDivision division = PseudoDivision.remainderOnly(numerator, m);
      return new Unreduced(division.remainder(), Integers.times(denominator, division.scale()));
    }

    Unreduced times(Unreduced other, IntegerPolynomial m) {
      return new Unreduced(
              numerator.multiply(other.numerator), Integers.times(denominator, other.denominator))
          .modulo(m);
    }

    Unreduced pow(int exponent, IntegerPolynomial m) {
      if (exponent == 1) {
        return this;
      }
      Unreduced root = pow(exponent / 2, m);
      return exponent % 2 == 0 ? root.times(root, m) : root.times(root, m).times(this, m);
    }
  }

  static Polynomial<Rational> modulo(List<Power<Rational>> powers, IntegerPolynomial m) {
    if (m.degree() == 1) {
      return PointSeries.of(powers, Rational.of(m.get(0).negate(), m.get(1)), 1);
    }
    List<Unreduced> factors = new ArrayList<>();
    for (Power<Rational> power : powers) {
      RationalPolynomial base = RationalPolynomial.of(power.base());
      factors.add(
          new Unreduced(base.numerator(), base.denominator()).modulo(m).pow(power.exponent(), m));
    }
    Unreduced product =
        Balanced.fold(
            factors, new Unreduced(IntegerPolynomial.ONE, BigInteger.ONE), (a, b) -> a.times(b, m));
    return RationalPolynomial.of(product.numerator, product.denominator);
  }
}
