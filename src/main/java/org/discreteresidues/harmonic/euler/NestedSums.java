package org.discreteresidues.harmonic.euler;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Rational;

/**
 * Turns a series of products of harmonic numbers into nested sums, and takes their divergence out.
 */
public final class NestedSums {
  private NestedSums() {}

  /** The indices m over which a series runs, and what its k is. */
  public enum Indices {
    /** m = k, from k = 1 on. */
    ALL,
    /** m = 2k, from k = 1 on. */
    EVEN,
    /** m = 2k + 1, from k = 0 on. */
    ODD
  }

  /** H(slope·k, order), for a slope of 1, or of 2 unless all indices are taken. */
  public record Factor(int slope, int order) {}

  /**
   * The sums that make Σ x^m·Π factors/p^|power|, where p is k, or k + 1/2 over the odd indices. A
   * negative power stands for the sign (−1)^m.
   */
  public static Words of(Indices indices, int power, List<Factor> factors) {
    Words inner = factors.stream().map(h -> harmonic(indices, h)).reduce(Words.ONE, Words::stuffle);
    Words outer =
        indices == Indices.ALL ? Words.letter(power) : half(power, indices == Indices.EVEN);
    Words below = outer.then(inner);
    // At an odd m, the harmonic numbers end before m.
    return indices == Indices.ODD ? below : below.plus(below.flatMap(NestedSums::coinciding));
  }

  private static Words harmonic(Indices indices, Factor h) {
    return indices == Indices.ALL || h.slope == 2 ? Words.letter(h.order) : half(h.order, true);
  }

  /** (2/m)^s at the even m or the odd ones, and 0 at the others. */
  private static Words half(int s, boolean isEven) {
    Words signed = Words.letter(-s).scale(Rational.of(isEven ? 1 : -1));
    return Words.letter(s).plus(signed).scale(Rational.of(2).pow(s - 1));
  }

  private static Words coinciding(List<Integer> sum) {
    return sum.size() < 2
        ? Words.ZERO
        : Words.letter(Words.merged(sum.get(0), sum.get(1)))
            .then(Words.of(sum.subList(2, sum.size())));
  }

  /**
   * The sums at x = 1, cut off at a large N, as a polynomial in H(N) with convergent coefficients.
   * What is left out tends to 0.
   */
  public static List<Words> inPowersOfHarmonic(Words sums) {
    List<Words> coefficients = new ArrayList<>();
    for (Words rest = sums; !rest.isZero(); ) {
      Words quotient = Words.ZERO;
      // The product of (1) with a sum that begins with a − 1 ones has a times that with a ones.
      for (int ones = leadingOnes(rest); ones > 0; ones--) {
        int count = ones;
        Words shorter =
            rest.flatMap(
                    sum ->
                        leadingOnes(sum) == count
                            ? Words.of(sum.subList(1, sum.size()))
                            : Words.ZERO)
                .scale(Rational.of(1, count));
        quotient = quotient.plus(shorter);
        rest = rest.minus(Words.letter(1).stuffle(shorter));
      }
      coefficients.add(rest);
      rest = quotient;
    }
    return coefficients;
  }

  private static int leadingOnes(Words sums) {
    return sums.terms().keySet().stream().mapToInt(NestedSums::leadingOnes).max().orElse(0);
  }

  private static int leadingOnes(List<Integer> sum) {
    return (int) sum.stream().takeWhile(s -> s == 1).count();
  }
}
