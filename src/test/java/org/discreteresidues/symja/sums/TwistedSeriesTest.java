package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** Infinite sums of powers, waves and logarithms. The values are the classical ones. */
class TwistedSeriesTest {
  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k^2/2^k; 1; 6",
        "x^k/k; 1; -Log[1 - x]",
        "x^k/k^3; 1; PolyLog[3, x]",
        "(-1)^k*x^(2*k + 1)/(2*k + 1); 0; ArcTan[x]",
        "x^(2*k + 1)/(2*k + 1); 0; ArcTanh[x]",
        "(4/(8*k + 1) - 2/(8*k + 4) - 1/(8*k + 5) - 1/(8*k + 6))/16^k; 0; Pi",
        "Sin[k]/k; 1; (Pi - 1)/2",
        "Cos[k]/k^2; 1; Pi^2/6 - Pi/2 + 1/4",
        "Sin[k]^2/k^2; 1; (Pi - 1)/2",
        "Cos[k*x]/k; 1; -Log[2*Sin[x/2]]",
        "Sin[(2*k + 1)*x]/(2*k + 1); 0; Pi/4",
        "Cos[k*x]/(k^2 + 1); 1; Pi*Cosh[Pi - x]/(2*Sinh[Pi]) - 1/2",
        "Fibonacci[k]/2^k; 1; 2",
        "Fibonacci[k]*x^k; 0; x/(1 - x - x^2)",
        "Mod[k, 2]/k^2; 1; Pi^2/8",
        "1/k - Log[1 + 1/k]; 1; EulerGamma",
        "Log[1 - 1/k^2]; 2; -Log[2]",
        "2^k/((2^k + 1)*(2^(k + 1) + 1)); 0; 1/2"
      })
  void aRealSeriesHasItsValueAndNoI(String term, int start, String value) {
    IExpr form = comparisons.answer("form = Sum[%s, {k, %d, Infinity}]".formatted(term, start));
    assertThat(Expressions.contains(form, IExpr::isComplex)).as("%s", form).isFalse();
    IExpr wanted = symja.evaluate(value + " /. x -> 2/7");
    assertThat(symja.agree(symja.evaluate("form /. x -> 2/7"), wanted, 30)).as("%s", form).isTrue();
  }

  /** These terms fall so fast that 300 of them give 30 digits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(2^k*(3*k + 1))",
        "(-1/2)^k/(5*k + 2)",
        "1/(3^k*(k^2 + 1))",
        "1/(2^k*(k^3 + 2))",
        "Sin[k]/(2^k*(k + 1)^2)",
        "(I/2)^k/(2*k - 7)",
        "LucasL[k]/(3^k*(k + 1))",
        "Floor[k/3]/2^k"
      })
  void aQuickSeriesEqualsItsFirstTerms(String term) {
    IExpr form = comparisons.answer("Sum[" + term + ", {k, 0, Infinity}]");
    assertThat(Comparisons.isClosed(form)).as("%s", form).isTrue();
    IExpr partial = symja.evaluate("Total[Table[N[" + term + ", 45], {k, 0, 300}]]");
    assertThat(symja.agree(form, partial, 30)).as("%s", form).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(-2)^k",
        "I^k",
        "Sin[k]",
        "k*Cos[k]/(k + 1)",
        "(-2)^k/k^5",
        "x^k + x^-k",
        "(-1)^k*Fibonacci[k]"
      })
  void aSeriesWithoutALimitIsReported(String term) {
    assertThat(symja.text("Sum[" + term + ", {k, 1, Infinity}]")).startsWith("Sum[");
    assertThat(symja.messages()).singleElement().asString().contains("does not converge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2^k/k^9; Infinity",
        "3^k - 4^k; -Infinity",
        "Sin[k]^2/k; Infinity",
        "Log[1 + 1/k]; Infinity"
      })
  void aSeriesThatGrowsIsInfinite(String term, String value) {
    assertThat(symja.text("Sum[" + term + ", {k, 1, Infinity}]")).isEqualTo(value);
  }

  /** The points are 1/2, −1, 1 and 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k*x^k; {True,False,False,False}",
        "x^k/k; {True,True,False,False}",
        "x^k/k^2; {True,True,True,False}",
        "1/(k*x^k); {False,True,False,True}"
      })
  void theRegionOfConvergenceIsNamed(String term, String converges) {
    symja.evaluate(
        "region = Last[Sum[" + term + ", {k, 1, Infinity}, GenerateConditions -> True]]");
    assertThat(symja.text("Table[region /. x -> z, {z, {1/2, -1, 1, 2}}]")).isEqualTo(converges);
  }

  @Test
  void assumptionsSettleTheRegion() {
    assertThat(symja.text("Sum[k*x^k, {k, 1, Infinity}, Assumptions -> x > 1]"))
        .isEqualTo("Infinity");
    assertThat(
            symja.text(
                "Sum[x^k, {k, 0, Infinity}, Assumptions -> 0 < x < 1, GenerateConditions -> True]"))
        .isEqualTo("1/(1 - x)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[x^k/k^2, {k, 1, Infinity}], x -> 1; Pi^2/6",
        "Sum[1/(k*2^k), {k, 1, n}], n -> Infinity; Log[2]",
        "Sum[k*x^k, {k, 1, n}], x -> 1; n*(n + 1)/2",
        "n*3^n*Sum[1/(k*3^k), {k, n, Infinity}], n -> Infinity; 3/2",
        "Sum[Sin[k]/k, {k, 1, n}], n -> Infinity; (Pi - 1)/2",
        "Sum[Sin[Pi*k/n]/n, {k, 1, n}], n -> Infinity; 2/Pi",
        "Sum[Log[k/n]/n, {k, 1, n}], n -> Infinity; -1",
        "Sum[Fibonacci[k], {k, 1, n}]/Fibonacci[n], n -> Infinity; GoldenRatio^2",
        "Sum[Floor[k/3], {k, 1, n}]/n^2, n -> Infinity; 1/6"
      })
  void theFormsHaveTheirLimits(String arguments, String value) {
    IExpr limit = comparisons.answer("Limit[" + arguments + "] /. n -> 9");
    assertThat(symja.agree(limit, symja.evaluate(value + " /. n -> 9"), 30))
        .as("%s", limit)
        .isTrue();
  }
}
