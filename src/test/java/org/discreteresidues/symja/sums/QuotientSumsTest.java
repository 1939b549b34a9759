package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Symja's own Quotient is wrong between −1 and 0, so these values are Python's. */
class QuotientSumsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/(1 + Quotient[k - 2, 3]), {k, 3, n}]; 5",
        "Sum[(-1)^Quotient[k - 2, 3], {k, 3, n}]; 0",
        "Sum[Quotient[k^2 - 2, 3], {k, 3, n}]; 203",
        "Sum[Quotient[k - 2, 3]/2^k, {k, 2, Infinity}]; 1/14",
        "Product[1 + Quotient[k - 2, 3], {k, 3, n}]; 3456"
      })
  void aQuotientRoundsDownOnEveryResidueClass(String call, String atTwelve) {
    assertThat(symja.text(call + " /. n -> 12")).isEqualTo(atTwelve);
  }
}
