package org.discreteresidues.algebra.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.junit.jupiter.api.Test;

/** Sums from a few values, against the plain loop. */
class BlockSumTest {
  private static final Precision PRECISION = new Precision(50);
  private static final int LENGTH = 3000;

  private static Apcomplex reciprocal(BigInteger k) {
    return PRECISION.of(Rational.of(1, LENGTH + k.longValueExact()));
  }

  @Test
  void aSmoothFunctionIsSummedWithinTheEstimate() {
    BlockSum block = BlockSum.of(BlockSumTest::reciprocal, BigInteger.valueOf(LENGTH), 46, 50);
    Apcomplex plain =
        IntStream.range(0, LENGTH)
            .mapToObj(k -> reciprocal(BigInteger.valueOf(k)))
            .reduce(Apcomplex.ZERO, PRECISION::add);
    assertThat(Precision.isNegligible(block.error(), plain, 25)).isTrue();
    assertThat(Precision.isNegligible(PRECISION.subtract(block.value(), plain), block.error(), 0))
        .isTrue();
  }

  @Test
  void aJumpShowsInTheEstimate() {
    BlockSum block =
        BlockSum.of(
            k -> k.intValue() < 1000 ? Apcomplex.ZERO : Apcomplex.ONE,
            BigInteger.valueOf(LENGTH),
            46,
            50);
    assertThat(Precision.isNegligible(block.error(), block.value(), 6)).isFalse();
  }
}
