package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default of a stored Piecewise, whose other cases are still open. */
class HeldDefaultsTest {
  private final TestEngine symja = new TestEngine();

  /** At m = 2 the sum is 3, 9 and 18 for n = 1, 2 and 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Table[s, {n, 1, 3}]; {3,9,18}",
        "Block[{n = 2}, s]; 9",
        "Sum[s, {n, 1, 3}]; 30",
        "Product[s, {n, 1, 3}]; 486"
      })
  void aStoredAnswerGetsTheValuesOfLocalVariables(String use, String expected) {
    symja.evaluate("s = Sum[j*k, {j, 1, n}, {k, 1, m}]");
    assertThat(symja.text(use + " /. m -> 2")).isEqualTo(expected);
    assertThat(symja.messages()).isEmpty();
  }

  /** The sum of j·k is 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Subscript[a, x]; Subscript[a, 3]",
        "f'[x]; f'[3]",
        "If[x > 1, x, 2]; 3",
        "Which[x > 1, x, True, 2]; 3",
        "a[x][y]; a[3][y]",
        "Derivative[x][g][y]; Derivative[3][g][y]"
      })
  void theValuesReachIntoAConstantFactor(String factor, String atThree) {
    symja.evaluate("s = Sum[j*k*" + factor + ", {j, 1, n}, {k, 1, m}]");
    assertThat(symja.text("Block[{x = 3}, s] /. {n -> 2, m -> 2}"))
        .isEqualTo(symja.text("9*" + atThree));
  }

  /** The value is 2·(1/3 + 1/11). */
  @Test
  void theValuesReachIntoARootSum() {
    symja.evaluate("s = Sum[1/(j^3 + j + 1), {j, 1, n}, {k, 1, m}]");
    assertThat(symja.evaluate("N[Block[{n = 2}, s] /. m -> 2]").evalf())
        .isCloseTo(28.0 / 33, within(1e-12));
  }

  /** The sum is (2 + 3)·(1 + 2) at n = m = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"Block[{j = 7}, s] /. n -> 2", "Block[{j = 7, n = 2}, s]"})
  void aSumInsideTheDefaultKeepsItsOwnVariable(String use) {
    symja.evaluate("s = Sum[Prime[j]*k, {j, 1, n}, {k, 1, m}]");
    assertThat(symja.text(use + " /. m -> 2")).isEqualTo("15");
  }

  @ParameterizedTest
  @Timeout(60)
  @CsvSource(
      delimiter = '|',
      value = {
        "Block[{y = 5}, Piecewise[{{y, x > 0}, {2*y, True}}]] /. x -> -1 | 10",
        "a = 2; Piecewise[{{0, x > 3}}, a*Denominator[x]] /. x -> 2/3 | 6",
        "Block[{i = 2}, Piecewise[{{0, x < 0}}, i*Denominator[x]]] /. x -> 2/3 | 6",
        "bad := Throw[0]; Catch[Piecewise[{{Sqrt[x], x >= 0}}, bad] /. x -> 4] | 2",
        "w := Piecewise[{{1, z <= 0}}, w + w]; w /. z -> 0 | 1",
        "big = 10^9; Piecewise[{{0, x > 0}}, 3^big] /. x -> 1 | 0",
        "d = 0; Piecewise[{{0, x > 0}}, 1/d] /. x -> 1 | 0",
        "a = 1; p = Piecewise[{{0, x > 0}}, ValueQ[a]]; p /. x -> -1 | True",
        "y = 2; p = Piecewise[{{0, x > 0}}, D[y^3, y]]; Clear[y]; p /. x -> -1 | 3*y^2",
        "c = 0; Piecewise[{{1, x > 0}}, c++]; c | 0",
        "c = 2; q[n_] := Piecewise[{{1, n <= 0}}, c*q[n - 1]]; q[x] /. x -> 3 | 8"
      })
  void nothingIsRunUntilTheDefaultIsChosen(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(expected);
    assertThat(symja.messages()).isEmpty();
  }
}
