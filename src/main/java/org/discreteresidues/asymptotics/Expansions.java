package org.discreteresidues.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.discreteresidues.algebra.Rational;

/** Arithmetic and the elementary functions on expansions. */
public final class Expansions<C> {
  private final SeriesArithmetic<C> series;
  private final Coefficients<C> constants;
  private final Dominance<C> dominance;

  public Expansions(SeriesArithmetic<C> series) {
    this.series = series;
    constants = series.constants();
    dominance = new Dominance<>(series);
  }

  public SeriesArithmetic<C> series() {
    return series;
  }

  public Dominance<C> dominance() {
    return dominance;
  }

  public Expansion<C> constant(C value) {
    return Expansion.of(series.constant(value));
  }

  public Expansion<C> constant(long numerator, long denominator) {
    return constant(constants.of(Rational.of(numerator, denominator)));
  }

  /**
   * The term, with the zeros of its growth dropped, and a rational power of n moved to the series.
   */
  private Expansion.Term<C> term(Series<C> growth, Series<C> factor) {
    NavigableMap<Scale, C> kept = new TreeMap<>(growth.terms());
    Optional<Rational> power =
        Optional.ofNullable(kept.get(Scale.LOG)).flatMap(constants::asRational);
    power.ifPresent(p -> kept.remove(Scale.LOG));
    kept.entrySet()
        .removeIf(
            t ->
                constants.isZero(t.getValue()) || constants.isWholeTurns(t.getValue(), t.getKey()));
    return new Expansion.Term<>(
        new Series<>(kept, Optional.empty()), factor.times(Scale.of(power.orElse(Rational.ZERO))));
  }

  private void collect(List<Expansion.Term<C>> sum, Expansion.Term<C> next) {
    for (int i = 0; i < sum.size(); i++) {
      Expansion.Term<C> known = sum.get(i);
      Expansion.Term<C> relative =
          term(series.subtract(next.growth(), known.growth()), next.series());
      if (relative.isPlain()) {
        sum.set(
            i, new Expansion.Term<>(known.growth(), series.add(known.series(), relative.series())));
        return;
      }
    }
    sum.add(next);
  }

  public Expansion<C> add(Expansion<C> a, Expansion<C> b) {
    List<Expansion.Term<C>> sum = new ArrayList<>(a.terms());
    b.terms().forEach(next -> collect(sum, next));
    return new Expansion<>(sum);
  }

  Expansion<C> negate(Expansion<C> a) {
    return multiply(constant(-1, 1), a);
  }

  public Expansion<C> subtract(Expansion<C> a, Expansion<C> b) {
    return add(a, negate(b));
  }

  public Expansion<C> multiply(Expansion<C> a, Expansion<C> b) {
    List<Expansion.Term<C>> sum = new ArrayList<>();
    for (Expansion.Term<C> s : a.terms()) {
      for (Expansion.Term<C> t : b.terms()) {
        collect(
            sum, term(series.add(s.growth(), t.growth()), series.multiply(s.series(), t.series())));
      }
    }
    return new Expansion<>(sum);
  }

  public Expansion<C> divide(Expansion<C> a, Expansion<C> b) {
    Expansion.Term<C> largest = dominance.dominant(b);
    Series<C> growth = series.subtract(Series.zero(), largest.growth());
    return multiply(
        a,
        new Expansion<>(List.of(new Expansion.Term<>(growth, series.inverse(largest.series())))));
  }

  public Expansion<C> power(Expansion<C> base, BigInteger exponent) {
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0
          ? constant(1, 1)
          : power(divide(constant(1, 1), base), exponent.negate());
    }
    if (exponent.equals(BigInteger.ONE)) {
      return base;
    }
    Expansion<C> root = power(base, exponent.shiftRight(1));
    Expansion<C> square = multiply(root, root);
    return exponent.testBit(0) ? multiply(square, base) : square;
  }

  /** The principal power. */
  public Expansion<C> power(Expansion<C> base, Expansion<C> exponent) {
    return exp(multiply(exponent, log(base)));
  }

  public Expansion<C> exp(Expansion<C> a) {
    Series<C> exponent = dominance.plain(a);
    int errorTrend = exponent.error().map(Scale::trend).orElse(-1);
    if (errorTrend > 0) {
      throw NoExpansionException.tooShort();
    }
    // Of e^O(1), only the bound is known.
    Series<C> factor =
        errorTrend == 0
            ? Series.bigO(Scale.ONE)
            : series.scale(
                series.expOfSmall(exponent.below(Scale.ONE)),
                constants.exp(series.constantTerm(exponent)));
    return new Expansion<>(List.of(term(exponent.growing(), factor)));
  }

  /** The principal logarithm. */
  public Expansion<C> log(Expansion<C> a) {
    Expansion.Term<C> largest = dominance.dominant(a);
    if (!dominance.hasRealGrowth(largest)) {
      throw NoExpansionException.because(
          "the argument of a logarithm or a root may wind about zero");
    }
    return Expansion.of(series.add(largest.growth(), series.log(largest.series())));
  }

  public Expansion<C> sinh(Expansion<C> a) {
    return hyperbolic(a, 1);
  }

  public Expansion<C> cosh(Expansion<C> a) {
    return hyperbolic(a, 0);
  }

  /** The derivative of cosh of this order. */
  private Expansion<C> hyperbolic(Expansion<C> a, int order) {
    Series<C> z = dominance.plain(a);
    if (series.isLarge(z)) {
      Expansion<C> decaying = exp(negate(a));
      return multiply(
          constant(1, 2), order == 0 ? add(exp(a), decaying) : subtract(exp(a), decaying));
    }
    C c = series.constantTerm(z);
    List<C> derivatives = List.of(constants.cosh(c), constants.sinh(c));
    IntFunction<C> taylor =
        j ->
            constants.multiply(
                derivatives.get((j + order) % 2),
                constants.of(SeriesArithmetic.inverseFactorial(j)));
    return Expansion.of(series.compose(taylor, z.below(Scale.ONE)));
  }

  private Expansion<C> timesI(Expansion<C> a) {
    return multiply(constant(constants.imaginaryUnit()), a);
  }

  public Expansion<C> sin(Expansion<C> a) {
    return negate(timesI(sinh(timesI(a))));
  }

  public Expansion<C> cos(Expansion<C> a) {
    return cosh(timesI(a));
  }

  /** (log(1 + z) − log(1 − z))/2. */
  public Expansion<C> arcTanh(Expansion<C> a) {
    Expansion<C> one = constant(1, 1);
    return multiply(constant(1, 2), subtract(log(add(one, a)), log(subtract(one, a))));
  }

  /** i/2·(log(1 − iz) − log(1 + iz)). */
  public Expansion<C> arcTan(Expansion<C> a) {
    Expansion<C> one = constant(1, 1);
    return multiply(
        constant(1, 2), timesI(subtract(log(subtract(one, timesI(a))), log(add(one, timesI(a))))));
  }
}
