package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.Choices;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates are checked by substitution, and orders against the summability space. */
class HypergeometricFunctionsTest {
  private static final int TRIALS = Integer.getInteger("trials", 15);

  private final TestEngine symja = new TestEngine();
  private final Choices random = new Choices();

  private String term() {
    return String.join(
        "*",
        random.pick(
            "1",
            "k^3",
            "(k + a)",
            "1/(k + 4)",
            "1/(k - 3)^2",
            "1/((2*k + 1)*(2*k + 7))",
            "k/(k^2 + 1)"),
        random.pick(
            "k!",
            "1/k!",
            "Binomial[2*k, k]/4^k",
            "Binomial[a, k]",
            "Pochhammer[a, k]/(k + 2)!",
            "(3*k)!/(k!^3*27^k)"),
        random.pick("1", "(-1)^k", "2^k"));
  }

  private void requireZero(String expression, String point) {
    assertThat(symja.text("(" + expression + ") /. " + point)).as(expression).isEqualTo("0");
  }

  @Test
  void aTermIsTheDifferenceOfItsCertificatePlusItsRemainder() {
    for (int i = 0; i < TRIALS; i++) {
      symja.evaluate(
          "t = %s + %s; {g, h} = HypergeometricReduction[t, k]".formatted(term(), term()));
      requireZero("(g /. k -> k + 1) - g + h - t", "{k -> 12, a -> 17/29}");
      assertThat(symja.text("SummableQ[t, k]")).isEqualTo(symja.text("h === 0"));
    }
  }

  @Test
  void aPlantedDifferenceHasTheRemainderZero() {
    for (int i = 0; i < TRIALS; i++) {
      symja.evaluate("p = %s; t = (p /. k -> k + 3) - p".formatted(term()));
      assertThat(symja.text("HypergeometricReduction[t, k][[2]]")).isEqualTo("0");
      requireZero(
          "SummableQ[t, k, Certificate -> True] - Sum[p /. k -> k + j, {j, 0, 2}]",
          "{k -> 12, a -> 17/29}");
    }
  }

  /**
   * The leading terms of φ(k^3) cancel, so that k^4 is in the complement and a lower power is not.
   */
  @Test
  void theExceptionalDegreeIsReduced() {
    symja.evaluate(
        "p = k^5*Pochhammer[1/2, k]*Pochhammer[1/3, k]/(Pochhammer[1/4, k]*Pochhammer[67/12, k])");
    assertThat(symja.text("SummableQ[(p /. k -> k + 1) - p, k]")).isEqualTo("True");
    assertThat(symja.text("Length[SummabilitySpace[Table[p/k^j, {j, 0, 5}], k]]")).isEqualTo("5");
  }

  @Test
  void aTelescoperHasItsCertificateAndTheLeastOrder() {
    for (int i = 0; i < TRIALS; i++) {
      String t =
          String.join(
              "*",
              random.pick("1", "k", "1/(k + n + 1)", "(n - 2*k)", "1/(2*k + 1)"),
              random.pick(
                  "Binomial[n, k]",
                  "Binomial[n, k]^3",
                  "Binomial[2*n, k]*Binomial[n + k, k]",
                  "Binomial[n - k, k]",
                  "1/Binomial[n, k]"),
              random.pick("1", "(-1)^k", "a^k"));
      symja.evaluate(
          "t = %s; {l, g} = HypergeometricTelescoper[t, k, n, s, Certificate -> True]"
              .formatted(t));
      symja.evaluate("c = CoefficientList[l /. {n -> 31, a -> 17/29}, s]");
      symja.evaluate("shifts = Table[t /. n -> n + j, {j, 0, Length[c] - 1}]");
      requireZero("Total[c*shifts] - (g /. k -> k + 1) + g", "{n -> 31, k -> 7, a -> 17/29}");
      assertThat(symja.text("Length[SummabilitySpace[shifts, k]]")).as(t).isEqualTo("1");
    }
  }

