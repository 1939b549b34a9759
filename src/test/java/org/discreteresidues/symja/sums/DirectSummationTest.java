package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Closed forms against adding the terms up, over random terms, bounds and steps. */
class DirectSummationTest {
  private static final int TRIALS = Integer.getInteger("trials", 60);

  private final TestEngine symja = new TestEngine();
  private final Random random = new Random(Long.getLong("seed", 1));

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Distinct factors, so that the term as typed has exactly the poles of its value. */
  private String term(boolean withBound) {
    Set<String> factors = new LinkedHashSet<>();
    for (int count = 1 + random.nextInt(3); factors.size() < count; ) {
      int c = random.nextInt(11) - 5;
      factors.add(
          pick(
              "(k + " + c + ")",
              "(k + " + c + ")",
              "(k + " + c + ")",
              "(2*k + " + (2 * c + 1) + ")",
              "((k + " + c + ")^2 + 2)",
              withBound
                  ? pick(
                      "(k + n + " + c + ")",
                      "(2*n - k + " + c + ")",
                      "(2*k - n)",
                      "(k - n + " + c + ")")
                  : "(3*k + " + (3 * c + 1) + ")"));
    }
    return factors.stream()
            .map(f -> f + "^" + pick("(-1)", "(-1)", "(-1)", "(-2)", "1"))
            .collect(Collectors.joining("*"))
        + pick("", "", "", "*(-1)^k", "*3/2", "/(5*k + (-1)^k*2)");
  }

