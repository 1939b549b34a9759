package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;

/** A polynomial over ℚ that is put in lowest terms only at the end of a long computation. */
record Unreduced(IntegerPolynomial numerator, BigInteger denominator) {
  static final Unreduced ZERO = new Unreduced(IntegerPolynomial.ZERO, BigInteger.ONE);
  static final Unreduced ONE = new Unreduced(IntegerPolynomial.ONE, BigInteger.ONE);

  static Unreduced of(Polynomial<Rational> polynomial) {
    RationalPolynomial p = RationalPolynomial.of(polynomial);
    return new Unreduced(p.numerator(), p.denominator());
  }

  RationalPolynomial inLowestTerms() {
    return RationalPolynomial.of(numerator, denominator);
  }

  Unreduced add(Unreduced other) {
    BigInteger common = Integers.gcd(denominator, other.denominator);
    BigInteger mine = Integers.over(denominator, common);
    BigInteger theirs = Integers.over(other.denominator, common);
    return new Unreduced(
        numerator.times(theirs).add(other.numerator.times(mine)),
        Integers.times(denominator, theirs));
  }

  Unreduced modulo(IntegerPolynomial m) {
    PseudoDivision division = PseudoDivision.remainderOnly(numerator, m);
    return new Unreduced(division.remainder(), Integers.times(denominator, division.scale()));
  }

  /** The product modulo m. */
  Unreduced times(Unreduced other, IntegerPolynomial m) {
    return new Unreduced(
            numerator.multiply(other.numerator), Integers.times(denominator, other.denominator))
        .modulo(m);
  }

  /** The power modulo m of a remainder, for an exponent of 1 or more. */
  Unreduced pow(int exponent, IntegerPolynomial m) {
    if (exponent == 1) {
      return this;
    }
    Unreduced root = pow(exponent / 2, m);
    return exponent % 2 == 0 ? root.times(root, m) : root.times(root, m).times(this, m);
  }
}
