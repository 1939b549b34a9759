package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.testing.Choices;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** Ranges inside ranges, short symbolic ones and steps, against the plain sum at every integer. */
class NestedRangesTest {
  private static final int TRIALS = Integer.getInteger("trials", 60);

  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);
  private final Choices random = new Choices();

  private void compareEverywhere(String call, IExpr form) {
    for (int n = -3; n <= 7; n++) {
      for (int m : call.matches(".*\\bm\\b.*") ? List.of(-2, 0, 1, 3, 5) : List.of(0)) {
        comparisons.requireValue(call, form, Map.of("n", Rational.of(n), "m", Rational.of(m)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[i*j, {i, 1, n}, {j, i, n}]",
        "Sum[i*j, {i, 1, n}, {j, 1, m}]",
        "Sum[j, {i, 1, n}, {j, 5, i}]",
        "Sum[i, {i, 1, n}, {j, i, m}]",
        "Sum[1/(j*(j + 1)), {i, 1, n}, {j, 1, i}]",
        "Sum[1, {i, 1, n}, {j, 2*i, 7}]",
        "Sum[Sum[j, {j, 3, i}], {i, -2, n}]",
        "Sum[1/((i + j)*(i + j + 1)), {i, 1, n}, {j, 1, n}]",
        "Sum[l, {i, 1, n}, {j, i, n}, {l, 1, j}]",
        // An empty range whose length would cancel a pole.
        "Sum[1/j, {j, 0, n}, {k, 1, j}]",
        "Sum[1/(n - j), {j, 1, n}, {k, j + 1, n}]",
        "Sum[1/(k*(k + 1)), {j, 1, n}, {k, n, 2*n}]",
        "Sum[1/(k + n - 2), {j, 0, n - 1}, {k, 1, 11}]",
        "Product[n, {k, 1, n}]",
        "Product[Sum[k + 2, {k, 1, n + 1}], {j, 0, n, 3}]",
        "Product[1/k, {j, 1, n}, {k, m + 3, n + 3}]",
        // A numeric outer range.
        "Sum[1, {j, 1, 3}, {k, j, n}]",
        "Sum[k, {j, 1, 100}, {k, j, n}]",
        "Sum[k*2^k, {j, 1, 3}, {k, j, n}]",
        "Sum[1/(j + k), {j, 1, 12}, {k, j, n}]",
        "Sum[2^(j*k), {j, 0, 10}, {k, 0, n}]",
        // An inner call that is only a part of the term.
        "Sum[j*Sum[1/k, {k, j, n}], {j, 1, 4}]",
        "Sum[1 + Sum[k, {k, j, m}]^2, {j, 1, n}]",
        "Sum[Product[k, {k, j, n}], {j, 1, 3}]",
        // Steps, and bounds that are not linear.
        "Sum[j*k, {j, 1, n}, {k, 1, j, 2}]",
        "Sum[k, {j, n, 1, -2}, {k, m, j}]",
        "Sum[k, {j, 1, n}, {k, j/2, n}]",
        "Sum[k, {j, 1, n}, {k, 1, Min[j, m]}]",
        "Sum[1, {j, 0, n}, {k, 1, j^2}]",
        "Sum[1, {j, 0, n}, {k, 1, 2^j}]",
        "Sum[1, {j, 1, n}, {k, 1, j*(j + 1)/2}]",
        "Sum[Abs[j - k] + Max[j, k], {j, 1, n}, {k, 1, m}]",
        // Short ranges between symbolic bounds.
        "Sum[1/k, {k, n, n + 1}]",
        "Sum[1/k^2, {k, n + 20, n, -1}]",
        "Product[1/(2*k + 1), {k, n, n + 4, 2}]",
        // Poles that meet at a value of one symbol, with another in the bound.
        "Sum[1/((2*k - n)*(2*k - n + 2)), {k, 0, 2*m - n}]",
        "Sum[(2^n)^k, {k, -2, n}]",
        "Sum[1/((k + n)*(k + m)), {k, m + 3, n + 3}]"
      })
  void closesAndIsRightAtEveryInteger(String call) {
    IExpr form = comparisons.answer(call);
    assertThat(Comparisons.isClosed(form)).as("%s", form).isTrue();
    compareEverywhere(call, form);
    assertThat(comparisons.values()).isGreaterThanOrEqualTo(7);
  }

  /** Symja goes on with a call that is left open, and knows nothing of the ranges around it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[2^k*(2*k - n + 3), {j, 0, 3}, {k, n, -n, -2}]",
        "Sum[Sum[1/i, {i, 1, j}]*Sum[1/(k*(k + 1)), {k, n, 2*n}]/j, {j, 1, n}]",
        "Product[j*Sum[2^k/(2*k + 3), {k, 0, n}], {j, n, 0, -2}]",
        "Sum[1/(j*k), {i, 1, 2}, {j, i + 2, n}, {k, m, j}]"
      })
  void whatStopsHalfwayIsRightAtEveryInteger(String call) {
    compareEverywhere(call, comparisons.answer(call));
    assertThat(comparisons.values()).isGreaterThanOrEqualTo(7);
  }

  @Test
  void aSpecialValueThatHidesAZeroDivisorBringsNoMessage() {
    String call =
        "Sum[2^j/((2*k - n + 3)*(2*k - n + 5)), {j, 3*n + 2, n, 2}, {k, 3*j - 1, j + n - 1}]";
    compareEverywhere(call, comparisons.answer(call));
    assertThat(comparisons.values()).isPositive();
  }

  private String bound(String... symbols) {
    return random.pick("", "", "", "2*", "-")
        + random.pick(symbols)
        + " + "
        + (random.nextInt(7) - 3);
  }

  @Test
  void randomNestsAreRightAtEveryInteger() {
    int closed = 0;
    for (int i = 0; i < TRIALS; i++) {
      String term =
          random.pick(
              "1", "j*k", "k^2 - n", "(-1)^k*j", "1/j", "j/(k*(k + 1))", "k/((j + n)*(j + n + 1))");
      String outer =
          "{j, %s, %s}"
              .formatted(random.pick("0", "1", "-2", "m"), random.pick(bound("n"), "n", "4", "12"));
      String inner =
          "{k, %s, %s, %s}"
              .formatted(
                  random.pick("1", bound("j", "n")),
                  bound("j", "n", "m"),
                  random.pick("1", "1", "1", "2", "-1"));
      String call = "Sum[%s, %s, %s]".formatted(term, outer, inner);
      if (!(outer + inner).contains("n")) {
        // Outside the bounds, n would be a generic parameter, whose special values are not owed.
        continue;
      }
      IExpr form = comparisons.answer(call);
      closed += Comparisons.isClosed(form) ? 1 : 0;
      compareEverywhere(call, form);
    }
    assertThat(closed).isGreaterThan(2 * TRIALS / 3);
    assertThat(comparisons.values()).isGreaterThan(10 * TRIALS);
  }

  /** The forms are from the definition, or classical. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/j, {j, 0, 2000}, {k, 1, j}]; 2000",
        "Sum[1, {i, 1, n}, {j, i + 1, n}, {k, j + 1, n}]; n*(n - 1)*(n - 2)/6",
        "Sum[1, {j, 1, n}, {k, 1, m}]; Piecewise[{{0, m <= 0}}, m*n]",
        "Sum[k, {k, n, n + 2}]; 3 + 3*n",
        "Sum[1, {j, {1, 3}}, {k, j, n}] /. n -> 1; 1",
        "Sum[f[k], {j, 1, 2}, {k, j, n}]; Sum[f[k], {k, 1, n}] + Sum[f[k], {k, 2, n}]",
        "Sum[1/(j*k), {j, 1, n}, {k, 1, j - 1}]; Sum[HarmonicNumber[j - 1]/j, {j, 2, n}]",
        "Sum[k + f[k], {k, 1, n, 2}] /. n -> 4; 4 + f[1] + f[3]",
        "Sum[Sum[1, {k, 3, j}], {j, 1, n}] /. n -> 1; 0",
        "With[{stored = Sum[1, {j, 1, 3}, {k, j, n}]}, Sum[stored, {n, -5, m}]] /. m -> 3; 10",
        "Sum[x*k, {k, 1, Floor[x]}] /. x -> 5/2; 15/2",
        "Product[(k - 2)/(k + 1), {k, a, a + n}] /. {a -> 1/2, n -> 2}; 1/35",
        "Product[k, {k, 1, 5/2}]; 2",
        "Sum[k^2, {k, 1, 0.5*n}] /. n -> 5; 5",
        "Sum[1/k - 1/(k + 1), {k, n, n + 1}] /. n -> -1; ComplexInfinity",
        "Product[k/(k + 1), {k, n, n + 1}] /. n -> -1; ComplexInfinity",
        "Product[(k + n)/k, {k, -n, n}] /. n -> 2; ComplexInfinity",
        "Sum[1/(a - k), {k, n, n + 12}] /. {n -> 4, a -> 3}; -1145993/360360",
        "Sum[1/(a*n - k), {k, 1, n}] /. {a -> 3, n -> 1}; 1/2",
        "Sum[1/(a - b*k), {k, 1, n}] /. {a -> 20, b -> 1, n -> 1}; 1/19",
        "Sum[1/(a - j - k), {j, 1, n}, {k, 1, m}] /. {a -> 20, n -> 1, m -> 1}; 1/18",
        "Sum[(-1)^k, {j, 1, n}, {k, 0, j, 1/2}] /. n -> 2; 1 + I",
        "Sum[k^2, {k, 1, Pi}]; 14",
        "Sum[0.5*k, {j, 1, 3}, {k, j, n}] /. n -> 1; 0.5"
      })
  void takesItsPlainForm(String call, String form) {
    assertThat(comparisons.answer(call)).isEqualTo(symja.evaluate(form));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[f[j, k], {j, 1, n}, {k, j, m}]",
        "Sum[1, {j, 1, n}, {k, j, n, j}]",
        "Sum[1/(j^3 + k^3), {j, 1, Infinity}, {k, 1, Infinity}]"
      })
  void whatCannotBeSummedStaysAsTyped(String call) {
    assertThat(comparisons.answer(call)).isEqualTo(symja.parse(call));
  }

  /** Each value was added up from the definition. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[k, {j, 1, 5}, {k, 1, If[PrimeQ[j], 3, 0]}] | 18",
        "Sum[1, {j, 1, 12}, {k, 1, Length[Divisors[j]]}] | 35",
        "rows = {{1, 2}, {3, 4, 5}}; Product[rows[[j, k]], {j, 2}, {k, Length[rows[[j]]]}] | 120",
        "g[x_Integer] := x; g[_] := 0; Sum[k, {j, 1, 3}, {k, 1, g[j]}] | 10",
        "Sum[k, {j, 1, n}, {k, 1, If[EvenQ[j], 3, 0]}] /. n -> 5 | 12",
        "Sum[Boole[PrimeQ[j]], {j, 1, 30}, {k, j, n}] /. n -> 3 | 3",
        "Sum[If[j > 2, 1, 0], {j, 1, n}, {k, 5, j}] /. n -> 3 | 0",
        "Sum[If[j > 2, 1, 0]*Sum[1, {k, 5, j}], {j, 1, n}] /. n -> 3 | 0",
        "Sum[If[k > 2, k, 0]*j, {j, 1, n}, {k, 1, 4}] /. n -> m | 7*m*(m + 1)/2",
        "g[x_] := x; Sum[1, {j, 1, n}, {k, 3, g[j]}] /. n -> 1 | 0",
        "g[x_] := x; Sum[1, {j, 1, 3}, {k, g[j], n}] /. n -> 0 | 0",
        "Sum[k, {j, 1, n}, {k, 1, Piecewise[{{j, j > 2}}, -5]}] /. n -> 3 | 6",
        "Sum[Piecewise[{{j, j > 0}}, 1], {j, n, n}, {k, j, 2}] /. n -> 5 | 0",
        "Sum[k, {j, {n, m}}, {k, 1, j}] /. {n -> -2, m -> 3} | 6",
        "Product[k, {j, {2, n}}, {k, 1, j}] /. n -> 3 | 12",
        "Sum[k, {3}, {k, 1, n}] /. n -> 2 | 9",
        "Sum[j, {j, 1, n}, {m}] /. {n -> 1, m -> -3} | 0",
        "Sum[j, {j, 1, 5}, {j - 2}] | 26",
        "Sum[d, {j, 1, n}, {d, Divisors[j]}] /. n -> 4 | 15",
        "w[k_] := If[PrimeQ[k], 1, 0]; Sum[w[k]*Sum[i, {i, 1, n}], {k, 1, 1001}] /. n -> 1 | 168",
        "w[k_] := If[PrimeQ[k], 1, 0]; Sum[w[k]*i, {i, 1, n}, {k, 1, 1001}] /. n -> 1 | 168",
        "u[0] = 5; u[x_] := x; Sum[u[k]*i, {k, 0, 1000}, {i, 1, n}] /. n -> 1 | 500505",
        "u[0] = 5; u[x_] := x; Sum[u[k]/i^2, {k, 0, 1000}, {i, 1, Infinity}] | 500505*Pi^2/6",
        "Sum[Simplify[Sum[k, {k, i, 3}]], {i, 1, n}] /. n -> 6 | 14",
        "Sum[If[PrimeQ[j], Sum[k, {k, j, n}], 0], {j, 1, 7}] /. n -> 3 | 8",
        "Sum[{1, 2}*Sum[k, {k, 1, n}], {j, 1, 2}] /. n -> 3 | {12, 24}",
        "Sum[{1, j}*Sum[k, {k, j, n}], {j, 1, m}] /. {n -> 2, m -> 4} | {5, 7}",
        "Sum[IdentityMatrix[2]*Sum[k, {k, j, n}], {j, 1, 3}] /. n -> 1 | {{1, 0}, {0, 1}}",
        "Product[Min[k - 1, 2], {k, 1, Infinity}] | 0",
        "Sum[Abs[k], {k, a, a + n}] /. {a -> -1/2, n -> 1} | 1",
        "Sum[Boole[k > 0], {k, a, a + n}] /. {a -> -1/2, n -> 1} | 1",
        "Sum[k, {k, x, Floor[x] + 3}] /. x -> 1/2 | 9/2",
        "Sum[Product[k, {k, 1, j}], {j, 1, n}] /. n -> 3 | 9",
        "Sum[Min[k, 3]*k!, {k, 1, n}] /. n -> 5 | 455",
        "Sum[Abs[k - 1], {j, 0, n}, {k, a, a + j}] /. {a -> 1/2, n -> 1} | 3/2",
        "Sum[k, {j, 1, n}, {k, Range[j]}] /. n -> 3 | 10",
        "c = 0; Sum[c++, {j, 1, 3}, {k, 1, j}]; c | 6"
      })
  void innerRangesWaitForTheValuesThatTheyInspect(String program, String value) {
    assertThat(comparisons.answer(program)).isEqualTo(symja.evaluate(value));
  }

  @Test
  void aFunctionOfTheUsersSeesTheValuesOfAShortRange() {
    symja.evaluate("h[1] = 5; h[t_] := t; j = 7");
    assertThat(symja.text("Sum[h[j], {j, 1, 3}, {k, j, n}] /. n -> 2")).isEqualTo("12");
    assertThat(symja.text("Sum[h[k], {i, 1, n}, {k, 1, 3}]")).isEqualTo("10*n");
  }
}
