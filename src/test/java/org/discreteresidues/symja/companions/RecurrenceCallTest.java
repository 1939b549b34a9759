package org.discreteresidues.symja.companions;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The solutions of RSolve, put back into their equations. */
class RecurrenceCallTest {
  private final TestEngine symja = new TestEngine();

  private IExpr value(String code) {
    return new Comparisons(symja).answer(code);
  }

  /** The solution meets each equation, at n = 3, …, 9 and at generic values of all else. */
  private void requireSolution(String equations) {
    value("solution = RSolve[{" + equations + "}, y, n]");
    assertThat(symja.text("Length[solution]")).as(equations).isEqualTo("1");
    for (int n = 3; n <= 9; n++) {
      String generic = " /. {C[1] -> 2/3, C[2] -> 5/7, p -> 3/11, q -> 4/13}";
      IExpr sides =
          value("(List @@@ {%s} /. n -> %d /. First[solution])%s".formatted(equations, n, generic));
      for (IExpr pair : Expressions.arguments(sides)) {
        assertThat(symja.agree(F.Plus(pair.first(), F.Pi), F.Plus(pair.second(), F.Pi), 25))
            .as("%s at %d: %s", equations, n, pair)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n*y[n] == (n + 1)*y[n - 1] + 2*(n - 1), y[0] == 0",
        "y[n + 1] == p*y[n] + q, y[0] == 1",
        "y[n] == y[n - 1] + HarmonicNumber[n]/n, y[1] == 1",
        "y[n + 1] == (n + 1)*y[n] + n!, y[0] == 0",
        "y[n + 2] == y[n + 1] + y[n] + n, y[0] == 2, y[1] == 1",
        "y[n + 2] == -y[n], y[0] == 0, y[1] == 1",
        "y[n + 2] == (n + 1)*y[n], y[0] == 1, y[1] == 1",
        "y[n + 2] == 2*y[n + 1] - y[n] + 1/(n + 1), y[0] == 0, y[1] == 0",
        "y[n + 1] - 2*y[n] + y[n - 1] == -2, y[0] == 0, y[1000] == 0",
        "y[n + 1] == y[n] + 1/n, y[1002] == 0"
      })
  void initialValuesDetermineTheSolution(String equations) {
    requireSolution(equations);
    assertThat(symja.text("FreeQ[solution, C | Sum]")).isEqualTo("True");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y[n + 1] == 2*y[n] + n | 1",
        "(n + 2)*y[n + 1] == (4*n + 2)*y[n] | 1",
        "y[n + 2] == 4*y[n + 1] - 4*y[n] + 2^n | 2",
        "y[n + 2] == 5*y[n + 1] - 6*y[n], y[0] == 1 | 1"
      })
  void eachMissingValueLeavesAConstant(String equations, String count) {
    requireSolution(equations);
    assertThat(symja.text("Length[Union[Cases[solution, C[_], Infinity]]]")).isEqualTo(count);
  }

  @Test
  void aSolutionIsRightFromItsFirstValueOn() {
    assertThat(
            symja.text(
                "RSolveValue[{y[n] == (n - 3)*y[n - 1], y[0] == 1}, y[n], n] /. ({n -> #} & /@"
                    + " Range[0, 4])"))
        .isEqualTo("{1,-2,2,0,0}");
  }

  @Test
  void decimalsDoNotUnderflowAtAFarCondition() {
    assertThat(
            symja.text(
                "RSolveValue[{y[n + 1] == 0.6*y[n] + 1, y[2020] == 1}, y[n], n] /. n -> 2021"))
        .isEqualTo("8/5");
  }

  /** The values are from iterating by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0001*y[n] + n^3, y[0] == 0 | 36.00100001",
        "1.000001*y[n] + n^2, y[0] == 0 | 14.000006000001",
        "0.5*y[n] + 1, y[0] == 0 | 1.875"
      })
  void decimalsDoNotCancelNearResonance(String rest, String fourth) {
    String equations = "{y[n + 1] == " + rest + "}";
    assertThat(symja.agree(value("RSolveValue[" + equations + ", y[4], n]"), value(fourth), 14))
        .isTrue();
    assertThat(
            symja.agree(
                value("RSolveValue[" + equations + ", y[n], n] /. n -> 4"), value(fourth), 14))
        .isTrue();
  }

  @Test
  void contradictoryValuesLeaveNoSolution() {
    assertThat(value("RSolve[{y[n + 1] == 2*y[n], y[0] == 1, y[1] == 3}, y[n], n]"))
        .isEqualTo(F.List());
  }

  @Test
  void aRecurrenceWithoutAClosedSolutionStays() {
    assertThat(value("RSolve[y[n + 2] == n*y[n + 1] + y[n], y[n], n]").head())
        .hasToString("RSolve");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y[n + 1] == y[n]^2, y[n], n | is not linear",
        "y[2*n] == y[n] + 1, y[n], n | plus an integer",
        "y[n + 1] == 2^n*y[n], y[n], n | is not rational",
        "{y[n + 1] == z[n], z[n + 1] == y[n]}, {y[n], z[n]}, n | Systems",
        "y[n + 1] == y[n], y[n], 3 | is not a variable"
      })
  void otherEquationsGetOneMessage(String arguments, String cause) {
    assertThat(symja.evaluate("RSolve[" + arguments + "]").head()).hasToString("RSolve");
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
