package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.testing.Choices;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TermByTerm;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Finite and indefinite sums of powers, waves, steps and logarithms, against their terms added up.
 */
class TwistedSumsTest {
  private static final int TRIALS = Integer.getInteger("trials", 24);

  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);
  private final Choices random = new Choices();

  private static Map<String, Rational> at(int n) {
    return Map.of("n", Rational.of(n), "x", Rational.of(2, 7), "a", Rational.of(5, 3));
  }

  @Test
  void powersEqualThePlainSumOrShowTheirPole() {
    for (int i = 0; i < TRIALS; i++) {
      int pole = random.nextInt(9) - 4;
      String power =
          random.pick("2^k", "(-1/3)^k", "x^k", "x^(n - k)", "2^(3 - 4*k)", "(-x)^(2*(k + 1))");
      String other =
          random.pick("1", "k^2", "1/(2*k + 1)", "1/(k + a)", "1/(k^2 + 1)", "1/(k + 9)^2");
      String range = random.pick("1, n", "-3, n", "n, 2*n", "-n, n", "0, n, 2", "n, -2, -1");
      String call =
          "Sum[%s*%s/(k - (%d) + %s), {k, %s}]"
              .formatted(power, other, pole, random.pick("0", "0", "1/3"), range);
      IExpr form = comparisons.closedForm(call);
      for (int n = 0; n < 7; n += 1 + random.nextInt(2)) {
        if (TermByTerm.of(symja.parse(call), at(n)).isPresent()) {
          comparisons.requireValue(call, form, at(n));
        } else if (!other.equals("k^2")) {
          comparisons.requirePole(call, form, at(n));
        }
      }
    }
    assertThat(comparisons.values()).isGreaterThan(2 * TRIALS);
    assertThat(comparisons.poles()).isGreaterThan(TRIALS / 6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exp[a*k]*k",
        "I^k*k",
        "(-I)^k",
        "(1 + I)^k/k",
        "x^(k/2)",
        "E^(2*Pi*I*k/n)",
        "n^k",
        "(1 - 1/n)^k",
        "Sin[k*x]",
        "k*Cos[k*x + a]",
        "Sin[k]^2*Cos[k]",
        "x^k*Sin[k*a]",
        "Sin[Pi*k/n]",
        "k*Cos[Pi*k*n + 1]",
        "Cos[2*Pi*k/n]^2",
        "Sin[k]/k",
        "Cos[Pi*k/3]/k",
        "Sinh[k*x]^2",
        "Exp[I*k]*Cos[k]",
        "Exp[-I*Pi*k/4]*Cos[Pi*k/4]",
        "((1 + I*Sqrt[3])/2)^k*Cos[Pi*k/3]",
        "Sin[k*x]*Sin[k*a]",
        "k*Exp[-30001*(k + 1)/100000]",
        "(21/20)^(-k/12)",
        "(2^n - 3)^k",
        "Floor[n/2]^k",
        "Fibonacci[n]^k",
        "1/(Sinh[k*x]*Sinh[(k + 1)*x])",
        "6^k/((3^k - 2^k)*(3^(k + 1) - 2^(k + 1)))",
        "1/(Sinh[k]*Sinh[k + 1])",
        "Log[(2*k - 5)^2]",
        "Log[1 - k/365]",
        "k*Cosh[k + 1]",
        "Fibonacci[k]^2",
        "Fibonacci[2*k + 1]",
        "LucasL[k]*k/2^k",
        "Fibonacci[k]*Fibonacci[n - k]",
        "Mod[k, 3]/k",
        "(-1)^Floor[k/2]*k",
        "x^k*Floor[k/2]",
        "Mod[k^2, 5]",
        "Floor[k/2]*Ceiling[k/3]",
        "Log[k]",
        "Log[1 + 2/k] + 1/k",
        "(-1)^k*Log[k]",
        "3*Log[k + n] - Log[k]"
      })
  void eachKindOfTermEqualsItsPlainSum(String term) {
    String call = "Sum[" + term + ", {k, 1, n}]";
    IExpr form = comparisons.closedForm(call);
    IntStream.rangeClosed(1, 7).forEach(n -> comparisons.requireAddedValue(call, form, at(n)));
    assertThat(comparisons.values()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Floor[k/13]",
        "k*Mod[k + 3, 17]^2",
        "Ceiling[(k - 2)/100]*k",
        "Floor[(n - k)/14]*k",
        "Mod[k, -13]",
        "Mod[k, 100, 1]",
        "Floor[k/100 + 1/3]",
        "Ceiling[k/70 - 1/3]",
        "Mod[k, 100]*2^k",
        "Floor[k/2] + Mod[k, 70] + k"
      })
  void aStaircaseOfAnyWidthEqualsItsPlainSum(String term) {
    String call = "Sum[" + term + ", {k, m, n}]";
    IExpr form = comparisons.closedForm(call);
    for (int i = 0; i < 12; i++) {
      int m = random.nextInt(240) - 120;
      int n = m - 1 + (i == 0 ? 0 : random.nextInt(240));
      comparisons.requireAddedValue(call, form, Map.of("m", Rational.of(m), "n", Rational.of(n)));
    }
    assertThat(comparisons.values()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k^3*2^k",
        "x^k/k",
        "Sin[k*x]*k",
        "Fibonacci[k]",
        "Mod[k, 7]",
        "Mod[k, 3]*2^k",
        "Log[k + 1]"
      })
  void anIndefiniteSumStepsByItsTerm(String term) {
    symja.evaluate("form = Sum[" + term + ", k] /. x -> 2/7");
    for (int k : List.of(4, 5, 13)) {
      IExpr step = symja.evaluate("(form /. k -> %d) - (form /. k -> %d)".formatted(k + 1, k));
      IExpr value = symja.evaluate("%s /. {x -> 2/7, k -> %d}".formatted(term, k));
      assertThat(symja.agree(step, value, 20)).as("%s at %d", term, k).isTrue();
    }
  }

  @Test
  void anAssumedIntegerMayMakeAWholeTurn() {
    symja.evaluate(
        "bin = Sum[Exp[2*Pi*I*k*m/n], {k, 0, n - 1}, Assumptions -> Element[m, Integers]]");
    assertThat(symja.text("Table[bin /. {n -> 3, m -> j}, {j, 0, 4}]")).isEqualTo("{3,0,0,3,0}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k*1.05^k",
        "1000*1.005^(n - k)",
        "1.05^(-k/12)",
        "Exp[-0.05*k]",
        "0.9^k*Cos[0.3*k]"
      })
  void decimalsGiveADecimalFormWithNoBinaryFraction(String term) {
    assertThat(symja.text("form = Sum[" + term + ", {k, 1, n}]"))
        .doesNotContainPattern("[^.\\d]\\d{10}");
    IExpr plain = symja.evaluate("Total[Table[" + term + " /. n -> 30, {k, 1, 30}]]");
    IExpr value = symja.evaluate("form /. n -> 30");
    assertThat(value.isInexactNumber()).as("%s", value).isTrue();
    assertThat(symja.agree(value, plain, 12)).as("%s", value).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k^2*1.000001^k",
        "k^2*Exp[-0.00001*k]",
        "k^2*Sin[0.00001*k]",
        "k*Sinh[0.000001*k]",
        "Exp[-0.000000001*k]",
        "Floor[k/7]*0.9999^k"
      })
  void aDecimalRatioNearOneKeepsItsDigits(String term) {
    IExpr value = comparisons.answer("Sum[" + term + ", {k, 1, n}] /. n -> 30");
    IExpr plain = symja.evaluate("Total[Table[" + term + ", {k, 1, 30}]]");
    assertThat(symja.agree(value, plain, 13)).as("%s", value).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k^2*Sin[k*x]; {x -> 0.00002, n -> 7}",
        "k*x^k; {x -> 1.0000001, n -> 7}",
        "x*k^2*Sin[0.00002*k]; x -> 2.5 /. n -> 7",
        "k^2*Sin[0.00002*k + x]; x -> 0.3 /. n -> 7"
      })
  void aDecimalNearAPoleOfTheFormKeepsItsDigits(String term, String rules) {
    IExpr value = comparisons.answer("Sum[" + term + ", {k, 1, n}] /. " + rules);
    IExpr plain = symja.evaluate("Total[Table[" + term + " /. " + rules + ", {k, 1, 7}]]");
    assertThat(symja.agree(value, plain, 13)).as("%s", value).isTrue();
  }

  /** Symja would take these from 0, and so at other points. */
  @ParameterizedTest
  @ValueSource(strings = {"Mod[k, 61]", "Floor[k/100]*k", "Mod[k^2, 3]", "Fibonacci[k]"})
  void aFractionalStartIsKept(String term) {
    String call = "Sum[" + term + ", {k, 1/2, n}]";
    IExpr form = comparisons.answer(call);
    List.of(1, 2, 133).forEach(n -> comparisons.requireAddedValue(call, form, at(n)));
    assertThat(comparisons.values()).isEqualTo(3);
  }

  /** The sums are finite, so the point can simply be put into their terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k*x^(2*k); -1",
        "Cos[k*x]; 2*Pi",
        "k*Cosh[k*x]; 0",
        "Cosh[(2*k - 1)*x]; I*Pi",
        "Cos[(2*k - 1)*x]; Pi",
        "k^2*x^k; 1",
        "k^2*Exp[k*x]; 0",
        "Floor[k/4]*x^k; 1",
        "1/(k*(x - k)); 0",
        "1/(k*(x - k)); -2"
      })
  void aLimitKnowsThatTheBoundIsAnInteger(String term, String point) {
    IExpr limit =
        comparisons.answer("Limit[Sum[%s, {k, 1, n}], x -> %s] /. n -> 5".formatted(term, point));
    IExpr plain = symja.evaluate("Sum[%s, {k, 1, 5}] /. x -> %s".formatted(term, point));
    assertThat(symja.agree(limit, plain, 30)).as("%s", limit).isTrue();
  }

  @Test
  void cosinesOfWholeFrequenciesAreOrthogonal() {
    symja.evaluate(
        "dot = Sum[Cos[2*Pi*k*m/n]*Cos[2*Pi*k*p/n], {k, 0, n - 1}, Assumptions -> Element[{m, p},"
            + " Integers]]");
    assertThat(symja.text("Table[dot /. {n -> 4, m -> 1, p -> j}, {j, 0, 3}]"))
        .isEqualTo("{0,2,0,2}");
  }

  /** Symja's rule for LerchPhi at an integer asks for the very sum that has led to it. */
  @Test
  void aLongRangeIsNotTurnedBackIntoItself() {
    assertThat(symja.evaluate("Sum[1/(k*2^k), {k, 1, 1500}]"))
        .isEqualTo(symja.evaluate("Total[Table[1/(k*2^k), {k, 1, 1500}]]"));
    IExpr digits = symja.evaluate("N[Sum[1/(k*2^k), {k, 1, 10^6}], 30]");
    assertThat(symja.agree(digits, symja.parse("Log[2]"), 29)).isTrue();
  }
}
