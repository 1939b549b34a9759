package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.api.Assertions;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Infinite series with factorials, against their partial sums and values from mpmath. */
class HypergeometricSeriesTest {
  private static final String AT = " /. {x -> 1/7, a -> 2/5}";

  private final TestEngine symja = new TestEngine();

  private IExpr value(String code) {
    IExpr value = symja.evaluate(code);
    assertThat(symja.messages()).as(code).isEmpty();
    return value;
  }

  /** The terms fall at least like 2^−k, so 120 of them give 30 digits. */
  private void requireSumOf(String term, int start, boolean isElementary) {
    String call = "Sum[%s, {k, %d, Infinity}]".formatted(term, start);
    assertThat(symja.text(call))
        .doesNotContain("Sum[")
        .matches(text -> text.contains("Hypergeometric") != isElementary);
    IExpr partial = value("Total[Table[N[%s%s, 45], {k, %d, 120}]]".formatted(term, AT, start));
    assertThat(symja.agree(value("N[" + call + AT + ", 40]"), partial, 28)).as(call).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^k/k!",
        "x^k/(k!*(k + 3))",
        "(-1)^k*x^(2*k)/(2*k + 1)!",
        "x^(3*k)/(3*k + 1)!",
        "(-1)^k/(4*k + 2)!",
        "(-x)^k/(k!*(2*k + 1))",
        "x^k/Pochhammer[1/2, k]",
        "x^k/k!!",
        "Binomial[a, k]*x^k",
        "Binomial[2*k, k]*x^(2*k)/(2*k + 1)",
        "Binomial[2*k, k]*(x/2)^k/(k + 1)^2",
        "(-x)^k/((k + 1)^2*CatalanNumber[k]*(2*k + 1))",
        "Binomial[2*k + a, k]*(x/2)^k",
        "Binomial[a, 2*k]*x^k",
        "Binomial[a, 2*k + 1]*(-x)^k",
        "Pochhammer[a, k]*Pochhammer[-a, k]*x^k/(2*k)!",
        "Binomial[1 + I, k]*x^k",
        "Binomial[Sqrt[2], 2*k]*x^k",
        "Cos[k]/k!"
      })
  void eachFamilyClosesWithItsContiguousSeries(String term) {
    requireSumOf(term, 0, true);
    requireSumOf("(k^2 + 3)*" + term, 2, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^k/(k!*(k + a))",
        "(k^2 + 1)*x^k/k!^3",
        "x^k/(k!*(k^2 + 1))",
        // Symja's own rule for this 2F2 has a wrong sign.
        "(-1)^k/(k!*(2*k + 1)*(3*k + 1))"
      })
  void otherSeriesAreNamedAndHaveDigits(String term) {
    requireSumOf(term, 0, false);
  }

  /** The values are from mpmath's hyper and nsum, or are the classical constants. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(-1)^k*(4*k + 1)*Binomial[2*k, k]^3/64^k  | 2/Pi",
        "Binomial[2*k, k]/(4^k*(2*k + 1))          | Pi/2",
        "CatalanNumber[k]/4^k                      | 2",
        "Binomial[2*k, k]^2/(16^k*(k + 1))         | 4/Pi",
        "(-1)^k*Binomial[2*k, k]^2/16^k            | Gamma[1/4]^2/(2*Pi)^(3/2)",
        "Binomial[2*k, k]^3/64^k                   | Pi/Gamma[3/4]^4",
        "(-1)^k*Binomial[2*k, k]/4^k               | 1/Sqrt[2]"
      })
  void seriesOnTheUnitCircleCloseAndHaveTheDigitsOfTheirNames(String term, String expected) {
    String call = "Sum[%s, {k, 0, Infinity}]".formatted(term);
    assertThat(symja.text(call)).doesNotContain("Sum[", "Hypergeometric");
    assertThat(symja.agree(value(call), value(expected), 40)).as(call).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{1/2, 1/2, 1/2}, {1, 1}, 1   | Pi/Gamma[3/4]^4",
        "{1/2, 1/2}, {1}, -1          | Gamma[1/4]^2/(2*Pi)^(3/2)",
        "{1, 1}, {2}, 999/1000        | 1000/999*Log[1000]",
        "{1, 1}, {2}, I               | I*Log[1 - I]",
        "{1}, {2}, -300               | (1 - E^-300)/300"
      })
  void hypergeometricFunctionsHaveAllTheirDigits(String arguments, String expected) {
    assertThat(
            symja.agree(value("N[HypergeometricPFQ[" + arguments + "], 45]"), value(expected), 42))
        .isTrue();
  }

  /** Parameters that are natural numbers end or start these series, which then need few terms. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(-1)^k*Binomial[2*m, k]^2",
        "(-1)^k*k*Binomial[m, k]^3",
        "(-1)^k*Binomial[m, k]*Binomial[m, k + 2]",
        "(-1)^k*Binomial[m, k]^2/(k + 1)",
        "k*Binomial[m, 2*k + 1]",
        "Binomial[k, m]*x^k",
        "Binomial[2*k, m]*x^k",
        "Binomial[2*k, k + m]*(x/2)^k",
        "Binomial[k, m]*x^k/k!",
        "x^k/(k - m)!",
        "Pochhammer[k - m + 1, m]*x^k/k!",
        "(k - m)*x^k/k!^2",
        "x^k/(k!*(k - m)!)",
        "Binomial[9, k - m]"
      })
  void formsSurviveNaturalParameters(String term) {
    symja.evaluate("form = Sum[%s, {k, 0, Infinity}]".formatted(term));
    for (int m = 0; m <= 7; m++) {
      String point = " /. {m -> %d, x -> 1/7}".formatted(m);
      IExpr partial = value("Pi + Total[Table[%s%s, {k, 0, 60}]]".formatted(term, point));
      assertThat(symja.agree(value("Pi + form" + point), partial, 20))
          .as("%s at %d", term, m)
          .isTrue();
    }
  }

  /**
   * At integers the poles in these terms cancel or make them 0, and HypergeometricPFQ misses that.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[a - k, b]*x^k",
        "Binomial[a - 2*k, k]*(x/8)^k",
        "Binomial[a + 2*k, k]*x^k/k!",
        "Binomial[a, k + b]*x^k/k!",
        "Pochhammer[a - k, b]*x^k/k!",
        "Pochhammer[a + k, b]*x^k",
        "x^k/(k!^2*Gamma[k + a])"
      })
  void namedSeriesAreRightOrExcluded(String term) {
    symja.evaluate("form = Sum[%s, {k, 0, Infinity}]".formatted(term));
    int answered = 0;
    for (String a : List.of("-3", "0", "1", "2", "5/3")) {
      for (String b : List.of("-1", "1", "2")) {
        String point = " /. {a -> %s, b -> %s, x -> 1/7}".formatted(a, b);
        IExpr claimed = value("Quiet[N[Pi + form%s, 30]]".formatted(point));
        IExpr partial = value("Pi + Total[Table[%s%s, {k, 0, 60}]]".formatted(term, point));
        if (claimed.isNumber()) {
          assertThat(symja.agree(claimed, partial, 20)).as(term + point).isTrue();
          answered++;
        }
      }
    }
    assertThat(answered).isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(k - m)*x^k/k!", "Binomial[k, 3]*x^k/k!", "x^k/(k + m)!"})
  void exponentialTailsMayStartLeftOfZero(String term) {
    symja.evaluate("form = Sum[%s, {k, m, Infinity}]".formatted(term));
    for (int m = -2; m <= 3; m++) {
      String point = " /. {m -> %d, x -> 1/7}".formatted(m);
      IExpr partial = value("Total[Table[%s%s, {k, %d, 40}]]".formatted(term, point, m));
      assertThat(symja.agree(value("form" + point), partial, 20)).as(term + point).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[Binomial[n, k]*FactorialPower[k, r], {k, 0, n}] /. {n -> 5, r -> 3} | 240",
        "Simplify[Sum[x^k/(k + r)!, {k, 0, n}] /. {n -> 2, r -> 1, x -> 3}] | 4",
        "Limit[Sum[(-1)^k/k!, {k, 0, n}], n -> Infinity] | 1/E",
        "Abs[N[Sum[(-1)^k/(2*k + 1)!!, {k, 0, n}] /. n -> 3, 20] - 76/105] < 10^-15 | True",
        "D[Sum[Binomial[n, k]*Binomial[k, r]*x^k, {k, 0, n}], x] /. {n -> 3, r -> 1, x -> 2} | 63",
        "(d = Sum[(-1)^k/k!, {k, 0, n}]; Head[Sum[Evaluate[d]/n, {n, 1, m}]]) | Sum",
        "Limit[Sum[CatalanNumber[k]/4^k, {k, 0, n}], n -> Infinity] | 2",
        "Limit[Sum[x^k/k!, {k, 0, n}], n -> Infinity]               | E^x",
        "Limit[Gamma[n, 2]/Gamma[n], n -> Infinity]                 | 1",
        "Sum[Binomial[n, 5*k], {k, 0, n}] /. n -> 10                | 254",
        "Sum[(-1)^k*(x/2)^(2*k)/k!^2, {k, 0, Infinity}]             | BesselJ[0, x]",
        "Sum[Cos[k*x]/k!, {k, 0, Infinity}]                         | E^Cos[x]*Cos[Sin[x]]",
        "Sum[Binomial[2*k, k]^2/32^k, {k, 0, Infinity}]             | Sqrt[Pi]/Gamma[3/4]^2"
      })
  void answersCanBeWorkedWith(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(symja.text(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"k*Binomial[2*k, k]*(x/2)^k", "x^k/(2*k - 4)!", "x^k/k!^2", "k*x^k/k!"})
  void aSeriesFromASymbolIsRightOrExcludesItsStart(String term) {
    symja.evaluate("form = Sum[%s, {k, m, Infinity}]".formatted(term));
    for (int m = -2; m <= 4; m++) {
      IExpr value = value("form /. {m -> %d, x -> 1/7}".formatted(m));
      IExpr partial = value("Total[Table[%s /. x -> 1/7, {k, %d, 60}]]".formatted(term, m));
      assertThat((m < 2 && value.equals(S.Undefined)) || symja.agree(value, partial, 20))
          .as("%s from %d gave %s", term, m, value)
          .isTrue();
    }
  }

  @Test
  void aSumWithErfKeepsItsDigitsFarOut() {
    // From mpmath: exp(49)·erfc(7).
    IExpr value = value("Sum[x^k/Gamma[k/2 + 1], {k, 0, Infinity}] /. x -> -7.");
    assertThat(value.evalf()).isCloseTo(0.07980005432915293, Assertions.within(1e-15));
  }

  @Test
  void aPartialSumOfTheExponentialSeriesTakesDecimals() {
    IExpr value = value("Sum[x^k/k!, {k, 0, n}] /. {n -> 200, x -> 0.5}");
    assertThat(value.evalf()).isCloseTo(Math.exp(0.5), Assertions.within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k!",
        "Binomial[2*k, k]/4^k",
        "(-1)^k*4^k/Binomial[2*k, k]",
        "Binomial[2*k, k]/3^k"
      })
  void aDivergentSeriesIsReported(String term) {
    assertThat(symja.evaluate("Sum[" + term + ", {k, 0, Infinity}]").isAST(S.Sum)).isTrue();
    assertThat(symja.messages()).singleElement().asString().contains("does not converge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[Binomial[n, k]*2^k, {k, 0, Infinity}]      | 3^n",
        "Sum[(-1)^k*Binomial[n, k], {k, 0, Infinity}]   | Piecewise[{{1, n == 0}}, 0]",
        "Sum[Binomial[n, k]^2, {k, 0, Infinity}]        | Binomial[2*n, n]",
        "Sum[x^k/k!, {k, -Infinity, Infinity}]          | E^x",
        "Sum[Binomial[2*k, k]*Cos[k*t]/4^k, {k, 0, Infinity}, GenerateConditions -> True][[2]] /. t"
            + " -> 1 | True",
        "Sum[Binomial[2*k, k]*x^k, {k, 0, Infinity}, GenerateConditions -> True] |"
            + " ConditionalExpression[1/Sqrt[1 - 4*x], Abs[x] < 1/4]"
      })
  void regionsAndEndingsShow(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(symja.text(expected));
  }
}
