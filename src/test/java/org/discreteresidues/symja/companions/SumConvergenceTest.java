package org.discreteresidues.symja.companions;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts from the textbook tests of convergence. */
class SumConvergenceTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/Sqrt[k] | False",
        "(-1)^k/Sqrt[k] | True",
        "1/(k*Log[k]) | False",
        "1/(k*Log[k]^2) | True",
        "1/(k*Sqrt[Log[k]]) | False",
        "1/(k*Log[k]*Log[Log[k]]^2) | True",
        "Sin[Log[k]]/(k*Log[k]) | True",
        "Sin[Log[k]]/k | False",
        "Sin[k]/k | True",
        "Sin[k]^2/k | False",
        "k!/k^k | True",
        "HarmonicNumber[k]/k^2 | True",
        "HarmonicNumber[2*k] - HarmonicNumber[k] - Log[2] | False",
        "1/k - Log[1 + 1/k] | True",
        "Log[1 + (-1)^k/Sqrt[k + 1]] | False",
        "(-1)^k/(Sqrt[k] + (-1)^k) | False",
        "(-1)^k/(k + (-1)^k) | True",
        "2^k*Binomial[5, k] | True"
      })
  void aTermWithoutParametersGetsAVerdict(String term, String verdict) {
    assertThat(symja.text("SumConvergence[" + term + ", k]")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^k/k | -1, I, 1/2, 0 | 1, -2",
        "k*x^k | 0, -1/2 | 1, -1, I",
        "k!*x^k | 0 | 1/1000",
        "1/(k*Log[k]^x) | 3/2, 2 | 1, -1",
        "1/(k^x*Log[k]) | 2, 1 + I | 1, 1/2 + I",
        "Sin[k*x]*Cos[k]/k | 1, -1, 0 | I",
        "Sin[k*x]^3/k + 1/k^2 | 0, 2*Pi/3 | I",
        "Sin[k*x + 1]/k | 1 | 0",
        "k!*Sqrt[x]^k | 0 | 1/100",
        "Sin[k*x]/k + Cos[k*x]/k^2 | 0, 1, 2*Pi | I",
        "Sin[k*x + 1/k]/k | 0, 1 | I",
        "Sin[k*x]/k + Cos[k*x]/(k*Log[k]) | 1 | 0",
        "Sin[(2*k - 1)*x]/(2*k - 1) | 0, Pi, 1 | I",
        "Sin[(k + 1/3)*x]/k | 1 | 2*Pi",
        "1/k^x | 2, 2 + I | 1, 1/2 + I",
        "(-1)^k/k^x | 1/2, 1 | 0, -1",
        "Binomial[2*k, k]*x^k | -1/4, 1/5 | 1/4, -1/3",
        "Cos[k*x]/k | 1, Pi | 0, 2*Pi, I"
      })
  void theConditionHoldsExactlyWhereTheSeriesConverges(String term, String inside, String outside) {
    symja.evaluate("region = SumConvergence[" + term + ", k]");
    assertThat(symja.text("Union[Table[region, {x, {" + inside + "}}]]")).isEqualTo("{True}");
    assertThat(symja.text("Union[Table[region, {x, {" + outside + "}}]]")).isEqualTo("{False}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/k^p | p > 1 | True",
        "Binomial[m, k]*2^k | Element[m, Integers] | m>=0",
        "Binomial[m, k]*2^k | m == 3 | True",
        "Binomial[m/2, k]*2^k | Element[m, Integers] && m > 0 | Mod[m/2,1]==0",
        "Sin[k*Pi*m] | Element[m, Integers] | True"
      })
  void assumptionsDecideACondition(String term, String assumed, String verdict) {
    assertThat(symja.text("SumConvergence[%s, k, Assumptions -> %s]".formatted(term, assumed)))
        .isEqualTo(verdict);
  }

  @Test
  void aTermWithoutAnExpansionIsDeclined() {
    assertThat(symja.text("SumConvergence[f[k], k]")).startsWith("SumConvergence[");
    assertThat(symja.messages()).singleElement().asString().contains("No expansion of f[k]");
  }
}
