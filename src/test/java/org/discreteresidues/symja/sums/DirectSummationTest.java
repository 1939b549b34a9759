package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.Choices;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TermByTerm;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Closed forms against adding the terms up in fractions, over random terms, bounds and steps. */
class DirectSummationTest {
  private static final int TRIALS = Integer.getInteger("trials", 24);

  private final TestEngine symja = new TestEngine();
  private final Comparisons comparisons = new Comparisons(symja);
  private final Choices random = new Choices();

  /** Distinct factors, so that the term as typed has exactly the poles of its value. */
  private String term(boolean withBound) {
    Set<String> factors = new LinkedHashSet<>();
    for (int count = 1 + random.nextInt(3); factors.size() < count; ) {
      int c = random.nextInt(11) - 5;
      factors.add(
          random.pick(
              "(k + " + c + ")",
              "(k + " + c + ")",
              "(k + " + c + ")",
              "(2*k + " + (2 * c + 1) + ")",
              "((k + " + c + ")^2 + 2)",
              withBound
                  ? random.pick(
                      "(k + n + " + c + ")",
                      "(2*n - k + " + c + ")",
                      "(2*k - n)",
                      "(k - n + " + c + ")")
                  : "(3*k + " + (3 * c + 1) + ")"));
    }
    return factors.stream()
            .map(f -> f + "^" + random.pick("(-1)", "(-1)", "(-1)", "(-2)", "1"))
            .collect(Collectors.joining("*"))
        + random.pick("", "", "", "*(-1)^k", "*3/2", "/(5*k + (-1)^k*2)");
  }

  private void compare(String head, String term, String lower, String upper, String step) {
    String call = head + "[" + term + ", {k, " + lower + ", " + upper + ", " + step + "}]";
    IExpr form = comparisons.answer(call);
    assertThat(Comparisons.isClosed(form)).as("%s gave %s", call, form).isTrue();
    IExpr typed = symja.parse(call);
    for (int i = 0; i < 8; i++) {
      Map<String, Rational> at =
          Map.of(
              "n", Rational.of(random.nextInt(17) - 8), "m", Rational.of(random.nextInt(17) - 8));
      if (TermByTerm.of(typed, at).isPresent()) {
        comparisons.requireValue(call, form, at);
      } else if (!mayCancel(head, term)) {
        comparisons.requirePole(call, form, at);
      }
    }
  }

  /** At some n a zero of the term as typed meets its pole, and its value may have one or not. */
  private static boolean mayCancel(String head, String term) {
    return term.contains("n") && (head.equals("Product") || term.contains("^1"));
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
          random.pick("1", "1", "1", "1", "2", "-1", "-3", term.contains("(-1)^k") ? "3" : "1/2"));
    }
    assertThat(comparisons.values()).isGreaterThan(2 * TRIALS);
    assertThat(comparisons.poles()).isGreaterThan(TRIALS / 6);
  }

  @Test
  void geometricTermsEqualThePlainSumOrShowTheirPole() {
    for (int i = 0; i < TRIALS / 3; i++) {
      String g = "1/(2^k - " + random.pick("8", "1/4", "3", "1") + ")^" + random.pick("1", "2");
      String term =
          "("
              + g.replace("2^k", "2^(k + " + (1 + random.nextInt(4)) + ")")
              + " - "
              + g
              + random.pick("", " + 4^k", " + 5")
              + ")";
      compare("Sum", term, random.pick("0", "-3", "m"), "n", "1");
    }
    assertThat(comparisons.values()).isGreaterThan(TRIALS / 3);
    assertThat(comparisons.poles()).isGreaterThan(TRIALS / 6);
  }

  /**
   * The limit of the partial sums or products from k = first, which have an expansion in 1/N as N
   * runs through even numbers: Richardson's extrapolation, by Lagrange's formula at 0.
   */
  private IExpr extrapolated(String head, String term, int first) {
    int nodes = 16;
    int spacing = 60;
    MathContext digits = new MathContext(60);
    IExpr parsed = symja.parse(term);
    BigDecimal partial = head.equals("Sum") ? BigDecimal.ZERO : BigDecimal.ONE;
    BigDecimal limit = BigDecimal.ZERO;
    for (int k = first; k <= nodes * spacing; k++) {
      Rational exact = TermByTerm.of(parsed, Map.of("k", Rational.of(k))).orElseThrow();
      BigDecimal next = decimal(exact, digits);
      partial = head.equals("Sum") ? partial.add(next, digits) : partial.multiply(next, digits);
      if (k > 0 && k % spacing == 0) {
        int node = k / spacing;
        Rational weight =
            IntStream.rangeClosed(1, nodes)
                .filter(other -> other != node)
                .mapToObj(other -> Rational.of(node, node - other))
                .reduce(Rational.ONE, Rational::multiply);
        limit = limit.add(partial.multiply(decimal(weight, digits)), digits);
      }
    }
    return F.num(new Apfloat(limit, 45));
  }

  private static BigDecimal decimal(Rational r, MathContext digits) {
    return new BigDecimal(r.numerator()).divide(new BigDecimal(r.denominator()), digits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sum", "Product"})
  void infiniteRangesAreTheLimitsOfTheirPartialResults(String head) {
    boolean sum = head.equals("Sum");
    for (int i = 0; i < TRIALS / 3; i++) {
      int c = random.nextInt(5);
      String small =
          random.pick("1", "(-1)^k", "3/2")
              + "/("
              + random.pick("(k + " + c + ")", "(3*k + 1)", "(4*k - 1)", "(5*k + 2)", "(2*k - 7)")
              + "*"
              + random.pick(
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
      int first = 1 + random.nextInt(40);
      String call = head + "[" + term + ", {k, " + first + ", Infinity}]";
      assertThat(symja.agree(comparisons.answer(call), extrapolated(head, term, first), 18))
          .as(call)
          .isTrue();
    }
  }

  @Test
  void twoSidedSumsAreTheLimitsOfTheirPartialSums() {
    for (String term :
        List.of(
            "1/(k^2 + k + 3)",
            "(-1)^k/(k + 1/3)",
            "k/(k^3 + 2)",
            "(-1)^k/((k + 1/4)^3*(k + 5/4))",
            "1/(k^2 - 2)^2",
            "1/(k^2 + 2 + (-1)^k)")) {
      String folded = term + " + " + term.replace("k", "(1 - k)");
      IExpr answer = comparisons.answer("Sum[" + term + ", {k, -Infinity, Infinity}]");
      assertThat(symja.agree(answer, extrapolated("Sum", folded, 1), 18)).as(term).isTrue();
    }
  }

  @Test
  void indefiniteSumsAndProductsStepByTheirTerm() {
    for (int i = 0; i < TRIALS / 2; i++) {
      String term = term(false);
      Rational k = term.contains("(-1)^k") ? Rational.of(41) : Rational.of(13, 7);
      IExpr value =
          Expressions.number(TermByTerm.of(symja.parse(term), Map.of("k", k)).orElseThrow());
      for (String head : List.of("Sum", "Product")) {
        symja.evaluate("form = " + head + "[" + term + ", k]");
        String step = head.equals("Sum") ? "-" : "/";
        IExpr change =
            symja.evaluate("(form /. k -> %s + 1) %s (form /. k -> %s)".formatted(k, step, k));
        assertThat(symja.agree(change, value, 20)).as("%s of %s", head, term).isTrue();
      }
    }
  }
}
