package org.discreteresidues.algebra.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers from values of ζ, against those from the tangent numbers. */
class BernoulliTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 72, 120, 720, 842})
  void bothWaysGiveTheSameNumbers(int last) {
    assertThat(BernoulliByZeta.upTo(last))
        .isEqualTo(
            IntStream.rangeClosed(BernoulliByZeta.LEAST / 2, last / 2)
                .mapToObj(Bernoulli::even)
                .toList());
  }

  @Test
  void aLongListHasEachNumberInItsPlace() {
    assertThat(Bernoulli.upTo(403))
        .isEqualTo(IntStream.rangeClosed(0, 403).mapToObj(Bernoulli::number).toList());
  }
}
