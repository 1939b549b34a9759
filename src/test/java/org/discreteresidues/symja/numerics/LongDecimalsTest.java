package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that are put into a form of 30 digits. */
class LongDecimalsTest {
  private final TestEngine symja = new TestEngine();

  /** The values are 153/140, 739/140, the square root of 2, and 1/3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "N[Sum[1/k, {k, 3, m}], 30]; m -> 7; 1.092857142857142857142857142",
        "N[Sum[1/k, {j, 1, n}, {k, j, m}] /. n -> 3, 30]; m -> 7; 5.278571428571428571428571428",
        "Sqrt[y]; y -> 2`30; 1.414213562373095048801688724",
        "Sum[0.4`30/(k*(k + 1)), {k, 1, n}]; n -> 5; 3.333333333333333333333333333"
      })
  void theValueHasTheDigitsOfTheForm(String form, String rule, String digits) {
    symja.evaluate("stored = " + form);
    assertThat(symja.text("stored /. " + rule)).startsWith(digits).containsPattern("`30($|\\*)");
    assertThat(symja.messages()).isEmpty();
  }
}