  /** Σ Binomial[n, k]^p has a recurrence of the order ⌈p/2⌉ (Franel; Straub and Zudilin). */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void franelsSumsHaveHalfTheOrder(int p) {
    assertThat(
            symja.text(
                "Exponent[HypergeometricTelescoper[Binomial[n, k]^%d, k, n, s] /. n -> 31, s]"
                    .formatted(p)))
        .isEqualTo(Integer.toString((p + 1) / 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[n, k]^2*Binomial[n + k, k]^2, {k, 0, n}",
        "(-1)^k*Binomial[n, k], {k, 0, n}",
        "Binomial[n, k]^3, {k, 2, n - 1}",
        "Binomial[2*n, k]*2^k, {k, 0, n}",
        "Binomial[n, k]^2, {k, 0, Floor[n/2]}",
        "Binomial[n - k, k]^2, {k, 0, n + 3}",
        "1/Binomial[n, k]^2, {k, 0, n}",
        "k!, {k, 0, 2*n}",
        "1/(k + n)^2, {k, 1, n}"
      })
  void aRecurrenceDeterminesItsSumFromTheFirstValueOn(String arguments) {
    symja.evaluate(
        "r = SumRecurrence[%s, y[n]]; Clear[sum]; sum[m_] := Sum @@ ({%s} /. n -> m)"
            .formatted(arguments, arguments));
    assertThat(symja.messages()).isEmpty();
    symja.evaluate("equations = Join[Table[First[r], {n, 0, 9}], Rest[r]]");
    symja.evaluate("rows = Map[Subtract @@ # &, DeleteCases[equations, True]]");
    assertThat(symja.text("Union[rows /. y -> sum]")).isEqualTo("{0}");
    symja.evaluate("unknowns = Union[Cases[rows, y[_], Infinity]]");
    int determined =
        symja
            .evaluate("Length[RowReduce[Outer[Coefficient, rows, unknowns]] /. {0 ..} -> Nothing]")
            .toIntDefault();
    assertThat(determined)
        .isEqualTo(symja.evaluate("Length[unknowns]").toIntDefault())
        .isGreaterThanOrEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SummableQ[k!/(k + 10^30), k]                              | False",
        "SummableQ[k!*(1/(k + 1/2) - 1/(k + 1/2 + 10^30)), k]      | False",
        "SummableQ[Binomial[a, k]*(1/(2*k + 1) + 1/(2*k + 1 + 2*10^30)), k] | False",
        "SummableQ[(k + 10^30)*(k + 10^30)!, k]                    | True",
        "SummableQ[(k + 10^30)! - k!, k]                           | True",
        "SummableQ[(k + 10^30)! + k!, k]                           | False",
        "SummableQ[Gamma[2*k] - 4^k*Gamma[k]*Gamma[k + 1/2]/(2*Sqrt[Pi]), k] | True",
        "SummabilitySpace[{Gamma[k + a], Pochhammer[a, k]}, k]     | {{1,-Gamma[a]}}",
        "SummableQ[Binomial[n + 1, k]/2 - Binomial[n, k], k]       | True",
        "HypergeometricTelescoper[Binomial[n, k]/(n*k + 1), k, n, s] | None"
      })
  void verdicts(String call, String expected) {
    assertThat(symja.text(call)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HypergeometricReduction[(k^2)!, k]                   | is not hypergeometric in k",
        "HypergeometricTelescoper[k!*n^k, k, n, s]            | n^k is not hypergeometric in k and"
            + " n",
        "HypergeometricTelescoper[k!, k, k, s]                | must differ",
        "SumRecurrence[Binomial[n, k], {k, 0, m}, y[n]]       | is not linear in n alone",
        "SumRecurrence[Binomial[n, k]/k, {k, 0, n}, y[n]]     | has a pole in the range",
        "SumRecurrence[Binomial[n + k, k], {k, 0, Infinity}, y[n]] | does not vanish",
        "SumRecurrence[Binomial[n, k], {k, 0, n}, y]          | must name the sequence"
      })
  void badInputGetsOneMessage(String call, String cause) {
    symja.evaluate(call);
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