  private void compare(String head, String term, String lower, String upper, String step) {
    String call = head + "[" + term + ", {k, " + lower + ", " + upper + ", " + step + "}]";
    IExpr form = symja.evaluate("form = " + call);
    assertThat(symja.messages()).as(call).isEmpty();
    assertThat(Expressions.contains(form, symja.parse(head)::equals))
        .as("%s gave %s", call, form)
        .isFalse();
    for (int i = 0; i < 8; i++) {
      String at =
          " /. {n -> " + (random.nextInt(17) - 8) + ", m -> " + (random.nextInt(17) - 8) + "}";
      int count =
          symja
              .evaluate("Floor[((" + upper + ") - (" + lower + "))*(" + step + ")^(-1)] + 1" + at)
              .toIntDefault();
      if (count < 0) {
        continue;
      }
      String point = "(" + lower + " + j*(" + step + ")" + at + ")";
      IExpr terms =
          symja.evaluate(
              "Table[%s /. {k -> %s, n -> (n%s)}, {j, 0, %d}]"
                  .formatted(term, point, at, count - 1));
      // Where the term as typed is 0/0, its value may have a pole or not.
      if (Expressions.contains(terms, IExpr::isIndeterminate)
          || (term.contains("n") && TestEngine.isInfinite(terms) && head.equals("Product"))) {
        continue;
      }
      IExpr value = symja.evaluate("form" + at);
      if (TestEngine.isInfinite(terms)) {
        assertThat(TestEngine.isInfinite(value))
            .as("%s%s gave %s from %s", call, at, value, form)
            .isTrue();
      } else {
        IExpr plain =
            symja.evaluate(
                Expressions.call(
                    head.equals("Sum") ? S.Plus : S.Times, Expressions.arguments(terms)));
        assertThat(symja.agree(value, plain, 20))
            .as("%s%s gave %s from %s, not %s", call, at, value, form, plain)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sum", "Product"})
  void finiteRangesEqualThePlainResultOrShowTheirPole(String head) {
    for (int i = 0; i < TRIALS; i++) {
      String c = "(" + (random.nextInt(9) - 4) + ")";
      String term = term(i % 3 == 0);
      List<String> ends =
          List.of(
                  List.of(c, "n"),
                  List.of(c, "n"),
                  List.of("n", c),
                  List.of("m", "n"),
                  List.of("n", "2*n + " + c),
                  List.of("-n", "n"),
                  List.of(c, "n/2"))
              .get(random.nextInt(7));
      compare(
          head,
          term,
          ends.get(0),
          ends.get(1),
          pick("1", "1", "1", "1", "2", "-1", "-3", term.contains("(-1)^k") ? "3" : "1/2"));
    }
  }

  @Test
  void geometricTermsEqualThePlainSumOrShowTheirPole() {
    for (int i = 0; i < TRIALS / 3; i++) {
      String g = "1/(2^k - " + pick("8", "1/4", "3", "1") + ")^" + pick("1", "2");
      String term =
          "("
              + g.replace("2^k", "2^(k + " + (1 + random.nextInt(4)) + ")")
              + " - "
              + g
              + pick("", " + 4^k", " + 5")
              + ")";
      compare("Sum", term, pick("0", "-3", "m"), "n", "1");
    }
  }

  /**
   * An infinite sum or product is its first terms together with the rest, and the rest tends to
   * nothing.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Sum", "Product"})
  void infiniteRangesSplitAnywhere(String head) {
    boolean sum = head.equals("Sum");
    for (int i = 0; i < TRIALS / 3; i++) {
      int c = random.nextInt(5);
      String small =
          pick("1", "(-1)^k", "3/2")
              + "/("
              + pick("(k + " + c + ")", "(3*k + 1)", "(4*k - 1)", "(5*k + 2)", "(2*k - 7)")
              + "*"
              + pick(
                  "(k + 2)",
                  "(3*k + 2)",
                  "(k^2 + 1)",
                  "(k^2 + k + 1)",
                  "(4*k + 1)^2",
                  "(6*k + 1)",
                  "(k^2 - 3)",
                  "(k^3 + 2)",
                  "(5*k + 3)")
              + ")";
      String term = sum ? small : "(1 + " + small + ")";
      IntFunction<String> from = start -> head + "[" + term + ", {k, " + start + ", Infinity}]";
      IExpr first = symja.evaluate(head + "[" + term + ", {k, 1, 1500}]");
      IExpr rest = symja.evaluate(from.apply(1501));
      assertThat(
              symja.agree(
                  symja.evaluate(from.apply(1)),
                  sum ? F.Plus(first, rest) : F.Times(first, rest),
                  20))
          .as(from.apply(1))
          .isTrue();
      assertThat(symja.evaluate(F.Abs(F.N(F.Subtract(rest, sum ? F.C0 : F.C1), F.ZZ(30)))).evalf())
          .as(from.apply(1501))
          .isLessThan(0.002);
    }
  }

  @Test
  void twoSidedSumsAreTheirTwoHalves() {
    for (String term :
        List.of(
            "1/(k^2 + k + 3)",
            "(-1)^k/(k + 1/3)",
            "k/(k^3 + 2)",
            "(-1)^k/((k + 1/4)^3*(k + 5/4))",
            "1/(k^2 - 2)^2",
            "1/(k^2 + 2 + (-1)^k)")) {
      assertThat(
              symja.agree(
                  symja.evaluate("Sum[" + term + ", {k, -Infinity, Infinity}]"),
                  symja.evaluate(
                      "Sum[" + term + ", {k, -Infinity, 2}] + Sum[" + term + ", {k, 3, Infinity}]"),
                  25))
          .as(term)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i*j, {i, 1, n}, {j, i, n}",
        "j, {i, 1, n}, {j, 5, i}",
        "i, {i, 1, n}, {j, i, m}",
        "1/(j*(j + 1)), {i, 1, n}, {j, 1, i}",
        "1, {i, 1, n}, {j, 2*i, 7}",
        "Sum[j, {j, 3, i}], {i, -2, n}",
        "1/((i + j)*(i + j + 1)), {i, 1, n}, {j, 1, n}",
        "l, {i, 1, n}, {j, i, n}, {l, 1, j}"
      })
  void severalIteratorsRespectEmptyInnerRanges(String arguments) {
    symja.evaluate("form = Sum[" + arguments + "]");
    assertThat(symja.text("FreeQ[form, Sum]")).isEqualTo("True");
    for (int n = 0; n < 8; n++) {
      String values = "{n = " + n + ", m = 3}";
      assertThat(symja.evaluate("Block[" + values + ", form]"))
          .isEqualTo(
              symja.evaluate("Block[" + values + ", Total[Flatten[Table[" + arguments + "]]]]"));
    }
  }

  @Test
  void indefiniteSumsAndProductsStepByTheirTerm() {
    for (int i = 0; i < TRIALS / 2; i++) {
      String term = term(false);
      String point = term.contains("(-1)^k") ? "41" : "13/7";
      for (String head : List.of("Sum", "Product")) {
        symja.evaluate("form = " + head + "[" + term + ", k]");
        assertThat(
                symja.agree(
                    symja.evaluate(
                        "(form /. k -> "
                            + point
                            + " + 1)"
                            + (head.equals("Sum") ? " - " : "/")
                            + "(form /. k -> "
                            + point
                            + ")"),
                    symja.evaluate(term + " /. k -> " + point),
                    20))
            .as("%s of %s", head, term)
            .isTrue();
      }
    }
  }
}
