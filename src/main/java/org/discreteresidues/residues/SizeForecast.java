package org.discreteresidues.residues;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.Limits;
import org.discreteresidues.polar.PolarExpansion;
import org.discreteresidues.work.Parallel;

/**
 * Declines a D that is far past the limit on size, from the residues in a few of many orbits. Each
 * orbit brings its own denominator, and every coefficient of D has to carry them all.
 */
final class SizeForecast {
  /** No more than one orbit in so many is sampled. */
  private static final int SHARE = 8;

  /** The growth from half the sample to all of it is trusted as far as four times the sample. */
  private static final int HALVES = 8;

  /** With fewer orbits, a sample would cost too much beside finding out. */
  private static final int MIN_ORBITS = 64;

  private SizeForecast() {}

  /** Looks at the first function's residues of order 1. */
  static <K> void check(PolarExpansion<K> expansion) {
    CanonicalField<K> field = expansion.orbits().field();
    List<Polynomial<K>> bases = expansion.orbits().bases();
    if (bases.size() < MIN_ORBITS || field.hasParameters()) {
      return;
    }
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, bases.size()).boxed().toList());
    Collections.shuffle(shuffled, new Random(bases.size()));
    double degree = bases.stream().mapToInt(Polynomial::degree).sum();
    Polynomial<K> sum = field.polynomial();
    long nonzero = 0;
    int seen = 0;
    for (int sample = 2; sample * SHARE <= bases.size(); sample *= 2) {
      List<Polynomial<K>> residues =
          Parallel.map(
              expansion.along(shuffled.subList(seen, sample)),
              orbit -> orbit.total(0).numerator(1));
      double before = bitsOfOne(sum);
      sum = field.sumOf(Stream.concat(Stream.of(sum), residues.stream()).toList());
      nonzero += residues.stream().filter(residue -> !residue.isZero()).count();
      double coefficients = degree * nonzero / sample;
      double ifNothingIsShared = coefficients * bitsOfOne(sum) * bases.size() / sample;
      if (ifNothingIsShared < Limits.current().get(Limits.Measure.ANSWER_BITS)) {
        return;
      }
      if (seen > 0) {
        Limits.require(
            Limits.Measure.ANSWER_BITS, coefficients * HALVES * (bitsOfOne(sum) - before));
      }
      seen = sample;
    }
  }

  /** The mean size of the coefficients and their denominator. */
  private static double bitsOfOne(Polynomial<?> p) {
    return p.size() / (p.degree() + 2.0);
  }
}
