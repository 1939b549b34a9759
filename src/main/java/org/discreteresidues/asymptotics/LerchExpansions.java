package org.discreteresidues.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.Bernoulli;

/** Φ(z, m, a) = Σ z^k/(a + k)^m, as a grows or as z and a tend to finite values. */
public final class LerchExpansions<C> {
  private final Expansions<C> expansions;
  private final SeriesArithmetic<C> series;
  private final Coefficients<C> constants;
  private final GammaExpansions<C> gammas;

  public LerchExpansions(Expansions<C> expansions) {
    this.expansions = expansions;
    series = expansions.series();
    constants = series.constants();
    gammas = new GammaExpansions<>(expansions);
  }

  public Expansion<C> polyLog(int m, Expansion<C> z) {
    if (m > 0 && series.isLarge(expansions.dominance().plain(z))) {
      return inverted(m, z);
    }
    return expansions.multiply(z, lerch(z, m, expansions.constant(1, 1)));
  }

  /** Li_m(z) + (−1)^m·Li_m(1/z) is the sum of 2·Li_j(−1)·log(−z)^(m − j)/(m − j)! over even j. */
  private Expansion<C> inverted(int m, Expansion<C> z) {
    Expansion<C> log = expansions.log(expansions.negate(z));
    Expansion<C> small = polyLog(m, expansions.divide(expansions.constant(1, 1), z));
    Expansion<C> sum = m % 2 == 0 ? expansions.negate(small) : small;
    for (int j = 0; j <= m; j += 2) {
      Expansion<C> value =
          j == 0 ? expansions.constant(-1, 2) : polyLog(j, expansions.constant(-1, 1));
      Rational weight = SeriesArithmetic.inverseFactorial(m - j).multiply(Rational.of(2));
      Expansion<C> power = expansions.power(log, BigInteger.valueOf(m - j));
      sum =
          expansions.add(
              sum,
              expansions.multiply(
                  expansions.multiply(expansions.constant(constants.of(weight)), value), power));
    }
    return sum;
  }

  public Expansion<C> lerch(Expansion<C> ratio, int m, Expansion<C> start) {
    Series<C> z = expansions.dominance().plain(ratio);
    Series<C> a = expansions.dominance().plain(start);
    if (series.isLarge(z)) {
      throw NoExpansionException.because("the ratio of a Lerch function grows");
    }
    if (series.isLarge(a)) {
      return Expansion.of(atLargeStart(z, m, a));
    }
    if (gammas.pole(a).isPresent()) {
      Expansion<C> next = lerch(ratio, m, expansions.add(start, expansions.constant(1, 1)));
      return expansions.add(
          expansions.power(start, BigInteger.valueOf(-m)), expansions.multiply(ratio, next));
    }
    // Taylor's series in a. Its coefficients are bounded from the second on.
    C centre = series.constantTerm(a);
    Series<C> step = a.below(Scale.ONE);
    Series<C> sum = atFixedStart(z, m, centre);
    Series<C> power = step;
    for (int i = 1; power.bound().isPresent() && i <= series.length(); i++) {
      Series<C> weight = series.scale(power, constants.of(negativeBinomial(m, i)));
      sum = series.add(sum, series.multiply(weight, atFixedStart(z, m + i, centre)));
      power = series.multiply(power, step);
    }
    return Expansion.of(series.add(sum, power.bound().map(Series::<C>bigO).orElse(Series.zero())));
  }

  /** The coefficient of t^i in (1 + t)^−m. */
  private static Rational negativeBinomial(int m, int i) {
    return binomial(m + i - 1, i).multiply(Rational.of(-1).pow(i));
  }

  private static Rational binomial(int n, int i) {
    return Rational.of(
        Integers.factorial(n), Integers.factorial(i).multiply(Integers.factorial(n - i)));
  }

  private C lessOne(C z) {
    return constants.add(z, constants.of(Rational.of(-1)));
  }

  /** Each term is expanded in 1/a, which leaves the sums Σ k^i·z^k. */
  private Series<C> atLargeStart(Series<C> z, int m, Series<C> a) {
    C ratio = series.constantTerm(z);
    if (z.below(Scale.ONE).bound().isPresent()
        || constants.isZero(lessOne(ratio))
        || gammas.runsLeft(a)) {
      throw NoExpansionException.because("no expansion of a Lerch function is known there");
    }
    List<C> moments = moments(ratio, series.length());
    Series<C> inverse = series.inverse(a);
    Series<C> sum = series.compose(i -> times(negativeBinomial(m, i), moments.get(i)), inverse);
    for (int i = 0; i < m; i++) {
      sum = series.multiply(sum, inverse);
    }
    return sum;
  }

