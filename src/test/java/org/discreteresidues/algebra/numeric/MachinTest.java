package org.discreteresidues.algebra.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MachinTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 100, 763, 3000})
  void theDigitsAreApfloats(int digits) {
    BigInteger scale = BigInteger.TEN.pow(digits);
    BigInteger wanted =
        ApfloatMath.pi(digits + 20L).multiply(new Apint(scale)).floor().toBigInteger();
    assertThat(Machin.piTimes(scale))
        .isBetween(wanted.subtract(BigInteger.ONE), wanted.add(BigInteger.ONE));
  }
}
