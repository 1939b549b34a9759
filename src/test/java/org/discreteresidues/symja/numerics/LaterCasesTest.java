package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A Piecewise whose conditions are not all decided. */
class LaterCasesTest {
  private static final List<String> SYMBOLS = List.of("x", "y", "z");

  private final TestEngine symja = new TestEngine();

  private void requireQuietly(String call, String expected) {
    assertThat(symja.text(call)).as(call).isEqualTo(expected);
    assertThat(symja.messages()).isEmpty();
  }

  /** The first range is empty, and the second sum is 1 + 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/k, {k, m, n}] /. n -> -3 /. m -> -1; 0",
        "Sum[Boole[m < k <= p]*k^2, {k, 1, n}] /. m -> 0 /. p -> 2 /. n -> 3; 5",
        "With[{s = Sum[1/k, {k, m, n}]}, Table[s, {n, {-3}}]] /. m -> -1; {0}",
        "Block[{w = 7}, Piecewise[{{1, x > 0}, {w + 1, True}}]] /. x -> -1; 8",
        "Module[{w = x^2}, Piecewise[{{1, x > 0}, {w + 1, True}}]] /. x -> -3; 10",
        "Piecewise[{{a, x > 1 + 1}, {b, True}}]; Piecewise[{{a,x>2}},b]",
        "Piecewise[{{1, False}, {a, x > 0}, {b, True}}]; Piecewise[{{a,x>0}},b]",
        "Piecewise[{{1, Positive[x]}, {2, y > 0}}, 3] /. y -> 1 /. x -> 4; 1",
        "Piecewise[{{1, x*n! < 0}, {2, x*n! > x*n!/3}}, 3] /. n -> 200. /. x -> 0.5; 2",
        "Module[{c = 0}, Last[{Piecewise[{{1, c++ > 5}, {2, y > 0}, {3, True}}], c}]]; 1",
        "Piecewise[{{1, y > 0}, {2, True}, {1/0, y < 0}}] /. y -> 1; 1"
      })
  void aCaseThatIsStillOpenComesBeforeOneThatIsTrue(String call, String expected) {
    requireQuietly(call, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Block[{t = 3}, Piecewise[{{a, x > 0}, {t, True}}]] /. x -> 0 | 3",
        "Module[{t = 1, q}, q = Piecewise[{{a, x > 0}, {t, True}}]; t = 2; q /. x -> -1] | 1",
        "Module[{c = 0}, Piecewise[{{a, x > 0}, {c++, True}}]; c] | 1",
        "Module[{c = 0}, Piecewise[{{a, 1 > 0}, {c++, True}}]; c] | 0"
      })
  void theLastValueIsEvaluatedOnceAndOnlyIfItMayBeNeeded(String call, String expected) {
    requireQuietly(call, expected);
  }

  /** The expected forms are those of Symja alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Piecewise[{{x^2, x < 0}, {x, True}}] | Piecewise[{{x^2,x<0},{x,True}},0]",
        "f[n_] := Piecewise[{{1, n <= 0}, {n*f[n - 1], True}}]; f[5] | 120",
        "f[n_] := Piecewise[{{1, n <= 0}, {n*f[n - 1], True}}]; f[y + 1]"
            + " | Piecewise[{{1,y<=-1}},(1 + y)*f[-1 + 1 + y]]"
      })
  void whatSymjaGetsRightKeepsItsForm(String call, String expected) {
    requireQuietly(call, expected);
  }

  /** Each function is sinc, sin or 2x where it is used. Symja alone has these values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Normal[Series[Piecewise[{{1, x == 0}, {Sin[x]/x, True}}], {x, 0, 3}]] | 1 - x^2/6",
        "D[Piecewise[{{0, x == 0}, {Sin[x], True}}], x] /. x -> 0 | 1",
        "Solve[Piecewise[{{0, x < 0}, {2*x, True}}] == 1, x] | {{x->1/2}}"
      })
  void aTypedLastCaseIsLeftToSymjaOutsideASum(String call, String expected) {
    requireQuietly(call, expected);
  }

  /** The values are those of the terms, taken one by one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sum[Piecewise[{{k, k < 5}, {1, True}}], {k, 1, n}] /. n -> 6 | 12",
        "f[k_] := Piecewise[{{k, k < 5}, {1, True}}]; Product[f[k], {k, 1, n}] /. n -> 6 | 24",
        "Sum[Piecewise[{{a, x > 0}, {k + 1, True}}], {k, n}] /. x -> 1 /. n -> 3 | 3*a",
        "f[k_] := Piecewise[{{0, k < 0}, {Boole[PrimeQ[k]], True}}];"
            + " Sum[f[k], {k, 1, n}] /. n -> 10 | 4",
        "f[k_] := Piecewise[{{k, PrimeQ[k]}}, 1]; Sum[f[k], {k, 1, n}] /. n -> 5 | 12",
        "f[k_] := Piecewise[{{Denominator[k/2], k < 5}}, 0]; Sum[f[k], {k, 1, n}] /. n -> 4 | 6",
        "c = 0; f[k_] := Piecewise[{{k, k < 3}}, c++]; Sum[f[k], {k, 1, n}] /. n -> 5 | 6",
        "f = Function[k, Piecewise[{{k, PrimeQ[k]}}, 0]]; Sum[f[k], {k, 1, n}] /. n -> 10 | 17",
        "f = Piecewise[{{#, PrimeQ[#]}}, 0] &; Sum[f[k], {k, 1, n}] /. n -> 10 | 17",
        "f[k_] := Boole[PrimeQ[k]]; Sum[Piecewise[{{0, k < 0}}, f[k]], {k, 1, n}] /. n -> 10 | 4",
        "RSolveValue[{y[n + 1] == y[n] + Piecewise[{{1, n < 3}, {2, True}}], y[0] == 0}, y[n], n]"
            + " /. n -> 5 | 7"
      })
  void aTypedLastCaseKeepsTheOthersInsideASum(String call, String expected) {
    requireQuietly(call, expected);
  }

  /** Powers of 2, factorials, Fibonacci's numbers, gcd(k, 12), and 1 at the even numbers. */
  @ParameterizedTest
  @Timeout(60)
  @CsvSource(
      delimiter = '|',
      value = {
        "q[n_] := Piecewise[{{1, n <= 0}, {2*q[n - 1], True}}] | q[k] | 126",
        "q[n_] := Piecewise[{{1, n <= 0}}, n*q[n - 1]] | q[k] | 873",
        "q[n_] := Piecewise[{{n, n < 2}, {q[n - 1] + q[n - 2], True}}] | q[k] | 20",
        "q[a_, b_] := Piecewise[{{a, b == 0}, {q[b, Mod[a, b]], True}}] | q[k, 12] | 17",
        "e[n_] := Piecewise[{{1, n <= 0}}, o[n - 1]]; o[n_] := Piecewise[{{0, n <= 0}}, e[n - 1]]"
            + " | e[k] | 3"
      })
  void aRecursiveTermWaitsForItsBound(String definition, String term, String expected) {
    symja.evaluate(definition);
    requireQuietly("Sum[" + term + ", {k, 1, n}] /. n -> 6", expected);
  }

