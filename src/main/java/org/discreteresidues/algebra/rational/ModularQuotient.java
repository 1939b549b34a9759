package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Bezout;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.control.DeclinedException;

/** Division in ℚ[x] modulo a polynomial: the step where residues swell, if they are going to. */
final class ModularQuotient {
  /** Up to this degree a remainder sequence has fewer steps than reconstruction has overhead. */
  private static final int SMALL_DEGREE = 4;

  private ModularQuotient() {}

  /** The quotient a/b modulo the primitive polynomial m. */
  static Polynomial<Rational> of(IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial m) {
    if (m.degree() <= SMALL_DEGREE) {
      return bySubresultants(a, b, m);
    }
    if (ModularGcd.of(b, m).degree() > 0) {
      throw DeclinedException.zeroDenominator();
    }
    // Where a dwarfs b and m, so will the answer, and the inverse alone needs fewer primes.
    boolean dwarfs = a.height() > 8L * (b.height() + m.height());
    return dwarfs && a.degree() > 0 ? byInverse(a, b, m) : byPrimes(a, b, m);
  }

  static RationalPolynomial bySubresultants(
      IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial m) {
    return timesModulo(a, inverse(b, m), m);
  }

  static RationalPolynomial byInverse(
      IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial m) {
    return timesModulo(a, Unreduced.of(byPrimes(IntegerPolynomial.ONE, b, m)), m);
  }

  private static RationalPolynomial timesModulo(
      IntegerPolynomial a, Unreduced factor, IntegerPolynomial m) {
    return new Unreduced(a, BigInteger.ONE).times(factor, m).inLowestTerms();
  }

  /**
   * The inverse of b by Collins's reduced remainder sequence, which divides exactly and takes no
   * gcd.
   */
  private static Unreduced inverse(IntegerPolynomial b, IntegerPolynomial m) {
    PseudoDivision reduced = PseudoDivision.remainderOnly(b, m);
    IntegerPolynomial u = m;
    IntegerPolynomial v = reduced.remainder();
    IntegerPolynomial s = IntegerPolynomial.ZERO;
    IntegerPolynomial t = IntegerPolynomial.constant(reduced.scale());
    BigInteger known = BigInteger.ONE;
    while (v.degree() > 0) {
      PseudoDivision step = PseudoDivision.of(u, v);
      IntegerPolynomial next =
          s.times(step.scale()).subtract(step.quotient().multiply(t)).over(known);
      u = v;
      s = t;
      v = step.remainder().over(known);
      t = next;
      known = step.scale();
    }
    if (v.isZero()) {
      throw DeclinedException.zeroDenominator();
    }
    return new Unreduced(t, v.leading());
  }

  static RationalPolynomial byPrimes(
      IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial m) {
    ModularBezout images = new ModularBezout(a, b, m);
    return Multimodular.judged(
        images::quotient,
        images.judge(
            (candidate, modulusBits) -> {
              IntegerPolynomial r = IntegerPolynomial.of(candidate.numerators());
              return PseudoDivision.exact(
                      r.multiply(b).subtract(a.times(candidate.denominator())), m)
                  .map(q -> RationalPolynomial.of(r, candidate.denominator()));
            }));
  }

  /** The partial fractions of a proper a/(m·n), for monic, coprime and nonconstant m and n. */
  static Bezout<Rational> bezout(RationalPolynomial a, RationalPolynomial m, RationalPolynomial n) {
    if (a.isZero() || Math.min(m.degree(), n.degree()) <= SMALL_DEGREE) {
      return new Bezout<>(a.divideModulo(n, m), a.divideModulo(m, n));
    }
    Bezout<Rational> integral =
        new ModularBezout(a.numerator(), n.numerator(), m.numerator()).both();
    return new Bezout<>(
        integral.first().scale(Rational.of(n.denominator(), a.denominator())),
        integral.second().scale(Rational.of(m.denominator(), a.denominator())));
  }
}
