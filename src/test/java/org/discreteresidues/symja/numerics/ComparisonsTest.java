package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons that numbers are put into with {@code /.}. */
class ComparisonsTest {
  private final TestEngine symja = new TestEngine();

  private void requireQuietly(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(expected);
    assertThat(symja.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{15 < Product[1 + x/k, {k, 1, n}] <= 16, n} /. {x -> 0.5, n -> 200}; {True,200}",
        "Boole[385 < Sum[k^2*x^k, {k, 1, n}] < 386] /. x -> 1.000001 /. n -> 10; 1",
        "Product[1 + x/k, {k, 1, n}] < 16 /. n -> 200 /. x -> 0.5; True",
        "Product[1 + x/k, {k, 1, n}] < 15.98 /. n -> 200 /. x -> 0.5; False",
        // By Stirling, the central binomial is 0.023 times the power.
        "Sum[Binomial[n, k]^2, {k, 0, n}] > 0.02*4^n /. n -> 600; True",
        "Sum[Binomial[n, k]^2, {k, 0, n}] < 0.02*4^n /. n -> 600; False",
        "Sum[Binomial[n, k]^2, {k, 0, n}] > 0.02*x*4^n /. n -> 600 /. x -> 1.1; True",
        "Sum[Binomial[n, k]^2, {k, 0, n}] < 4^n/Sqrt[Pi*n] /. n -> 600; True",
        "Sum[Binomial[n, k]^2, {k, 0, n}] > 4^n/Sqrt[4*n] /. n -> 600; True",
        "Product[x/k, {k, 1, n}] > 0 /. {x -> 1, n -> 200}; True",
        "Product[x/k, {k, 1, n}] > 10^-400 /. {x -> 1, n -> 200}; True",
        "Product[x/k, {k, 1, n}] != 0 /. {x -> 0.5, n -> 200}; True",
        "Sum[x^k, {k, 0, n}] < 2 /. {x -> 1/2, n -> 1000}; True",
        "Sum[k*x^k, {k, 1, n}] >= 2 /. {x -> 1/2, n -> 2000}; False",
        "Sum[1/k!, {k, 0, n}] < E /. n -> 200; True",
        "Piecewise[{{1, x*n!/7^n > x*n!/8^n}}, 2] /. {x -> 1/3, n -> 900}; 1",
        "Product[1 + x/k, {k, 1, n}] == 0 /. n -> 20. /. x -> 0.5; False",
        "Sum[x^k, {k, 0, n}] == 3^n /. {n -> 1500, x -> 3.}; False",
        "Sum[x^k, {k, 0, n}] == 1.5*3^n /. {n -> 1500, x -> 3.}; True",
        "Sum[Binomial[n, k]*x^k, {k, 0, n}] > 0 /. {x -> -0.5, n -> 1100}; True",
        "Sum[x/k, {k, 1, n}] > 18 /. {n -> 800, x -> 2.5}; True",
        "Sum[x/k, {k, 1, n}] == 0 /. {n -> 800, x -> 2.5}; False",
        "x*Binomial[2*n, n] < x*4^n /. n -> 5000. /. x -> 0.5; True",
        "Product[1/k, {k, 1, n}] > 0.001^n /. n -> 400; True",
        "Sum[1/(k*(k + 2)), {k, 1, n}] > 91/144 - 10^-25 /. n -> 7; True",
        "Sum[x^k/k, {k, 1, n}] > 6 /. {n -> 3, x -> 2.}; True",
        "Expand[(x - 1)^20] > 0 /. x -> 14/15.; True",
        "Sum[x^k, {k, 0, n}] - 2 < 0 /. {x -> 0.5, n -> 100}; True",
        "Sum[1/(3*k + 1), {k, 0, n}] == 5/4 + 10^-20 /. n -> 1; False"
      })
  void sidesMayBeHugeTinyOrClose(String call, String expected) {
    requireQuietly(call, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/(k + x), {k, 0, n}]; 1/x + 1/(1 + x); {n -> 1, x -> 3/10}",
        "Sum[(-1)^k/k, {k, 1, n}]; -319/420; n -> 7",
        "Sum[1/(3*k + 1), {k, 0, n}]; 5/4; n -> 1",
        "Sum[Sin[k*x], {k, 1, n}]; Sin[x]; {n -> 1, x -> 3/10}",
        "Sum[1/k, {k, 1, n}]; 1; n -> 1.",
        "Sum[HarmonicNumber[k], {k, 1, n}]; (n + 1)*(HarmonicNumber[n + 1] - 1); n -> 10^6",
        "Sum[x^k, {k, 0, n}]; 13/9; {x -> 1/3., n -> 2}",
        "Sum[x^k, {k, 0, n}]; (Sum[x^k, {k, 0, n}] /. {x -> 0.4, n -> 7}); {x -> 0.4, n -> 7}",
        "Product[k + x, {k, 1, n}]; Product[k + 7/10, {k, 1, 100}]; {n -> 100, x -> 0.7}",
        "Binomial[n, k]; 6; {n -> 4., k -> 2.}"
      })
  void aTieIsATie(String left, String right, String values) {
    String all = "{a < b, a <= b, a == b, a != b, a >= b, a > b}";
    symja.evaluate("a = " + left + "; b = " + right);
    requireQuietly(all + " /. " + values, "{False,True,True,False,True,False}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "n > 0 && n!/n > 1 /. n -> 0; False",
        "n == 0 || n!/n > 1 /. n -> 0; True",
        "Boole[IntegerQ[n/2] && n!/(n - 1) > 1] /. n -> 1; 0",
        "Piecewise[{{0, x <= 0}, {1, Gamma[x]/x > 2}}, 2] /. x -> 0; 0",
        "ConditionalExpression[x!/(x - 1) > 1, x < 1] /. x -> 1; Undefined",
        "n < 100 && Binomial[2*n, n] > 3^n /. n -> 10^6; False"
      })
  void whatAConditionGuardsIsNotEvaluated(String call, String expected) {
    requireQuietly(call, expected);
  }
}
