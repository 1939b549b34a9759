package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** Finite sums with harmonic numbers, against their terms added one by one. */
class HarmonicSumsTest {
  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);

  private static Map<String, Rational> at(int n) {
    return Map.of("n", Rational.of(n), "a", Rational.of(17, 29), "x", Rational.of(2, 7));
  }

  private void requireAllValues(String call) {
    IExpr form = comparisons.closedForm(call);
    int before = comparisons.values();
    IntStream.rangeClosed(-1, 8).forEach(n -> comparisons.requireTermwiseValue(call, form, at(n)));
    assertThat(comparisons.values() - before).as(call).isGreaterThan(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HarmonicNumber[k]/k",
        "HarmonicNumber[k]^2/k + HarmonicNumber[k, 2]/k",
        "HarmonicNumber[k]*HarmonicNumber[k, 2]",
        "k^2*HarmonicNumber[2*k + 1]",
        "HarmonicNumber[k + a]/(k + a)",
        "HarmonicNumber[k - 1/2]",
        "HarmonicNumber[k/2]",
        "HarmonicNumber[Floor[k/2]]",
        "HarmonicNumber[Floor[k/2]]/(k*(k + 1))",
        "(-1)^k*k*HarmonicNumber[k]",
        "x^k*HarmonicNumber[k]",
        "HarmonicNumber[k - 1]/(k*(k + 2))",
        "Binomial[2*k, k]*HarmonicNumber[k]/4^k",
        "(-1)^k*Binomial[a, k]*HarmonicNumber[k]",
        "k*PolyGamma[1, k]",
        "PolyGamma[0, k]^2"
      })
  void aTermWithoutTheBoundIsReducedDegreeByDegree(String term) {
    requireAllValues("Sum[" + term + ", {k, 1, n}]");
    requireAllValues("Sum[" + term + ", {k, 3, 2*n + 1}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HarmonicNumber[n - k]",
        "HarmonicNumber[k]*HarmonicNumber[n - k]",
        "k*HarmonicNumber[n + k]",
        "HarmonicNumber[k]/(n + 1 - k)",
        "Binomial[n, k]*HarmonicNumber[k]",
        "(-1)^k*Binomial[n, k]*HarmonicNumber[k, 2]",
        "(-1)^k*Binomial[n, k]*HarmonicNumber[k]/(k + 1)",
        "(-1)^k*Binomial[n, k]*Binomial[n + k, k]*HarmonicNumber[k]",
        "(1 + 2*(n - 2*k)*HarmonicNumber[k])*Binomial[n, k]^2",
        "(1 + 3*(n - 2*k)*HarmonicNumber[k])*Binomial[n, k]^3"
      })
  void aTermWithTheBoundIsSummedByARecurrence(String term) {
    requireAllValues("Sum[" + term + ", {k, 0, n}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[1/(j*k), {k, 1, n}, {j, 1, k}]",
        "Sum[1/(j + k), {k, 1, n}, {j, 1, n}]",
        "Sum[j/k, {j, 1, n}, {k, j, 2*j}]",
        "Sum[1/k, {j, 1, n}, {k, 1, j, 2}]",
        "Sum[(-1)^k/k, {j, 1, n}, {k, 1, j}]",
        "Sum[1/(j*k*(k + 1)), {k, 1, n}, {j, 1, k/2}]",
        "Sum[1/k^2, {j, 1, n}, {k, 1, Floor[j/2]}]",
        "Sum[1/(i*j*k), {i, 1, n}, {j, i + 1, n}, {k, j + 1, n}]"
      })
  void nestedRationalSumsGoThroughToTheEnd(String call) {
    IExpr form = comparisons.closedForm(call);
    IntStream.rangeClosed(0, 9).forEach(n -> comparisons.requireValue(call, form, at(n)));
    assertThat(comparisons.values()).isGreaterThan(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[HarmonicNumber[n + k], {k, 0, n}] | n -> -1",
        "Sum[HarmonicNumber[k]/k, {k, n, 2*n}] | n -> -1",
        "Sum[HarmonicNumber[k - 1]/k, {k, m, n}] | m -> 0, n -> -1"
      })
  void anEmptyRangeGivesZeroEvenAmongThePoles(String call, String point) {
    assertThat(symja.text(call + " /. {" + point + "}")).isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"HarmonicNumber[k]^2", "HarmonicNumber[k]/k", "k*PolyGamma[0, 2*k]"})
  void anIndefiniteSumHasTheTermForItsDifference(String term) {
    symja.evaluate("form = " + comparisons.closedForm("Sum[" + term + ", k]").fullFormString());
    IExpr step = symja.evaluate("(form /. k -> 8) - (form /. k -> 7)");
    assertThat(symja.agree(step, symja.evaluate(term + " /. k -> 7"), 25)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HarmonicNumber[k]/k^2",
        "Binomial[n, k]^3*HarmonicNumber[k]",
        "HarmonicNumber[k]*HarmonicNumber[2*k]",
        "1/HarmonicNumber[k]"
      })
  void aSumThatNeedsANewKindOfNestedSumStays(String term) {
    assertThat(comparisons.answer("Sum[" + term + ", {k, 1, n}]").head()).hasToString("Sum");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SummableQ[HarmonicNumber[k]^2, k] | True",
        "SummableQ[HarmonicNumber[k]/k, k] | False",
        "SummableQ[2*HarmonicNumber[k]/k - 1/k^2, k] | True",
        "SummableQ[2^k*HarmonicNumber[k], k] | False",
        "SummabilitySpace[{HarmonicNumber[k]/k, 1/k^2, HarmonicNumber[k]/k^2}, k] | {{1,-1/2,0}}"
      })
  void summabilityAllowsNoNewHarmonicNumber(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sqrt[HarmonicNumber[k]] | is no polynomial in harmonic numbers",
        "HarmonicNumber[k] + HarmonicNumber[k + 300] | more than 200 steps",
        "(HarmonicNumber[k] + HarmonicNumber[k - 1/2] + HarmonicNumber[2*k])/k^2 | related to each"
            + " other"
      })
  void whatCannotBeDecidedIsDeclined(String term, String cause) {
    assertThat(symja.text("SummableQ[" + term + ", k]")).startsWith("SummableQ[");
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
