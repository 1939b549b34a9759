package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apfloat;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Series with harmonic numbers. The decimals are mpmath's, from the terms alone. */
class HarmonicSeriesTest {
  private final TestEngine symja = new TestEngine();

  private IExpr value(String code) {
    return new Comparisons(symja).answer(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HarmonicNumber[k]/k^4 | 1.133478915132813660797011018",
        "HarmonicNumber[k]/k^9 | 1.003032287235236582548413067",
        "HarmonicNumber[k]^3/k^3 | 2.30095455170052503980642277",
        "HarmonicNumber[k]*HarmonicNumber[k, 2]/k^3 | 1.471692636491807186634914553",
        "HarmonicNumber[k, 2]/k^5 | 1.046924401724676082345723014",
        "HarmonicNumber[k]^2/(k*(k + 2)) | 3.125552388163504646335814826",
        "HarmonicNumber[2*k]/k^2 | 3.305656483688884284849279944",
        "HarmonicNumber[k]/(2*k + 1)^2 | 0.3933274645650108632376719942",
        "HarmonicNumber[k]/(3*k + 1)^2 | 0.196516308968177764468121408",
        "HarmonicNumber[k - 1/2]/k^2 | 1.926836339772874483949923847",
        "PolyGamma[1, k]/k | 2.404113806319188570799476323",
        "PolyGamma[1, k]^2 | 3.606170709478782856199214485",
        "(HarmonicNumber[2*k] - HarmonicNumber[k] - Log[2])/k | -0.342014019505911793569105057",
        "(-1)^k*HarmonicNumber[k]/k | -0.5822405264650125059026563202",
        "(-1)^k*HarmonicNumber[k]/k^3 | -0.8592471579285906155399099395",
        "(-1)^k*HarmonicNumber[k]^2/k^3 | -0.8007016458915982000535498473",
        "(-1)^k*HarmonicNumber[k, 2]/k^5 | -0.9654849079769829623423130378",
        "(-1)^k*HarmonicNumber[2*k]/k | -0.9079705383005911666284838476",
        "(-1)^k*HarmonicNumber[k]/(2*k + 1) | -0.1728274509745820501957409342",
        "(-1)^k*HarmonicNumber[k, 2]/(2*k + 1) | -0.191368427106631679889598556",
        "x^k*HarmonicNumber[k/2] | 0.3014701807377866339059478845",
        "x^k*HarmonicNumber[k]/k^2 | 0.3221669427586387856801878278",
        "x^k*HarmonicNumber[k]/k^3 | 0.3028634569033769691589294677",
        "x^k*HarmonicNumber[k]^3 | 0.7998880946001291299171514369",
        "x^k*k*HarmonicNumber[k]*HarmonicNumber[k, 2] | 0.8957174637201554426339240869",
        "x^k*HarmonicNumber[2*k]/(k + 1) | 0.2901395848515688302249115323",
        "(-x)^k*HarmonicNumber[k]^2/k | -0.2143360629874008534263971903"
      })
  void eulerSumsAndGeneratingFunctionsClose(String term, String digits) {
    String call = "Sum[" + term + ", {k, 1, Infinity}]";
    assertThat(Comparisons.isClosed(value(call))).as(call).isTrue();
    IExpr expected = F.num(new Apfloat(digits, 45));
    assertThat(symja.agree(value("N[" + call + " /. x -> 2/7, 35]"), expected, 26))
        .as(call)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[(j - k)/(j + k)^3, {j, 1, Infinity}, {k, 1, Infinity}] | -1/2",
        "Sum[(j - k)/(j + k)^3, {k, 1, Infinity}, {j, 1, Infinity}] | 1/2",
        "Sum[1/(j^2*k), {k, 1, Infinity}, {j, k + 1, Infinity}] | Zeta[3]",
        "Sum[1/(j*k*(j + 2*k)), {j, 1, Infinity}, {k, 1, Infinity}] | 11/8*Zeta[3]",
        "Sum[(-1)^(j + k)/(j*k*(j + k)), {j, 1, Infinity}, {k, 1, Infinity}] | Zeta[3]/4",
        "Sum[(-1)^(j + k)/(j + k), {j, 1, Infinity}, {k, 1, Infinity}] | Log[2] - 1/2"
      })
  void theOrderOfAnIteratedSeriesIsKept(String call, String expected) {
    assertThat(symja.agree(value(call), value(expected), 30)).as(call).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HarmonicNumber[k]/k",
        "(-1)^k*HarmonicNumber[k]",
        "2^k*HarmonicNumber[k]/k^5",
        "PolyGamma[1, k]",
        "Sqrt[k]",
        "1/Sqrt[k + 1]",
        "k^(-1/3) + k^(-3/2)"
      })
  void aDivergentSeriesGetsNoValue(String term) {
    assertThat(symja.text("Sum[" + term + ", {k, 1, Infinity}]")).startsWith("Sum[");
    assertThat(symja.messages()).singleElement().asString().contains("converge");
  }

  /** Each converges, and has parts that do not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Product[E^(1/k)*k/(k + 1), {k, 1, Infinity}]",
        "Product[(1 + x/k)*E^(-x/k), {k, 1, Infinity}]",
        "Product[2^Cos[1/k]/2, {k, 1, Infinity}]",
        "Product[If[k == 1, 1, 2]/2, {k, 1, Infinity}]",
        "Product[1.5^(1 + 1/k^2)/1.5, {k, 1, Infinity}]",
        "Product[(-2)^(1 + 1/2^k)/(-2), {k, 1, Infinity}]",
        "Sum[Log[1 + 1/k] - Sin[1/k], {k, 1, Infinity}]",
        "Sum[1/k - ArcTan[1/k], {k, 1, Infinity}]",
        "Product[E^(1/(2*k))/Sqrt[1 + 1/k], {k, 1, Infinity}]",
        "Product[(1 + Sin[1/k])*k/(k + 1), {k, 1, Infinity}]",
        "Sum[1/Sqrt[k] - 1/Sqrt[k + 1], {k, 1, Infinity}]"
      })
  void aCallIsNotSplitIntoPartsThatDiverge(String call) {
    assertThat(value(call).head()).isEqualTo(symja.parse(call).head());
  }

  @Test
  void aFactorThatTendsToZeroDecidesOnlyBesideOnesThatConverge() {
    assertThat(symja.text("Product[Cos[1/k]*k/(k + 1), {k, 1, Infinity}]")).isEqualTo("0");
    assertThat(symja.text("Product[f[k]*k/(k + 1), {k, 1, Infinity}]")).startsWith("Product[");
    assertThat(symja.messages()).singleElement().asString().contains("diverge by themselves");
  }

  @Test
  void aRealSumIsWrittenInRealConstants() {
    assertThat(symja.text("Sum[(-1)^k*HarmonicNumber[k, 2]/(2*k + 1), {k, 1, Infinity}]"))
        .contains("Im[PolyLog[3,")
        .doesNotContain("I*2", "I*4");
    assertThat(symja.text("Sum[x^k*HarmonicNumber[k/2], {k, 1, Infinity}]"))
        .doesNotContain("Harmonic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HarmonicNumber[k]*x^k/k^2 | x -> 1, Direction -> 1 | 2*Zeta[3]",
        "HarmonicNumber[k]*x^k/k^3 | x -> 1, Direction -> 1 | Pi^4/72",
        "HarmonicNumber[k]*x^k/k^3 | x -> 0 | 0",
        "HarmonicNumber[k]/(k + x)^2 | x -> 0 | 2*Zeta[3]"
      })
  void aLimitGivesTheValueThatAFormLacks(String term, String point, String expected) {
    assertThat(value("Limit[Sum[%s, {k, 1, Infinity}], %s]".formatted(term, point)))
        .isEqualTo(value(expected));
  }

  @Test
  void aSeriesThatEndsIsAddedUp() {
    assertThat(symja.text("Sum[Binomial[3, k]*HarmonicNumber[k], {k, 0, Infinity}]"))
        .isEqualTo("28/3");
  }

  @Test
  void anIrreducibleSumStays() {
    assertThat(value("Sum[HarmonicNumber[k, 2]/k^6, {k, 1, Infinity}]").head()).hasToString("Sum");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HarmonicNumber[k]*x^k | Abs[x] < 1",
        "HarmonicNumber[k]*x^k/k^2 | Abs[x] <= 1",
        "PolyGamma[1, k]*x^k | Abs[x] <= 1 && x != 1",
        "1/k^s | Re[s] > 1"
      })
  void theRegionOfConvergenceIsNamed(String term, String region) {
    IExpr answer = value("Sum[" + term + ", {k, 1, Infinity}, GenerateConditions -> True]");
    assertThat(answer.second()).isEqualTo(value(region));
  }
}
