package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums that Symja closes, wholly or in part. */
class HandoverTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sqrt[k], {k, 1/2, n}",
        "Sqrt[k], {k, 3/2, n}",
        "Sqrt[k], {k, 1, n/2}",
        "Sqrt[k] + k, {k, 1/2, n}",
        "Sqrt[k] + k, {k, 3/2, n}",
        "1/Sqrt[k] + k, {k, 2, n}",
        "Sqrt[k] + 1/k, {k, 2, n}"
      })
  void theFormulaHasTheValueOfTheTerms(String arguments) {
    double formula = symja.evaluate("N[Sum[" + arguments + "] /. n -> 5]").evalf();
    assertThat(symja.messages()).isEmpty();
    double added = symja.evaluate("With[{n = 5}, N[Total[Table[" + arguments + "]]]]").evalf();
    assertThat(formula).isCloseTo(added, within(1e-10));
  }

  /** The first is 1·3·6, and g is the exponential function. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Product[stored, {n, 1, 3}]; 18",
        "Sum[SeriesCoefficient[g[x], {x, 0, k}], {k, 0, 3}]; 8/3",
        "Sum[D[g[x], {x, k}], {k, 1, 3}] /. x -> 0; 3",
        "SeriesCoefficient[Sum[Piecewise[{{1, x == 0}, {E^(k*x), True}}], {k, 3}], {x, 0, 1}]; 6"
      })
  void aShortRangeIsTakenTermByTerm(String call, String expected) {
    symja.evaluate("stored = Sum[k, {k, 1, n}]");
    symja.evaluate("g[x_] := Piecewise[{{1, x == 0}, {Exp[x], True}}]");
    assertThat(symja.text(call)).isEqualTo(expected);
  }
}