  /** Each term is k. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "w[k_, p_] := Piecewise[{{k, EvenQ[p]}}, k^2]",
        "w[k_, p_] := With[{t = k}, Piecewise[{{t, p > 0}}, 1]]",
        "w[k_, p_] := Piecewise[{{k, p > 0}}, 0] /; IntegerQ[p]",
        "sign[p_] := Piecewise[{{1, EvenQ[p]}}, -1]; w[k_, p_] := sign[p]*k"
      })
  void aTestOfAConstantDoesNotKeepASumOpen(String definition) {
    symja.evaluate(definition);
    requireQuietly("Sum[w[k, 2], {k, 1, n}]", "1/2*n*(1 + n)");
  }

  @Test
  void aRecursiveFunctionOfAConstantDoesNotKeepASumOpen() {
    symja.evaluate("q[n_] := Piecewise[{{1, n <= 0}}, 2*q[n - 1]]");
    requireQuietly("FreeQ[Sum[Piecewise[{{k, k < 5}}, q[3]], {k, 1, n}], Sum]", "True");
  }

  @Test
  void aMalformedCallIsQuotedAsTyped() {
    symja.text("Piecewise[{{1, x < 0, 4}, {2, True}}, 4]");
    assertThat(symja.messages()).singleElement().asString().contains("{{1,x<0,4},{2,True}}");
  }

  /** The case that the symbol at an index of {@link #SYMBOLS} is above a bound. */
  private record Row(int value, int symbol, int bound) {
    String typed() {
      return "{%d, %s > %d}".formatted(value, SYMBOLS.get(symbol), bound);
    }
  }

  @Test
  void theFirstTrueCaseIsTakenInWhateverOrderTheValuesArrive() {
    Random random = new Random(17);
    for (int trial = 0; trial < 200; trial++) {
      List<Row> rows = new ArrayList<>();
      int count = 2 + random.nextInt(3);
      for (int value = 1; value <= count; value++) {
        rows.add(new Row(value, random.nextInt(SYMBOLS.size()), random.nextInt(3)));
      }
      List<Integer> point = random.ints(SYMBOLS.size(), 0, 4).boxed().toList();
      List<String> steps = new ArrayList<>();
      for (int i = 0; i < SYMBOLS.size(); i++) {
        steps.add(" /. %s -> %d".formatted(SYMBOLS.get(i), point.get(i)));
      }
      Collections.shuffle(steps, random);

      int expected =
          rows.stream()
              .filter(row -> point.get(row.symbol()) > row.bound())
              .mapToInt(Row::value)
              .findFirst()
              .orElse(0);
      String typed = rows.stream().map(Row::typed).collect(Collectors.joining(", "));
      requireQuietly(
          "Piecewise[{" + typed + "}]" + String.join("", steps), Integer.toString(expected));
    }
  }
}
