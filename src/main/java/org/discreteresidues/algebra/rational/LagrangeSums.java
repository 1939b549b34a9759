package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Parallel;

/** Sums of fractions over ℚ whose denominators are coprime, as in Lagrange's interpolation. */
final class LagrangeSums {
  /** Up to this degree, a tree of sums spends longer cutting numbers into digits than it saves. */
  private static final int FLAT_DEGREE = 32;

  private LagrangeSums() {}

  /** Fractions in ℤ[x] over one polynomial. */
  private record Shared(IntegerPolynomial below, List<IntegerPolynomial> above) {
    static Shared sum(List<Shared> terms) {
      int n = terms.size();
      int degree = terms.stream().mapToInt(term -> term.below.degree()).sum();
      if (n <= 2 || degree <= FLAT_DEGREE) {
        return n == 1 ? terms.get(0) : atOnce(terms);
      }
      List<List<Shared>> halves = List.of(terms.subList(0, n / 2), terms.subList(n / 2, n));
      return atOnce(Parallel.map(halves, Shared::sum));
    }

    private static Shared atOnce(List<Shared> terms) {
      List<IntegerPolynomial> belows = terms.stream().map(Shared::below).toList();
      IntegerPolynomial below =
          Balanced.fold(belows, IntegerPolynomial.ONE, IntegerPolynomial::multiply);
      List<IntegerPolynomial> cofactors =
          terms.size() == 2
              ? List.of(belows.get(1), belows.get(0))
              : belows.stream().map(p -> PseudoDivision.exact(below, p).orElseThrow()).toList();
      List<IntegerPolynomial> sums = new ArrayList<>();
      for (int i = 0; i < terms.get(0).above.size(); i++) {
        int index = i;
        List<IntegerPolynomial> aboves = terms.stream().map(term -> term.above.get(index)).toList();
        sums.add(IntegerPolynomial.sumOfProducts(aboves, cofactors));
      }
      return new Shared(below, sums);
    }
  }

  /**
   * The sum of one or more, whose denominators are monic. The numerators are brought over one
   * integer first, while they are short: scaling partial sums would multiply long by long.
   */
  static SharedFractions<Rational> of(List<SharedFractions<Rational>> terms) {
    List<BigInteger> scales = commonDenominators(terms);
    List<Shared> integral = Parallel.map(terms, term -> integral(term, scales));
    Shared sum = Shared.sum(integral);
    List<Polynomial<Rational>> numerators = new ArrayList<>();
    for (int i = 0; i < scales.size(); i++) {
      BigInteger denominator = Integers.times(scales.get(i), sum.below.leading());
      numerators.add(RationalPolynomial.of(sum.above.get(i), denominator));
    }
    Limits.require(
        Limits.Measure.ANSWER_BITS, (double) numerators.stream().mapToLong(Polynomial::size).sum());
    return new SharedFractions<>(RationalPolynomial.monicOf(sum.below), numerators);
  }

  /**
   * One for each sum. They show how long the coefficients will be, so too large a sum ends here.
   */
  private static List<BigInteger> commonDenominators(List<SharedFractions<Rational>> terms) {
    int degree = terms.stream().mapToInt(term -> term.denominator().degree()).sum();
    // A symmetry may leave many of them 0, so only a quarter are counted.
    double coefficients = degree / 4.0;
    List<BigInteger> lcms = new ArrayList<>();
    long heights = 0;
    for (int i = 0; i < terms.get(0).numerators().size(); i++) {
      int index = i;
      List<RationalPolynomial> numerators =
          terms.stream().map(term -> RationalPolynomial.of(term.numerators().get(index))).toList();
      BigInteger lcm =
          Balanced.foldInParallel(
              numerators.stream().map(RationalPolynomial::denominator).toList(),
              BigInteger.ONE,
              (a, b) -> lcmWithinLimit(a, b, coefficients));
      heights += numerators.stream().mapToLong(p -> heightOver(lcm, p)).max().orElse(0);
      Limits.require(Limits.Measure.ANSWER_BITS, coefficients * heights);
      lcms.add(lcm);
    }
    return lcms;
  }

  /** What one denominator gains, every coefficient of the sum has to carry. */
  private static BigInteger lcmWithinLimit(BigInteger a, BigInteger b, double coefficients) {
    BigInteger lcm = Integers.lcm(a, b);
    int gained = lcm.bitLength() - Math.max(a.bitLength(), b.bitLength());
    Limits.require(Limits.Measure.ANSWER_BITS, coefficients * gained);
    return lcm;
  }

  private static long heightOver(BigInteger denominator, RationalPolynomial p) {
    return p.isZero()
        ? 0
        : (long) p.numerator().height() + denominator.bitLength() - p.denominator().bitLength();
  }

  /** Each of the fractions times its scale. */
  private static Shared integral(SharedFractions<Rational> term, List<BigInteger> scales) {
    RationalPolynomial below = RationalPolynomial.of(term.denominator());
    List<IntegerPolynomial> above = new ArrayList<>();
    for (int i = 0; i < scales.size(); i++) {
      RationalPolynomial numerator = RationalPolynomial.of(term.numerators().get(i));
      BigInteger factor = Integers.over(scales.get(i), numerator.denominator());
      above.add(numerator.numerator().times(below.denominator()).times(factor));
    }
    return new Shared(below.numerator(), above);
  }
}
