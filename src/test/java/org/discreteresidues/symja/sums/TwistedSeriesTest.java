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

/**
 * Infinite sums of powers, waves and logarithms. The values are the classical ones, or mpmath's.
 */
class TwistedSeriesTest {
  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k^2/2^k; 1; 6",
        "3*x*x^k; 0; 3*x/(1 - x)",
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
        "Log[1 + x/k] - x/k; 1; -x*EulerGamma - LogGamma[1 + x]",
        "Log[1 + x/k] - x*Log[1 + 1/k]; 1; -LogGamma[1 + x]",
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
        "(0.28 + 0.96*I)^k",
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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Exp[x*k]; x > 0",
        "x^k/k; x < -1",
        "k*Exp[k*x]; Re[x] > 0",
        "(2 + I*x)^k; Element[x, Reals]",
        "Exp[I*x*k]; Element[x, Reals]"
      })
  void aSeriesThatDivergesInsideAssumingGetsNoValueOutside(String term, String assumption) {
    symja.evaluate("kept = Assuming[%s, Sum[%s, {k, 1, Infinity}]]".formatted(assumption, term));
    assertThat(symja.messages()).singleElement().asString().contains("does not converge");
    assertThat(symja.text("kept")).startsWith("Sum[");
  }

  /** At a jump each term is 0. The other values are of the square wave and of a hyperbolic sine. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sin[(2*k - 1)*Pi*x]/(2*k - 1); 1; 0",
        "k*Sin[k*x]/(k^2 + 1); 0; 0",
        "Sin[2*Pi*k*x]/k; 2.; 0",
        "Sin[(2*k - 1)*Pi*x]/(2*k - 1); 3/2; -Pi/4",
        "k*Sin[k*x]/(k^2 + 1); 7; Pi*Sinh[3*Pi - 7]/(2*Sinh[Pi])"
      })
  void aFourierSeriesIsRightAtItsJumpsAndBeyond(String term, String x, String value) {
    IExpr there = comparisons.answer("Sum[%s, {k, 1, Infinity}] /. x -> %s".formatted(term, x));
    assertThat(symja.agree(there, symja.evaluate(value), 30)).as("%s", there).isTrue();
  }

  /** In machine arithmetic these forms cancel, overflow, or meet a special value of LerchPhi. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^k/(k + 20); 0; 0.1; 0.055264537704544749",
        "x^k/(k^2 + 1); 0; 0; 1",
        "Exp[-0.05*k]; 0; 0; 20.504166493065889",
        "1/(k^4 + x^4); 1; 0.001; 1.0823232337101341",
        "1/(k^4 + x^4); 1; 1000.; 1.1102207345395916*^-9",
        "Log[1 + x^2/k^2]; 1; 300.; 934.93613653587243",
        "Cos[k*x]/(k + 1/2)^2; 1; 0.; 0.93480220054467931"
      })
  void aFormSurvivesItsValues(String term, int start, String x, String value) {
    IExpr there =
        comparisons.answer("Sum[%s, {k, %d, Infinity}] /. x -> %s".formatted(term, start, x));
    assertThat(symja.agree(there, symja.evaluate(value), 13)).as("%s", there).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x > 1 || x < -1",
        "Re[x] > 1",
        "Element[x, Primes]",
        "x == y && Re[y] > 1",
        "Element[x, Integers] && x > 0"
      })
  void anAssumptionThatIsNotUnderstoodShowsTheRegion(String assumption) {
    assertThat(
            symja.text("Sum[k*x^k, {k, 1, Infinity}, Assumptions -> " + assumption + "] /. x -> 2"))
        .isEqualTo("Undefined");
  }

  @Test
  void aSineOfWholeHalfTurnsIsZero() {
    assertThat(
            symja.text("Sum[Sin[Pi*k*x], {k, 1, Infinity}, Assumptions -> Element[x, Integers]]"))
        .isEqualTo("0");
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
        "a*Sum[1/(2^k*(k + a)), {k, 0, Infinity}], a -> 0; 1",
        "Sum[x^k/(k^2 + 1), {k, 0, Infinity}], x -> 1; (1 + Pi*Coth[Pi])/2",
        "Sum[Mod[k, 100], {k, 1, n}]/n, n -> Infinity; 99/2",
        "Product[(x - k + 1)/k, {k, 1, n}]/x, x -> 0; 1/9",
        "Log[Product[1 + a^4/k^4, {k, 1, Infinity}]]/a, a -> Infinity; Sqrt[2]*Pi",
        "Sum[a/((k + x)^2 + a^2), {k, -Infinity, Infinity}], a -> Infinity; Pi",
        "Sum[2*a/((2*Pi*k + x)^2 + a^2), {k, -Infinity, Infinity}], a -> Infinity; 1",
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
