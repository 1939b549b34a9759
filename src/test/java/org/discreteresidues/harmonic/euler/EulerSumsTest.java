package org.discreteresidues.harmonic.euler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The relations among nested sums, against the dimensions and the formulas in the literature. */
class EulerSumsTest {
  private static Transcendent zeta(int weight) {
    return new Transcendent.Polylogarithm(weight, 1, 0);
  }

  /** Zagier's d(w) = d(w − 2) + d(w − 3), and Broadhurst's Fibonacci numbers with signs. */
  @ParameterizedTest
  @CsvSource({
    "4, false, 1",
    "5, false, 2",
    "6, false, 2",
    "7, false, 3",
    "8, false, 4",
    "9, false, 5",
    "2, true, 2",
    "3, true, 3",
    "4, true, 5",
    "5, true, 8",
    "6, true, 13"
  })
  void theRelationsLeaveTheKnownDimension(int weight, boolean alternates, int dimension) {
    assertThat(new DoubleShuffle(weight, weight, alternates).invariants()).hasSize(dimension);
  }

  /** The sum theorem: the convergent double sums of a weight add up to its ζ. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 15})
  void sumsWithNoFormOfTheirOwnHaveOneTogether(int weight) {
    Words all =
        IntStream.range(2, weight)
            .mapToObj(s -> Words.of(List.of(s, weight - s)))
            .reduce(Words.ZERO, Words::plus);
    assertThat(EulerSums.atOne(all))
        .contains(List.of(new EulerSums.Product(Rational.ONE, List.of(zeta(weight)))));
  }

  @Test
  void theFirstIrreducibleSumsHaveNoForm() {
    assertThat(EulerSums.atOne(Words.of(List.of(6, 2)))).isEmpty();
    assertThat(EulerSums.atOne(Words.of(List.of(-5, -1)))).isEmpty();
  }

  /** The sum of 1/(m·n) over m > n is (H(N)² − H(N, 2))/2. */
  @Test
  void aDivergentSumIsAPolynomialInTheHarmonicNumber() {
    assertThat(NestedSums.inPowersOfHarmonic(Words.of(List.of(1, 1))))
        .containsExactly(
            Words.letter(2).scale(Rational.of(-1, 2)),
            Words.ZERO,
            Words.ONE.scale(Rational.of(1, 2)));
  }
}
