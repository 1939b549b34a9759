package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Balanced;

/** Long sums of polynomials over ℚ, put in lowest terms once, at the end. */
final class RationalSums {
  private RationalSums() {}

  /** A sum that need not be in lowest terms. */
  private record PartialSum(IntegerPolynomial numerator, BigInteger denominator) {
    static final PartialSum ZERO = new PartialSum(IntegerPolynomial.ZERO, BigInteger.ONE);

    static PartialSum of(Polynomial<Rational> p) {
      return new PartialSum(
          RationalPolynomial.of(p).numerator(), RationalPolynomial.of(p).denominator());
    }

    PartialSum add(PartialSum other) {
      BigInteger common = Integers.gcd(denominator, other.denominator);
      BigInteger mine = Integers.over(denominator, common);
      BigInteger theirs = Integers.over(other.denominator, common);
      return new PartialSum(
          numerator.times(theirs).add(other.numerator.times(mine)),
          Integers.times(denominator, theirs));
    }
  }

  static Polynomial<Rational> of(List<Polynomial<Rational>> terms) {
    PartialSum sum =
        Balanced.foldInParallel(
            terms.stream().map(PartialSum::of).toList(), PartialSum.ZERO, PartialSum::add);
    return RationalPolynomial.of(sum.numerator, sum.denominator);
  }
}
