package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.work.Cancellation;

/** pFq where its series converges, and on the whole unit circle but for z = 1. */
record HypergeometricSeries<V>(Functions<V> functions, List<V> upper, List<V> lower, V z) {
  private static final int MAX_TERMS = 1_000_000;

  /** Beyond this, the terms of an entire series cancel more digits than are ever worked with. */
  private static final double MAX_LOG_TERM = 5000;

  /** From this size of z on, the terms fall too slowly, and the tail is expanded in 1/k. */
  private static final double NEAR_CIRCLE = 0.95;

  /** The lower parameters get the 1 of k!. */
  static <V> V of(Functions<V> functions, List<V> upper, List<V> lower, V z) {
    List<V> all =
        Stream.concat(lower.stream(), Stream.of(functions.arithmetic().of(1, 0))).toList();
    return new HypergeometricSeries<>(functions, upper, all, z).sum();
  }

  private Arithmetic<V> numbers() {
    return functions.arithmetic();
  }

  private double size(V a) {
    Estimate rough = numbers().rough(a);
    return Math.hypot(rough.re(), rough.im());
  }

  private V sum() {
    long end =
        upper.stream()
            .flatMap(a -> numbers().asInteger(a).stream())
            .filter(a -> a.signum() <= 0)
            .mapToLong(a -> a.negate().min(BigInteger.valueOf(MAX_TERMS)).longValue() + 1)
            .min()
            .orElse(Long.MAX_VALUE);
    boolean isEndless = end == Long.MAX_VALUE;
    boolean isBalanced = upper.size() == lower.size();
    boolean diverges = upper.size() > lower.size() || (isBalanced && !(size(z) < 1 + 1e-12));
    if (isEndless && diverges) {
      throw NoValueException.undefined();
    }
    long cut = isEndless && isBalanced && size(z) > NEAR_CIRCLE ? startOfTail() : Long.MAX_VALUE;
    V sum = numbers().of(0, 0);
    V term = numbers().of(1, 0);
    double largest = 0;
    for (int k = 0; k < MAX_TERMS; k++) {
      Cancellation.poll();
      if (k == cut) {
        return numbers().add(sum, numbers().multiply(term, tailOverTerm(k)));
      }
      sum = numbers().add(sum, term);
      if (k + 1 == end) {
        return sum;
      }
      term = numbers().multiply(term, ratio(k));
      double logTerm = numbers().log10Size(term);
      largest = Math.max(largest, logTerm);
      if (logTerm < largest - numbers().digits() && ratioBound(k + 1) < 1) {
        return numbers().widened(sum, logTerm - Math.log10(1 - ratioBound(k + 1)));
      }
      boolean isLost = largest > MAX_LOG_TERM && isEndless && numbers().rough(z).re() < 0;
      if (isLost || Double.isNaN(logTerm) || logTerm == Double.POSITIVE_INFINITY) {
        break;
      }
    }
    throw NoValueException.undefined();
  }

  private V ratio(int k) {
    V index = numbers().of(k, 0);
    V above = upper.stream().map(a -> numbers().add(a, index)).reduce(z, numbers()::multiply);
    V below =
        lower.stream().map(b -> numbers().add(b, index)).reduce(numbers()::multiply).orElseThrow();
    return functions.divide(above, below);
  }

  /** A bound on the size of all ratios from k on. Each of its factors falls with k. */
  private double ratioBound(int k) {
    double bound = size(z);
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      if (i >= lower.size()) {
        return Double.POSITIVE_INFINITY;
      }
      double below = k + numbers().rough(lower.get(i)).re();
      double above = i < upper.size() ? Math.max(k + size(upper.get(i)), below) : 1;
      bound *= below > 0 ? above / below : Double.POSITIVE_INFINITY;
    }
    return bound;
  }

  private boolean isAtOne() {
    return numbers().asInteger(z).filter(BigInteger.ONE::equals).isPresent();
  }

  /** From here on each term of the tail's expansion gains two digits. */
  private long startOfTail() {
    double parameters = Stream.concat(upper.stream(), lower.stream()).mapToDouble(this::size).sum();
    double distance = isAtOne() ? 1 : Math.min(1, size(functions.subtract(z, numbers().of(1, 0))));
    if (isAtOne()) {
      V excess = functions.subtract(total(lower), total(upper));
      if (!(numbers().rough(excess).re() > 1)) {
        throw NoValueException.undefined();
      }
    }
    double start = (20.0 * numbers().digits() + 100 * parameters) / distance;
    // The terms may fall far enough before that, if z is inside the circle.
    double fallen = numbers().digits() / Math.max(-Math.log10(size(z)), 0);
    if (Math.min(start, fallen) > MAX_TERMS) {
      throw NoValueException.undefined();
    }
    return (long) start;
  }

  private V total(List<V> parameters) {
    return parameters.stream().reduce(numbers().of(0, 0), numbers()::add);
  }

  /**
   * The formal solution of R(k) − ratio(k)·R(k + 1) = 1 in powers of x = 1/k. It begins with k at z
   * = 1, and else with a constant. Its error is taken to be ten times its last two terms.
   */
  private V tailOverTerm(int k) {
    int length = numbers().digits() / 2 + 12;
    int lead = isAtOne() ? 1 : 0;
    V one = numbers().of(1, 0);
    // ratio(k)·(1 + x)^(lead − m), for the power m that is next.
    List<V> shifted = new ArrayList<>(Collections.nCopies(length + 1, numbers().of(0, 0)));
    shifted.set(0, z);
    upper.forEach(a -> multiply(shifted, a));
    lower.forEach(b -> divide(shifted, b));
    if (isAtOne()) {
      multiply(shifted, one);
    }
    List<V> residual = new ArrayList<>(Collections.nCopies(length, numbers().of(0, 0)));
    residual.set(0, one);
    V x = numbers().quotient(BigInteger.ONE, BigInteger.valueOf(k));
    V power = numbers().of(isAtOne() ? k : 1, 0);
    V sum = numbers().of(0, 0);
    double error = Double.NEGATIVE_INFINITY;
    for (int m = 0; m < length; m++) {
      Cancellation.poll();
      V pivot = isAtOne() ? numbers().negate(shifted.get(1)) : functions.subtract(one, z);
      V c = functions.divide(residual.get(m), pivot);
      for (int i = m + 1; i < length; i++) {
        residual.set(
            i, numbers().add(residual.get(i), numbers().multiply(c, shifted.get(i - m + lead))));
      }
      V term = numbers().multiply(c, power);
      sum = numbers().add(sum, term);
      error = m < length - 2 ? error : Math.max(error, numbers().log10Size(term) + 1);
      power = numbers().multiply(power, x);
      divide(shifted, one);
    }
    return numbers().widened(sum, error);
  }

  /** Multiplies a power series by 1 + a·x, in place. */
  private void multiply(List<V> series, V a) {
    for (int i = series.size() - 1; i > 0; i--) {
      series.set(i, numbers().add(series.get(i), numbers().multiply(a, series.get(i - 1))));
    }
  }

  private void divide(List<V> series, V b) {
    for (int i = 1; i < series.size(); i++) {
      series.set(i, functions.subtract(series.get(i), numbers().multiply(b, series.get(i - 1))));
    }
  }
}
