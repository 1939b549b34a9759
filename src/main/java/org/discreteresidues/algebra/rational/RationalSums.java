package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Parallel;

/** Long sums of polynomials over ℚ, put in lowest terms once, at the end. */
final class RationalSums {
  /** Scaling a numerator of this size takes a millisecond or more. */
  private static final long LONG_BITS = 200_000;

  private RationalSums() {}

  /** A polynomial that need not be in lowest terms. */
  private record Unreduced(IntegerPolynomial numerator, BigInteger denominator) {
    static final Unreduced ZERO = new Unreduced(IntegerPolynomial.ZERO, BigInteger.ONE);

    static Unreduced of(Polynomial<Rational> p) {
      return new Unreduced(
          RationalPolynomial.of(p).numerator(), RationalPolynomial.of(p).denominator());
    }

    /** This·first + other·second. Scaling comes before the products, which lengthen the vectors. */
    Unreduced combine(IntegerPolynomial first, Unreduced other, IntegerPolynomial second) {
      BigInteger common = Integers.gcd(denominator, other.denominator);
      BigInteger mine = Integers.over(denominator, common);
      BigInteger theirs = Integers.over(other.denominator, common);
      BigInteger lcm = Integers.times(denominator, theirs);
      List<Supplier<IntegerPolynomial>> sides =
          List.of(
              () -> numerator.times(theirs).multiply(first),
              () -> other.numerator.times(mine).multiply(second));
      List<IntegerPolynomial> both =
          Parallel.map(sides, Supplier::get, numerator.size() > LONG_BITS);
      return new Unreduced(both.get(0).add(both.get(1)), lcm);
    }
  }

  static Polynomial<Rational> of(List<Polynomial<Rational>> terms) {
    Unreduced sum =
        Balanced.foldInParallel(
            terms.stream().map(Unreduced::of).toList(),
            Unreduced.ZERO,
            (a, b) -> a.combine(IntegerPolynomial.ONE, b, IntegerPolynomial.ONE));
    return RationalPolynomial.of(sum.numerator, sum.denominator);
  }

  /** Fractions over one primitive polynomial. */
  private record Shared(IntegerPolynomial below, List<Unreduced> above) {
    static Shared of(SharedFractions<Rational> fractions) {
      RationalPolynomial below = RationalPolynomial.of(fractions.denominator());
      Rational scale = Rational.of(below.denominator());
      return new Shared(
          below.numerator(),
          fractions.numerators().stream().map(p -> Unreduced.of(p.scale(scale))).toList());
    }

    /** The whole sum will have this degree, and coefficients no shorter than these. */
    Shared add(Shared other, int degree) {
      List<Unreduced> sums = new ArrayList<>();
      double bits = 0;
      for (int i = 0; i < above.size(); i++) {
        Unreduced sum = above.get(i).combine(other.below, other.above.get(i), below);
        bits +=
            sum.numerator.size()
                * (double) degree
                / Math.max(1, below.degree() + other.below.degree());
        Limits.require(Limits.Measure.ANSWER_BITS, bits);
        sums.add(sum);
      }
      return new Shared(below.multiply(other.below), sums);
    }
  }

  /** The sum of one or more, whose denominators are monic. */
  static SharedFractions<Rational> ofFractions(List<SharedFractions<Rational>> terms) {
    List<Shared> shared = terms.stream().map(Shared::of).toList();
    int degree = shared.stream().mapToInt(term -> term.below.degree()).sum();
    Shared sum = Balanced.foldInParallel(shared, shared.get(0), (a, b) -> a.add(b, degree));
    BigInteger leading = sum.below.leading();
    return new SharedFractions<>(
        RationalPolynomial.monicOf(sum.below),
        sum.above.stream()
            .<Polynomial<Rational>>map(
                p -> RationalPolynomial.of(p.numerator, Integers.times(p.denominator, leading)))
            .toList());
  }
}
