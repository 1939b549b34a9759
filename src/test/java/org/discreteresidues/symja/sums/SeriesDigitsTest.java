package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The digits of rational series and products, found without roots. The decimals are PARI/GP's. */
class SeriesDigitsTest {
  private final TestEngine symja = new TestEngine();

  private Apcomplex digits(String code) {
    return Expressions.apcomplex(symja.evaluate(code)).orElseThrow();
  }

  /** The first is mpmath's value, and the others are sums of two terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N[Product[1 + 1/(10^20*k^2), {k, 1, Infinity}], 30] | 1.00000000000000000001644934067 |"
            + " 29",
        "Sum[k^6*z^k, {k, 1, n}] /. {z -> 0.99, n -> 2} | 63.716400000000000 | 13",
        "Sum[k^20/2^k, {k, 1, n}] /. n -> 2. | 262144.50000000000 | 13"
      })
  void aFormThatCancelsStillHasItsDigits(String code, String decimal, int count) {
    requireAgreement(digits(code), new Apfloat(decimal), count);
  }

  private static void requireAgreement(Apcomplex found, Apcomplex expected, int digits) {
    Apcomplex gap = new Precision(digits + 10).subtract(found, expected);
    assertThat(Precision.isNegligible(gap, expected, digits - 1))
        .as("%s for %s", found, expected)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[1/(k^3 + k + 3), {k, 1, Infinity}] |"
            + " 3.4485550023402957645655241985287386277798075284008161616177679278982310965977310476340e-1",
        "Sum[(k - 7)/(3*k^5 - 40*k^2 + 1), {k, -6, Infinity}] |"
            + " -6.5266090635505901779963799866211155562908574103650607904377612623978115803040752187217e0",
        "Sum[k^2/(k^3 + 2)^3, {k, 0, Infinity}] |"
            + " 4.1479481725855200279486150947135709743890336203946570098341588384927965305752913812477e-2",
        "Sum[1/(k^25 + 90*k^24 + 7), {k, 50, Infinity}] |"
            + " 3.2118525112043487660654327779122535918577399021976095993373473662485488721116618431042e-43",
        "Sum[1/(k^3 + 10^9), {k, 1, Infinity}] |"
            + " 1.2086995761561369003960521717614447306136199229704746996669108128218488610438567409006e-6",
        "Product[1 + 1/(k^3 + k + 3), {k, 1, Infinity}] |"
            + " 1.3823260971195782200398806986984447988513755115989900795886771397836931135288918586279e0",
        "Product[1 - 50/(k^4 + 1), {k, 0, Infinity}] |"
            + " -5.9761792434912814126175440742541011530365972537628569238045410863389276421069538340167e2"
      })
  void aCallAndItsStoredFormHaveAllTheirDigits(String call, String decimal) {
    Apcomplex expected = new Apfloat(decimal);
    requireAgreement(digits("N[" + call + "]"), expected, 16);
    requireAgreement(digits("N[" + call + ", 80]"), expected, 80);
    requireAgreement(digits("N" + call.replace("}]", "}, WorkingPrecision -> 80]")), expected, 80);
    requireAgreement(digits("With[{stored = " + call + "}, N[stored, 80]]"), expected, 80);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[1/k^2, {k, 1, Infinity}] | Pi^2/6",
        "Sum[1/(k*(k + 1)*(k + 2)), {k, 1, Infinity}] | 1/4",
        "Product[1 - 1/k^3, {k, 2, Infinity}] | Cosh[Sqrt[3]*Pi/2]/(3*Pi)",
        "RootSum[#^2 - 1/4 &, PolyGamma[0, 1 - #] &] | 2 - 2*EulerGamma - 4*Log[2]"
      })
  void manyDigitsAreThoseOfTheClassicalValue(String call, String value) {
    requireAgreement(digits("N[" + call + ", 500]"), digits("N[" + value + ", 510]"), 500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[1/((k - 5)*(k^3 + 2)), {k, 1, Infinity}]",
        "Sum[k^2/(k^3 + 2), {k, 1, Infinity}]",
        "Product[1 + k^2/(k^3 + 2), {k, 1, Infinity}]"
      })
  void aPoleOrDivergenceGivesNoNumber(String call) {
    assertThat(symja.evaluate("N[" + call + ", 70]").isDirectedInfinity()).isTrue();
  }
}
