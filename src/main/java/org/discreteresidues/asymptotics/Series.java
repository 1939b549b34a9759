package org.discreteresidues.asymptotics;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Finitely many multiples of scales, plus O(error) unless the series is exact. A coefficient may be
 * zero without looking so.
 *
 * @param terms by increasing scale, each above the error
 */
public record Series<C>(NavigableMap<Scale, C> terms, Optional<Scale> error) {
  public Series {
    NavigableMap<Scale, C> above = error.isPresent() ? terms.tailMap(error.get(), false) : terms;
    terms = Collections.unmodifiableNavigableMap(new TreeMap<>(above));
  }

  public static <C> Series<C> zero() {
    return new Series<>(new TreeMap<>(), Optional.empty());
  }

  public static <C> Series<C> of(C coefficient, Scale scale) {
    return new Series<>(new TreeMap<>(Map.of(scale, coefficient)), Optional.empty());
  }

  /** O(scale). */
  public static <C> Series<C> bigO(Scale scale) {
    return new Series<>(new TreeMap<>(), Optional.of(scale));
  }

  /** A bound on the whole; empty for the exact zero. */
  public Optional<Scale> bound() {
    return terms.isEmpty() ? error : Optional.of(terms.lastKey());
  }

  /** The terms that tend to infinity, as an exact series. */
  Series<C> growing() {
    return new Series<>(terms.tailMap(Scale.ONE, false), Optional.empty());
  }

  /** The terms below this scale, and the error. */
  public Series<C> below(Scale scale) {
    return new Series<>(terms.headMap(scale, false), error);
  }

  public Series<C> times(Scale factor) {
    NavigableMap<Scale, C> moved = new TreeMap<>();
    terms.forEach((scale, c) -> moved.put(scale.times(factor), c));
    return new Series<>(moved, error.map(factor::times));
  }

  public Series<C> map(UnaryOperator<C> change) {
    NavigableMap<Scale, C> changed = new TreeMap<>();
    terms.forEach((scale, c) -> changed.put(scale, change.apply(c)));
    return new Series<>(changed, error);
  }
}
