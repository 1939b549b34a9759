package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Assumptions, GenerateConditions, Method and VerifyConvergence. */
class OptionsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[k, {k, 1, 10}, Method -> Automatic]; 55",
        "Sum[1/k^2, {k, 1, Infinity}, {VerifyConvergence -> False, Method -> 1}]; Pi^2/6",
        "Sum[1/k!, {k, 0, Infinity}, GenerateConditions -> True]; E",
        "Product[k, {k, 1, n}, Assumptions :> n > 0]; n!",
        "Sum[k, k, Method -> Automatic]; k*(k - 1)/2",
        "Sum[1, {j, 1, n}, {k, 1, m}, Assumptions -> m >= 0]; m*n",
        "Assuming[n > 2, Sum[1, {j, 1, 3}, {k, j, n}]]; 3*n - 3",
        "Sum[1/(k*(k + 1)), {k, a, Infinity}, Assumptions -> 0 < a < b]; 1/a",
        "Sum[k, {k, 1, n}, Assumptions -> n < -3]; 0",
        "Sum[-a/k, {k, 1, Infinity}, Assumptions -> a > 0]; -Infinity",
        "Product[1 + a/k, {k, 1, Infinity}, Assumptions -> a < 0]; 0",
        "Assuming[a > 1, Product[1 + a/k, {k, 1, Infinity}]]; Infinity",
        "Sum[k, {k, 1, n}, Assumptions -> 0 < n < 1]; n*(n + 1)/2",
        "Sum[1/k^2, {k, -1, -Infinity, s}, Assumptions -> s > 0]; 0",
        "Sum[1/(k - m), {k, 1, n}, Assumptions -> m < 0] /. {m -> -1, n -> 2}; 5/6",
        "Sum[1/k^2, {k, 1, Infinity, s}, GenerateConditions -> True];"
            + " ConditionalExpression[PolyGamma[1, 1/s]/s^2, s > 0]"
      })
  void areUsed(String call, String form) {
    IExpr answer = symja.evaluate(call);
    assertThat(symja.messages()).isEmpty();
    assertThat(answer).isEqualTo(symja.evaluate(form));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[k, {k, 1, n}, Colour -> 1]; Colour is not one of the options",
        "Sum[1/k, {k, 1, n, s}, Assumptions -> s == 0]; step is assumed to be 0",
        "Sum[k, {k, 1, 3}, GenerateConditions -> 7]; must be True or False",
        "Sum[x^k/k^k, {k, 1, Infinity}, GenerateConditions -> True]; region of convergence"
      })
  void whatCannotBeDoneStaysWithOneMessage(String call, String cause) {
    assertThat(symja.evaluate(call).isAST(S.Sum, 4)).isTrue();
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
