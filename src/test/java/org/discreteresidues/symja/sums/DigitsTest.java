package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** Closed forms whose terms cancel, overflow or hide a pole. */
class DigitsTest {
  private final TestEngine symja = new TestEngine();

  /** The values are mpmath's at 60 digits, or the leading term of an integral. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "N[Sum[1/(k^2 + 1), {k, 10^15, Infinity}]]; 1/10^15",
        "N[Sum[1/(k^2 + 1), {k, 10^16, 10^17}]]; 9/10^17",
        "N[Sum[1/(k^2 + 1), {k, 1, Infinity}] - Sum[1/(k^2 + 1), {k, 1, 10^20}]]; 1/10^20",
        "N[Sum[1/(k^2 + 1)^4, {k, 10^4, Infinity}]]; 14290714507736473/10^45",
        "N[Sum[1/(k*(12*k + 1)), {k, 1, Infinity}]]; 0.12931033647404047",
        "N[HarmonicNumber[10^40 + 10^5] - HarmonicNumber[10^40]]; 1/10^35",
        "N[Sum[1/k^100, {k, 1, Infinity}] - 1]; 1/2^100",
        "N[Product[1 + 1/(k^3 + k + 1), {k, 1, n}] /. n -> 100]; 1.5596571035611507",
        "N[Product[1 + (-1)^k/(2*k), {k, 1, 30000}]]; 0.5393593430256657",
        "N[Product[4*k^2/(4*k^2 - 1), {k, 1, 10^9}]]; 1.5707963264021975",
        "Product[1 + 0.25/k^2, {k, 1, 500000}]; 1.4650516508113588",
        "Sum[1/(k^2 + 0.0001)^3, {k, 1, Infinity}]; 1.0170418988272633",
        "Sum[1./(k^20*(k + 1)^20), {k, 1, Infinity}]; 95367431667976138/10^23",
        "Sum[k, {k, 1, 2000, 0.5}]; 3999*2001/2",
        "Sum[k, {k, 1, 200000, 0.5}]; 399999*200001/2"
      })
  void machineNumbersAreRightToTheirLastDigits(String call, String value) {
    IExpr answer = symja.evaluate(call);
    assertThat(symja.messages()).isEmpty();
    assertThat(answer.isInexactNumber()).as("%s", answer).isTrue();
    assertThat(symja.agree(answer, symja.evaluate(value), 15)).as("%s", answer).isTrue();
  }

  @Test
  void aTinyImaginaryPartIsNotTakenForZero() {
    String term = "1/(k^2 + 1/10^32)";
    assertThat(
            symja.agree(
                symja.evaluate("Sum[" + term + ", {k, 1, n}] /. n -> 5"),
                symja.evaluate("Sum[" + term + ", {k, 1, 5}]"),
                40))
        .isTrue();
  }

  /** Wolstenholme's and Wilson's theorems, and a geometric sum's denominator. */
  @ParameterizedTest
  @Timeout(120)
  @ValueSource(
      strings = {
        "Mod[Numerator[Sum[1/k, {k, 1, 99990}]], 99991^2] === 0",
        "Mod[Numerator[Sum[a/k^2, {k, 1, 20010}] /. a -> 1], 20011] === 0",
        "Mod[Product[k + 1, {k, 1, 200001}], 200003] === 200002",
        "Denominator[Sum[(2/3)^k, {k, 1, 50000}]] === 3^50000",
        "Length[Sum[x^k, {k, 0, 3000}]] === 3001",
        "Sum[1/k, {k, -5, 50000}] === ComplexInfinity"
      })
  void aLongRangeGivesWhatAddingGives(String claim) {
    assertThat(symja.text(claim)).isEqualTo("True");
  }

  @Test
  void aLargeFactorialObeysWilsonOrStays() {
    assertThat(symja.text("Mod[10006!, 10007]")).isEqualTo("10006");
    assertThat(symja.text("NumberQ[Mod[1000002!, 1000003]]")).isEqualTo("False");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[1/((j - k)*(j - k + 1)), {j, 1, n}, {k, 1, Infinity}]",
        "Sum[1/((k + j)*(k + j + 1)), {j, 1, n}, {k, -Infinity, Infinity}]",
        "Sum[1/((3*k + 16)*(k - 3)*(k + 4)), {k, -n - 4, -4}]",
        "Product[(k + 1)/(k - 4), {k, 4 + n, 4, -1}]"
      })
  void aPoleInTheRangeShows(String call) {
    symja.evaluate("form = " + call);
    assertThat(symja.messages()).isEmpty();
    assertThat(TestEngine.isInfinite(symja.evaluate("form /. n -> 3"))).isTrue();
  }
}
