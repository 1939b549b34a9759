package org.discreteresidues.asymptotics;

import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Rational;

/** Compares the terms of an expansion by their absolute values, and so reads off its limit. */
public record Dominance<C>(SeriesArithmetic<C> series) {
  /** The limit: a constant, or infinity in the direction of a constant. */
  public record Limit<C>(C value, boolean infinite) {}

  /** Whether |e^growth|·scale tends to infinity (1), to zero (−1), or stays between bounds (0). */
  private int trend(Series<C> growth, Scale scale) {
    Series<C> logarithm =
        series.add(growth, Series.of(series.constants().of(scale.power()), Scale.LOG));
    for (C coefficient : logarithm.terms().descendingMap().values()) {
      int sign = series.constants().realSign(coefficient);
      if (sign != 0) {
        return sign;
      }
    }
    return Integer.signum(scale.logPower());
  }

  private static Scale bound(Expansion.Term<?> term) {
    return term.series().bound().orElseThrow();
  }

  /** The terms, less those that are exactly zero, and with no zero at the head of a series. */
  private List<Expansion.Term<C>> trimmed(Expansion<C> a) {
    return a.terms().stream()
        .map(term -> new Expansion.Term<>(term.growth(), series.trimmed(term.series())))
        .filter(term -> term.series().bound().isPresent())
        .toList();
  }

  /** The one term that outgrows all others. They are absorbed in its error. */
  public Expansion.Term<C> dominant(Expansion<C> a) {
    List<Expansion.Term<C>> terms = trimmed(a);
    if (terms.isEmpty()) {
      return new Expansion.Term<>(Series.zero(), Series.zero());
    }
    Expansion.Term<C> largest =
        terms.stream().reduce((s, t) -> outgrows(t, bound(t), s) ? t : s).orElseThrow();
    Series<C> whole = largest.series();
    for (Expansion.Term<C> other : terms) {
      if (!other.equals(largest)) {
        whole = series.add(whole, Series.bigO(errorFrom(other, largest)));
      }
    }
    return new Expansion.Term<>(largest.growth(), whole);
  }

  private boolean outgrows(Expansion.Term<C> term, Scale scale, Expansion.Term<C> other) {
    return trend(series.subtract(term.growth(), other.growth()), scale.times(bound(other).pow(-1)))
        > 0;
  }

  /**
   * The least of some scales that covers the smaller term, if it stands in the larger one's series.
   */
  private Scale errorFrom(Expansion.Term<C> smaller, Expansion.Term<C> larger) {
    Series<C> gap = series.subtract(smaller.growth(), larger.growth());
    for (int drop = series.length(); drop >= 1; drop--) {
      Scale error = bound(larger).times(Scale.of(Rational.of(-drop)));
      if (trend(gap, bound(smaller).times(error.pow(-1))) <= 0) {
        return error;
      }
    }
    boolean vague = smaller.series().terms().isEmpty() || larger.series().terms().isEmpty();
    throw vague ? NoExpansionException.tooShort() : oscillating();
  }

  private static NoExpansionException oscillating() {
    return NoExpansionException.because("the terms oscillate");
  }

  /** The expansion as one series, if the terms that have a growth are negligible. */
  public Series<C> plain(Expansion<C> a) {
    if (a.terms().stream().allMatch(Expansion.Term::isPlain)) {
      return a.terms().isEmpty() ? Series.zero() : a.terms().get(0).series();
    }
    Expansion.Term<C> largest = dominant(a);
    if (largest.isPlain()) {
      return largest.series();
    }
    for (int drop = series.length(); drop >= 0; drop--) {
      if (trend(largest.growth(), bound(largest).times(Scale.of(Rational.of(drop)))) <= 0) {
        return Series.bigO(Scale.of(Rational.of(-drop)));
      }
    }
    throw NoExpansionException.because("the argument of a function grows exponentially");
  }

  /** Whether e^growth is real, and so positive. */
  public boolean hasRealGrowth(Expansion.Term<C> term) {
    return term.growth().terms().values().stream().allMatch(series.constants()::isReal);
  }

  /** The sign for all large n, of an expansion that is real. */
  public int eventualSign(Expansion<C> a) {
    Expansion.Term<C> largest = dominant(a);
    if (largest.series().bound().isEmpty()) {
      return 0;
    }
    C leading = series.leading(largest.series()).getValue();
    if (!hasRealGrowth(largest) || !series.constants().isReal(leading)) {
      throw oscillating();
    }
    return series.constants().realSign(leading);
  }

  public Limit<C> limit(Expansion<C> a) {
    List<Expansion.Term<C>> lasting =
        trimmed(a).stream().filter(term -> trend(term.growth(), bound(term)) >= 0).toList();
    if (lasting.isEmpty()) {
      return new Limit<>(series.constants().of(Rational.ZERO), false);
    }
    Expansion.Term<C> largest = dominant(new Expansion<>(lasting));
    Map.Entry<Scale, C> leading = series.leading(largest.series());
    if (!hasRealGrowth(largest)) {
      throw oscillating();
    }
    return new Limit<>(leading.getValue(), trend(largest.growth(), leading.getKey()) > 0);
  }
}
