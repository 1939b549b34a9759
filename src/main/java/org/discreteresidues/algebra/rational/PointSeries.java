package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;

/** The first Taylor coefficients of a long product over ℚ at a rational point u/v. */
final class PointSeries {
  /** Linear factors whose coefficients are this short are multiplied in words. */
  private static final int WORD_BITS = 30;

  private final BigInteger u;
  private final BigInteger v;
  private final int terms;

  /** Series in s = v·x − u, in which an integer polynomial times v^degree stays integral. */
  private final List<IntegerPolynomial> factors = new ArrayList<>();

  /** A series gathers here while {@link #wordSize}, which bounds its coefficients, fits a word. */
  private final long[] words;

  private long wordSize = 1;

  /** How often each denominator occurs: they are few. */
  private final Map<BigInteger, Integer> denominators = new HashMap<>();

  private PointSeries(Rational point, int terms) {
    u = point.numerator();
    v = point.denominator();
    this.terms = terms;
    words = new long[terms];
    words[0] = 1;
  }

  /** The product at point + t, modulo t^terms. */
  static RationalPolynomial of(List<Power<Rational>> powers, Rational point, int terms) {
    PointSeries series = new PointSeries(point, terms);
    int degree = 0;
    for (Power<Rational> power : powers) {
      RationalPolynomial base = RationalPolynomial.of(power.base());
      series.multiply(base.numerator(), power.exponent());
      if (!base.denominator().equals(BigInteger.ONE)) {
        series.denominators.merge(base.denominator(), power.exponent(), Integer::sum);
      }
      degree += Math.max(base.degree(), 0) * power.exponent();
    }
    series.denominators.merge(series.v, degree, Integer::sum);
    return series.value();
  }

  private void multiply(IntegerPolynomial p, int exponent) {
    boolean isShort =
        p.degree() == 1
            && exponent <= WORD_BITS
            && p.height() + Math.max(u.bitLength(), v.bitLength()) < WORD_BITS;
    if (!isShort) {
      factors.add(pow(expanded(p), exponent));
      return;
    }
    long slope = p.get(1).longValue();
    long value = p.get(0).longValue() * v.longValue() + slope * u.longValue();
    long size = Math.abs(value) + Math.abs(slope);
    for (int i = 0; i < exponent; i++) {
      if (Math.multiplyHigh(2 * wordSize, 2 * size) != 0) {
        flush();
      }
      wordSize *= size;
      for (int k = terms - 1; k > 0; k--) {
        words[k] = words[k] * value + words[k - 1] * slope;
      }
      words[0] *= value;
    }
  }

  private void flush() {
    factors.add(IntegerPolynomial.tabulate(terms, k -> BigInteger.valueOf(words[k])));
    Arrays.fill(words, 0);
    words[0] = 1;
    wordSize = 1;
  }

  /** By Horner's rule in u + s. */
  private IntegerPolynomial expanded(IntegerPolynomial p) {
    BigInteger[] series = new BigInteger[terms];
    Arrays.fill(series, BigInteger.ZERO);
    series[0] = p.get(Math.max(p.degree(), 0));
    BigInteger power = BigInteger.ONE;
    for (int i = p.degree() - 1; i >= 0; i--) {
      Cancellation.poll();
      power = Integers.times(power, v);
      for (int k = terms - 1; k >= 0; k--) {
        BigInteger below = k == 0 ? Integers.times(p.get(i), power) : series[k - 1];
        series[k] = Integers.times(series[k], u).add(below);
      }
    }
    return IntegerPolynomial.of(Arrays.asList(series));
  }

  private IntegerPolynomial pow(IntegerPolynomial series, int exponent) {
    if (exponent == 1) {
      return series;
    }
    IntegerPolynomial root = pow(series, exponent / 2);
    return exponent % 2 == 0 ? times(root, root) : times(times(root, root), series);
  }

  private IntegerPolynomial times(IntegerPolynomial a, IntegerPolynomial b) {
    return IntegerPolynomial.tabulate(
        terms,
        k -> {
          BigInteger sum = Integers.times(a.get(0), b.get(k));
          for (int i = 1; i <= k; i++) {
            sum = sum.add(Integers.times(a.get(i), b.get(k - i)));
          }
          return sum;
        });
  }

  private RationalPolynomial value() {
    flush();
    List<BigInteger> below = new ArrayList<>();
    denominators.forEach((base, exponent) -> below.add(base.pow(exponent)));
    return RationalPolynomial.of(
        Balanced.fold(factors, IntegerPolynomial.ONE, this::times).dilate(v, BigInteger.ONE),
        Integers.product(below));
  }
}
