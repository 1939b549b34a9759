package org.discreteresidues.asymptotics;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * Arithmetic on series.
 *
 * @param length how many terms of a product or of a Taylor series are kept
 */
public record SeriesArithmetic<C>(Coefficients<C> constants, int length) {
  public Series<C> constant(C value) {
    return constants.isPlainZero(value) ? Series.zero() : Series.of(value, Scale.ONE);
  }

  public Series<C> constant(Rational value) {
    return constant(constants.of(value));
  }

  private static Optional<Scale> larger(Optional<Scale> a, Optional<Scale> b) {
    return Stream.concat(a.stream(), b.stream()).max(Comparator.naturalOrder());
  }

  public Series<C> add(Series<C> a, Series<C> b) {
    NavigableMap<Scale, C> sum = new TreeMap<>(a.terms());
    b.terms().forEach((scale, c) -> sum.merge(scale, c, constants::add));
    sum.values().removeIf(constants::isPlainZero);
    return new Series<>(sum, larger(a.error(), b.error()));
  }

  public Series<C> subtract(Series<C> a, Series<C> b) {
    return add(a, scale(b, constants.of(Rational.of(-1))));
  }

  Series<C> scale(Series<C> a, C factor) {
    return constants.isPlainZero(factor)
        ? Series.zero()
        : a.map(c -> constants.multiply(c, factor));
  }

  public Series<C> multiply(Series<C> a, Series<C> b) {
    Cancellation.poll();
    Optional<Scale> error =
        larger(
            a.error().flatMap(e -> b.bound().map(e::times)),
            b.error().flatMap(e -> a.bound().map(e::times)));
    // The scales come first, so that no coefficient is worked out only to be dropped.
    NavigableSet<Scale> scales = new TreeSet<>();
    a.terms().keySet().forEach(s -> b.terms().keySet().forEach(t -> scales.add(s.times(t))));
    Optional<Scale> cut = larger(error, scales.descendingSet().stream().skip(length).findFirst());
    NavigableMap<Scale, C> product = new TreeMap<>();
    for (Map.Entry<Scale, C> left : a.terms().entrySet()) {
      for (Map.Entry<Scale, C> right : b.terms().entrySet()) {
        Scale scale = left.getKey().times(right.getKey());
        if (cut.isEmpty() || scale.compareTo(cut.get()) > 0) {
          product.merge(
              scale, constants.multiply(left.getValue(), right.getValue()), constants::add);
        }
      }
    }
    product.values().removeIf(constants::isPlainZero);
    return new Series<>(product, cut);
  }

  /** The series without those of its first terms that are zero. */
  public Series<C> trimmed(Series<C> a) {
    Series<C> rest = a;
    while (!rest.terms().isEmpty() && constants.isZero(rest.terms().lastEntry().getValue())) {
      rest = rest.below(rest.terms().lastKey());
    }
    return rest;
  }

  /** The first term, which is not zero. */
  public Map.Entry<Scale, C> leading(Series<C> a) {
    Series<C> rest = trimmed(a);
    if (rest.terms().isEmpty()) {
      throw rest.error().isPresent()
          ? NoExpansionException.tooShort()
          : NoExpansionException.because("a denominator is zero");
    }
    return rest.terms().lastEntry();
  }

  /** Whether the series tends to infinity; if not, it has a constant term and a vanishing rest. */
  public boolean isLarge(Series<C> a) {
    if (!trimmed(a.growing()).terms().isEmpty()) {
      return true;
    }
    if (a.error().filter(e -> e.trend() >= 0).isPresent()) {
      throw NoExpansionException.tooShort();
    }
    return false;
  }

  public C constantTerm(Series<C> a) {
    return a.terms().getOrDefault(Scale.ONE, constants.of(Rational.ZERO));
  }

  /** Σ taylor(j)·small^j, for a series that tends to zero. */
  Series<C> compose(IntFunction<C> taylor, Series<C> small) {
    Series<C> sum = constant(taylor.apply(0));
    if (small.bound().isEmpty()) {
      return sum;
    }
    sum = add(sum, Series.bigO(small.bound().get().pow(length + 1)));
    Series<C> power = small;
    for (int j = 1; j <= length; j++) {
      Series<C> term = scale(power, taylor.apply(j));
      sum = add(sum, term);
      power = j < length ? multiply(power, small) : power;
    }
    return sum;
  }

  /** The s in a = leading·(1 + s). */
  private Series<C> relativeRest(Series<C> a, Map.Entry<Scale, C> leading) {
    return scale(a.below(leading.getKey()), constants.inverse(leading.getValue()))
        .times(leading.getKey().pow(-1));
  }

  public Series<C> inverse(Series<C> a) {
    Map.Entry<Scale, C> leading = leading(a);
    Series<C> geometric =
        compose(j -> constants.of(Rational.of(-1).pow(j)), relativeRest(a, leading));
    return scale(geometric, constants.inverse(leading.getValue())).times(leading.getKey().pow(-1));
  }

  /** The principal logarithm. */
  Series<C> log(Series<C> a) {
    if (constants.isNegative(leading(a).getValue())
        && !a.terms().values().stream().allMatch(constants::isReal)) {
      throw NoExpansionException.because("a logarithm or a root runs along its branch cut");
    }
    return formalLog(a);
  }

  /** The logarithm whose leading term is the principal one. */
  Series<C> formalLog(Series<C> a) {
    Map.Entry<Scale, C> leading = leading(a);
    if (leading.getKey().logPower() != 0) {
      throw NoExpansionException.because("the expansion would hold a logarithm of a logarithm");
    }
    Series<C> rest =
        compose(
            j ->
                j == 0
                    ? constants.log(leading.getValue())
                    : constants.of(Rational.of(j % 2 == 1 ? 1 : -1, j)),
            relativeRest(a, leading));
    return add(rest, Series.of(constants.of(leading.getKey().power()), Scale.LOG));
  }

  /** The exponential of a series that tends to zero. */
  Series<C> expOfSmall(Series<C> small) {
    return compose(j -> constants.of(inverseFactorial(j)), small);
  }

  static Rational inverseFactorial(int j) {
    return Rational.of(BigInteger.ONE, Integers.factorial(j));
  }
}
