package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.testing.Choices;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Finite and indefinite sums with factorials, against their terms added up by Symja. */
class HypergeometricSumsTest {
  private static final int TRIALS = Integer.getInteger("trials", 20);

  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);
  private final Choices random = new Choices();

  private static Map<String, Rational> at(int n, int m) {
    return Map.of(
        "n", Rational.of(n), "m", Rational.of(m), "x", Rational.of(2, 7), "a", Rational.of(17, 29));
  }

  private void requireAtEveryInteger(String call) {
    IExpr form = comparisons.closedForm(call);
    int before = comparisons.values();
    for (int n = -3; n <= 9; n++) {
      comparisons.requireTermwiseValue(call, form, at(n, 0));
    }
    assertThat(comparisons.values() - before).as(call).isGreaterThan(3);
  }

  @Test
  void plantedDifferencesTelescope() {
    for (int i = 0; i < TRIALS; i++) {
      String g =
          String.join(
              "*",
              random.pick("1", "k", "(k^2 + 1)/(2*k + 1)", "1/(k + 2)"),
              random.pick(
                  "k!",
                  "1/k!",
                  "Binomial[2*k, k]",
                  "Binomial[a, k]",
                  "Binomial[5, k]",
                  "1/Pochhammer[1/2, k]"),
              random.pick("1", "x^k", "(-1)^k", "1/(3*k)!", "CatalanNumber[k]"));
      requireAtEveryInteger(
          "Sum[%s - %s, {k, %s}]"
              .formatted(
                  g.replace("k", "(k + 1)"), g, random.pick("0, n", "2, 2*n", "n, 2*n + 1")));
    }
  }

  @Test
  void boundsNeedNotBeNatural() {
    for (int i = 0; i < TRIALS; i++) {
      String term =
          random.pick(
              "Binomial[n, k]*x^k",
              "Binomial[n, k]^2",
              "Binomial[a, k]*Binomial[x, n - k]",
              "Binomial[2*n, k]",
              "Binomial[n + 1, 2*k + 1]",
              "Binomial[n, k]/(k + 2)");
      requireAtEveryInteger(
          "Sum[%s*%s, {k, %s, %s}]"
              .formatted(
                  random.pick("1", "k", "(k^2 + 3)"),
                  term,
                  random.pick("0", "1", "2", "-1"),
                  random.pick("n", "n - 1", "n + 2")));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Gamma poles inside the range, which Symja's Binomial and Pochhammer pass in their own
        // way.
        "Binomial[n - k, k], {k, 0, n}",
        "(-1)^k*Binomial[k - n - 1, k]*x^k, {k, 0, 2*n}",
        "Pochhammer[-n, k]*x^k/k!, {k, 0, 2*n}",
        "(-1)^k*Binomial[n, k + a], {k, 0, n}",
        "(-1)^k*Binomial[40, k], {k, 0, n}",
        // Bounds with floors, and forms by parity.
        "Binomial[n, k], {k, 0, Floor[n/2]}",
        "k*Binomial[n, k], {k, Ceiling[n/2], n}",
        "(-1)^k*Binomial[n, k]^3, {k, 0, n}",
        "Binomial[n/2, k]*Binomial[n/2, n - k], {k, 0, n}",
        "Binomial[n, k], {k, 1, n, 2}",
        // Algebraic ratios.
        "Binomial[n + k, 2*k], {k, 0, n}",
        "Binomial[n - k, k]*x^k, {k, 0, Floor[n/2]}",
        "Binomial[n, 3*k], {k, 0, n}",
        "Binomial[n - 2*k, k], {k, 0, Floor[n/3]}",
        "Binomial[n, k]*Fibonacci[k], {k, 0, n}",
        "Binomial[n, k]*Sin[k*x], {k, 0, n}",
        // Partial sums that do not telescope.
        "(-1)^k*Binomial[n, k]/(k + 1)^2, {k, 0, n}",
        "1/Binomial[n, k], {k, 0, n}",
        "k*x^k/k!, {k, 2, n}",
        "Binomial[n, k]*k!, {k, 0, n}",
        // The other spellings.
        "(2*k)!!/(2*k + 1)!!, {k, 0, n}",
        "CatalanNumber[k]*CatalanNumber[n - k], {k, 0, n}",
        "Beta[k, a], {k, 1, n}",
        "(k + 1)^2*Product[j^2 + 1, {j, 1, k}], {k, 0, n}",
        "1/(k! + (k + 1)!), {k, 0, n}",
        "Binomial[n, k]*Sum[Binomial[k, j], {j, 0, k}], {k, 0, n}"
      })
  void formsHoldAtEveryInteger(String arguments) {
    requireAtEveryInteger("Sum[" + arguments + "]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[k, m], {k, m, n}",
        "1/Binomial[k, m], {k, m, n}",
        "k*k!, {k, m, n}",
        "(-1)^k*Binomial[n, k], {k, m, n}",
        "Binomial[n, k]*Binomial[k, m], {k, m, n}",
        "Binomial[2*k, k]/4^k, {k, m, n}",
        "k*Binomial[k, m], {k, m, n}",
        "Binomial[m, k]*Binomial[n, k], {k, 0, Min[m, n]}"
      })
  void formsHoldAtEveryPairOfIntegers(String arguments) {
    String call = "Sum[" + arguments + "]";
    IExpr form = comparisons.closedForm(call);
    for (int n = -2; n <= 7; n++) {
      for (int m = -3; m <= 6; m++) {
        comparisons.requireTermwiseValue(call, form, at(n, m));
      }
    }
    assertThat(comparisons.values()).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[n, k]*Binomial[k, m]*x^k, {k, 0, n}",
        "(-1)^k*Binomial[n, k]*Binomial[k, m], {k, 0, n}",
        "Binomial[k, m]*Binomial[n - k, m], {k, 0, n}",
        "Binomial[n, 2*k]*Binomial[k, m], {k, 0, Floor[n/2]}",
        "(-1)^k/Binomial[m, k], {k, 0, n}"
      })
  void formsSurviveNaturalParameters(String arguments) {
    String call = "Sum[" + arguments + "]";
    IExpr form = comparisons.closedForm(call);
    for (int n = 0; n <= 7; n++) {
      for (int m = 1; m <= 5; m++) {
        comparisons.requireTermwiseValue(call, form, at(n, m));
      }
    }
    assertThat(comparisons.values()).isGreaterThan(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[Binomial[n, k], {k, 0, n}]                 | Piecewise[{{0, n == -1}}, 2^n]",
        "Sum[k*Binomial[200000, k]/2^200000, {k, 0, 200000}] | 100000",
        "Sum[Binomial[200000, k]*x^k*(1 - x)^(200000 - k), {k, 0, 200000}] | 1",
        "Sum[Binomial[n, k]^2, {k, 0, n}]               | Binomial[2*n, n]",
        "Sum[(-1)^k*Binomial[a, k], {k, 0, n}]          | (-1)^n*Binomial[a - 1, n]",
        "Sum[(-1)^k*Binomial[2*n, k]^3, {k, 0, 2*n}]    | (-1)^n*(3*n)!/n!^3",
        "Sum[Binomial[a, k]*Binomial[x, n - k], {k, 0, n}] | Binomial[a + x, n]",
        "Sum[(-1)^k*Binomial[n, k], {k, 0, n}]          | Piecewise[{{1, n == 0}}, 0]",
        "Sum[Binomial[n, k], {k, 0, n}, Assumptions -> n >= 0] | 2^n",
        "Sum[k*k!, k]                                   | k!",
        "Sum[k*k!, {k, 1, 10^7}]                        | (10^7 + 1)! - 1"
      })
  void formsAreTheTextbooks(String call, String textbook) {
    assertThat(symja.text(call)).isEqualTo(symja.text(textbook));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[Binomial[n,k]^3,{k,0,n}]",
        "Sum[k!,{k,0,n}]",
        "Sum[k!,k]",
        "Sum[Binomial[n,k],{k,0,m}]"
      })
  void whatHasNoClosedFormStays(String call) {
    assertThat(symja.text(call)).isEqualTo(call);
    assertThat(symja.messages()).isEmpty();
  }

  @Test
  void aRecurrenceOfTooHighAnOrderIsDeclined() {
    assertThat(symja.evaluate("Sum[Binomial[n, k]/(11*k + n + 1), {k, 0, n}]").isAST(S.Sum))
        .isTrue();
    assertThat(symja.messages()).singleElement().asString().contains("order", "limit of 8");
  }
}