  /** M_i = Σ k^i·z^k for i up to the last, from (1 − z)·M_i = z·Σ C(i, j)·M_j over j &lt; i. */
  private List<C> moments(C z, int last) {
    C geometric = times(Rational.of(-1), constants.inverse(lessOne(z)));
    List<C> moments = new ArrayList<>(List.of(geometric));
    for (int i = 1; i <= last; i++) {
      C sum = constants.of(Rational.ZERO);
      for (int j = 0; j < i; j++) {
        sum = constants.add(sum, times(binomial(i, j), moments.get(j)));
      }
      moments.add(constants.multiply(constants.multiply(z, geometric), sum));
    }
    return moments;
  }

  private C times(Rational r, C c) {
    return constants.multiply(constants.of(r), c);
  }

  private C power(C base, int exponent) {
    C factor = exponent < 0 ? constants.inverse(base) : base;
    return Collections.nCopies(Math.abs(exponent), factor).stream()
        .reduce(constants.of(Rational.ONE), constants::multiply);
  }

  /** With z = c·e^t, z^a·Φ is a series in t whose coefficients are the values of lower orders. */
  private Series<C> atFixedStart(Series<C> z, int m, C a) {
    C centre = series.constantTerm(z);
    if (constants.isZero(centre)) {
      return series.compose(
          k -> power(constants.add(a, constants.of(Rational.of(k))), -m), z.below(Scale.ONE));
    }
    Series<C> t =
        series
            .log(
                series.add(
                    series.constant(Rational.ONE),
                    series.scale(z.below(Scale.ONE), constants.inverse(centre))))
            .below(Scale.ONE);
    boolean atOne = constants.isZero(lessOne(centre));
    if (!atOne
        && constants.isNegative(times(Rational.of(-1), lessOne(centre)))
        && !t.terms().values().stream().allMatch(constants::isReal)) {
      throw NoExpansionException.because("the ratio of a Lerch function runs along its branch cut");
    }
    IntFunction<C> value = s -> atOne ? zeta(s, m, a) : value(centre, s, a);
    Series<C> sum =
        series.compose(j -> times(SeriesArithmetic.inverseFactorial(j), value.apply(m - j)), t);
    if (atOne && t.bound().isPresent()) {
      Series<C> singular = series.log(series.subtract(Series.zero(), t));
      for (int j = 1; j < m; j++) {
        singular = series.multiply(singular, series.scale(t, constants.of(Rational.of(1, j))));
      }
      sum = series.subtract(sum, singular);
    } else if (atOne && m == 1) {
      throw NoExpansionException.because("a part of the expression is infinite");
    }
    return series.multiply(sum, series.expOfSmall(series.scale(t, times(Rational.of(-1), a))));
  }

  /** Φ(z, s, a), which is rational for s ≤ 0. */
  private C value(C z, int s, C a) {
    if (s > 0) {
      return constants.lerch(z, s, a);
    }
    List<C> moments = moments(z, -s);
    return polynomial(-s, a, moments::get);
  }

  /** ζ(s, a), and ψ(m) − ψ(a) in place of its pole. */
  private C zeta(int s, int m, C a) {
    if (s == 1) {
      C atOrder = constants.polyGamma(0, constants.of(Rational.of(m)));
      return constants.add(atOrder, times(Rational.of(-1), constants.polyGamma(0, a)));
    }
    if (s > 1) {
      Rational weight = SeriesArithmetic.inverseFactorial(s - 1).multiply(Rational.of(-1).pow(s));
      return times(weight, constants.polyGamma(s - 1, a));
    }
    return times(
        Rational.of(-1, 1 - s), polynomial(1 - s, a, i -> constants.of(Bernoulli.number(i))));
  }

  /** Σ C(n, i)·a^(n − i)·c_i. */
  private C polynomial(int n, C a, IntFunction<C> c) {
    C sum = constants.of(Rational.ZERO);
    for (int i = 0; i <= n; i++) {
      sum =
          constants.add(
              sum, constants.multiply(times(binomial(n, i), c.apply(i)), power(a, n - i)));
    }
    return sum;
  }
}
