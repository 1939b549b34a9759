package org.discreteresidues.symja.companions;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apfloat;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** NSum and NProduct. The decimals are mpmath's. */
class NumericIterationTest {
  private final TestEngine symja = new TestEngine();

  private IExpr value(String code) {
    return new Comparisons(symja).answer(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Log[k]/k^2 | 0.9375482543158437537025740946",
        "1/(k^(3/2) + 1) | 1.952020066256482069311530817",
        "(-1)^k*Log[k]/Sqrt[k] | 0.1932888316392827389646154594",
        "HarmonicNumber[k, 2]/k^6 | 1.021897096614780327741344769",
        "HarmonicNumber[k]/(k^2 + 1) | 1.792363426894272110843809758",
        "Sin[1/k]/k | 1.472828231956185296294947384"
      })
  void aSeriesWithoutAClosedFormHasItsDigits(String term, String digits) {
    IExpr expected = F.num(new Apfloat(digits, 45));
    String call = "NSum[" + term + ", {k, 1, Infinity}";
    assertThat(symja.agree(value(call + "]"), expected, 15)).as(call).isTrue();
    assertThat(symja.agree(value(call + ", WorkingPrecision -> 26]"), expected, 25))
        .as(call)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NSum[1/k^2, {k, 10}] | 1968329/1270080",
        "NSum[1/k^2, {k, 1, Infinity, 2}] | Pi^2/8",
        "NSum[2^k, {k, -Infinity, 0}] | 2",
        "NSum[1/(k^2 + 1), {k, -Infinity, Infinity}] | Pi*Coth[Pi]",
        "NSum[k, {k, 0.5, 2.5, 0.5}] | 15/2",
        "NSum[Sqrt[k + 1] - Sqrt[k], {k, 0, 10^12 - 1}] | 10^6",
        "NSum[1/(j^2*k^3), {j, 1, Infinity}, {k, 1, Infinity}] | Pi^2*Zeta[3]/6",
        "NSum[(-1)^k*Binomial[n, k]*HarmonicNumber[k]/n^(3/2), {n, 1, Infinity}, {k, 0, n}] |"
            + " -Zeta[5/2]",
        "NProduct[2^(1/k)/(1 + 1/k)^Log[2], {k, 1, Infinity}] | 2^EulerGamma",
        "NSum[(-30.)^k/k!, {k, 0, 200}] | E^-30",
        "NSum[I^k/k, {k, 1, Infinity}] | -Log[2]/2 + I*Pi/4",
        "NProduct[1 + 1/k, {k, 1, 10^9}] | 10^9 + 1",
        "NProduct[Cos[1/2^k], {k, 1, Infinity}] | Sin[1]",
        "NProduct[E^(1/k)/(1 + 1/k), {k, 1, Infinity}] | E^EulerGamma"
      })
  void everyKindOfRangeIsTaken(String call, String exact) {
    IExpr digits = value(call);
    assertThat(digits.isInexactNumber()).as("%s gave %s", call, digits).isTrue();
    assertThat(symja.agree(digits, value(exact), 14)).as("%s gave %s", call, digits).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NSum[(-1)^k*Binomial[60, k]*Log[k], {k, 1, 60}] | 2.086289084818335744",
        "NSum[(-40)^k/(k!*Sqrt[k]), {k, 1, Infinity}] | -2.306158338128854391",
        "NSum[Tanh[k - 200]/k^2, {k, 1, Infinity}] | -1.634933860958482339",
        "NSum[Sqrt[(k - 200)^2]/k^3, {k, 1, Infinity}] | 238.7714465442376098",
        "NSum[1/k^2 + E^(-(k - 5000)^2), {k, 1, Infinity}] | 3.41757127167487859",
        "NSum[k^(-3/2) + E^-400*400^k/k!, {k, 1, Infinity}] | 3.612375348685488343",
        "NSum[Max[k, 500]/k^3, {k, 1, Infinity}] | 601.0294515791304776",
        "NSum[Sqrt[10^6 - k], {k, 1, 10^6}] | 666666166.4588221084",
        "NSum[(-1)^k*Sqrt[k], {k, 1, 10^9}] | 15811.00819998213405",
        "NSum[Sqrt[k]*0.999^k, {k, 1, Infinity}] | 28003.72862776822816",
        "NSum[E^-Sqrt[k], {k, 1, Infinity}] | 1.670406817966339721",
        "NSum[Binomial[10, k]*HarmonicNumber[k], {k, 0, Infinity}] | 2289.565079365079365",
        "NProduct[Cos[5/k], {k, 1, 2000}] | 0.0003433138872994761488"
      })
  void termsMayCancelOrChangeLate(String call, String digits) {
    IExpr found = value(call);
    assertThat(found.isReal()).as("%s gave %s", call, found).isTrue();
    assertThat(symja.agree(found, F.num(new Apfloat(digits, 45)), 15))
        .as("%s gave %s", call, found)
        .isTrue();
  }

  @Test
  void aFactorOfZeroMakesTheProductZero() {
    assertThat(value("NProduct[1 - 8/k^(3/2), {k, 1, Infinity}]").isZero()).isTrue();
  }

  @Test
  void theVariableIsLocal() {
    value("k = 5");
    assertThat(symja.agree(value("NSum[1/k^2, {k, 1, Infinity}]"), value("Pi^2/6"), 15)).isTrue();
    assertThat(symja.text("k")).isEqualTo("5");
    value("Clear[k]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NSum[Log[k]/k, {k, 1, Infinity}] | does not converge",
        "NSum[a/k^2, {k, 1, Infinity}] | a has no numeric value",
        "NSum[1/k^2, {k, 1, n}] | is not numeric",
        "NSum[Log[k]/(k - 5)^2, {k, 1, Infinity}] | no finite number at k = 5",
        "NSum[1/k^2, k] | is not a range",
        "NSum[1/k^2] | A term and a range",
        "NSum[1/k^2, {k, 1, Infinity}, WorkingPrecision -> -3] | WorkingPrecision is a number of"
            + " digits",
        "NProduct[k, {k, 1, 3}, Colour -> 1] | is not an option",
        "NSum[1/Prime[k]^2, {k, 1, Infinity}] | cannot be extrapolated"
      })
  void badInputGetsOneMessage(String call, String cause) {
    assertThat(symja.evaluate(call).head()).hasToString(call.substring(0, call.indexOf('[')));
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
