package org.discreteresidues.symja.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One axis. A long stretch without poles is cut short, so that far poles leave room for near ones.
 * Within a stretch the scale is true, and the one that holds 0 keeps its coordinates.
 */
final class Scale {
  /** A place on the axis, and the number that it stands for. */
  record Tick(double position, String label) {}

  /** The numbers from the first on start at this position, and run so far. */
  private record Stretch(BigDecimal first, double position, double length) {}

  /** A gap is cut if it is so many times the usual one. */
  private static final int FAR = 50;

  /** Above this, no gap counts as usual. */
  private static final BigDecimal WIDE = BigDecimal.valueOf(1000);

  /** Below this, a pixel would be too small for a machine number. */
  private static final double LEAST_SPAN = 1e-290;

  private static final double MARGIN = 0.17;
  private static final int TICKS = 8;

  private final NavigableMap<BigDecimal, Stretch> stretches = new TreeMap<>();
  private final double low;
  private final double high;

  Scale(Collection<BigDecimal> numbers) {
    NavigableSet<BigDecimal> sorted = new TreeSet<>(numbers);
    sorted.add(BigDecimal.ZERO);
    BigDecimal usual = usualGap(sorted);
    List<NavigableSet<BigDecimal>> runs = runs(sorted, usual.multiply(BigDecimal.valueOf(FAR)));
    double kept = runs.stream().mapToDouble(Scale::length).sum();
    double cut = Math.max(kept / (3 * runs.size()), Math.min(usual.doubleValue(), kept + 1));

    List<Stretch> fromZero = new ArrayList<>();
    double position = 0;
    double origin = 0;
    for (NavigableSet<BigDecimal> run : runs) {
      fromZero.add(new Stretch(run.first(), position, length(run)));
      origin = run.contains(BigDecimal.ZERO) ? position - run.first().doubleValue() : origin;
      position += length(run) + cut;
    }
    for (Stretch s : fromZero) {
      stretches.put(s.first, new Stretch(s.first, s.position - origin, s.length));
    }
    double span = kept + cut * (runs.size() - 1);
    double margin = span > LEAST_SPAN ? MARGIN * span : 1;
    low = -origin - margin;
    high = span - origin + margin;
  }

  /** The median, and at least 1. */
  private static BigDecimal usualGap(NavigableSet<BigDecimal> sorted) {
    List<BigDecimal> numbers = List.copyOf(sorted);
    List<BigDecimal> gaps =
        IntStream.range(1, numbers.size())
            .mapToObj(i -> numbers.get(i).subtract(numbers.get(i - 1)))
            .sorted()
            .toList();
    BigDecimal median = gaps.isEmpty() ? BigDecimal.ONE : gaps.get((gaps.size() - 1) / 2);
    return median.max(BigDecimal.ONE).min(WIDE);
  }

  private static List<NavigableSet<BigDecimal>> runs(
      NavigableSet<BigDecimal> sorted, BigDecimal far) {
    List<NavigableSet<BigDecimal>> runs = new ArrayList<>();
    for (BigDecimal x : sorted) {
      if (runs.isEmpty() || x.subtract(runs.get(runs.size() - 1).last()).compareTo(far) > 0) {
        runs.add(new TreeSet<>());
      }
      runs.get(runs.size() - 1).add(x);
    }
    return runs;
  }

  private static double length(NavigableSet<BigDecimal> run) {
    return run.last().subtract(run.first()).doubleValue();
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /** That of one of the given numbers, or of 0. */
  double position(BigDecimal x) {
    Stretch stretch = Objects.requireNonNull(stretches.floorEntry(x)).getValue();
    return stretch.position + x.subtract(stretch.first).doubleValue();
  }

  /** The middle of each gap that has been cut. */
  List<Double> cuts() {
    List<Stretch> all = List.copyOf(stretches.values());
    return IntStream.range(1, all.size())
        .mapToObj(i -> (all.get(i - 1).position + all.get(i - 1).length + all.get(i).position) / 2)
        .toList();
  }

  /** Round numbers about 0, and the first number of each far stretch. */
  List<Tick> ticks() {
    Stretch home = Objects.requireNonNull(stretches.floorEntry(BigDecimal.ZERO)).getValue();
    double from = stretches.lowerKey(home.first) == null ? low : home.position;
    double to = stretches.higherKey(home.first) == null ? high : home.position + home.length;
    BigDecimal step = roundStep((high - low) / TICKS);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() <= to; i++) {
      BigDecimal x = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(x.doubleValue(), Labels.number(x, 6)));
    }
    stretches.values().stream()
        .filter(stretch -> !stretch.equals(home))
        .forEach(far -> ticks.add(new Tick(far.position, Labels.number(far.first, 6))));
    return ticks;
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
  private static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    return Stream.of(1, 2, 5, 10)
        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }
}
