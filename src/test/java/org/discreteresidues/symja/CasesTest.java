package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.Comparisons;
import org.discreteresidues.testing.TermByTerm;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Calls with answers from PARI/GP, mpmath or the definitions, one JSON object a line. The answer is
 * compared with "expect" at the values "at", its difference with "antidifference", or its values
 * with the plain sum at "every" point.
 */
class CasesTest {
  private static final Pattern NOT_RATIONAL = Pattern.compile("\\b(I|Cos|Log|Fibonacci)\\b");
  private static final Pattern FACTORIALS =
      Pattern.compile("Binomial|Factorial|Gamma|Pochhammer|Harmonic|!");

  private final TestEngine symja = new TestEngine();

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          JsonNode given = new ObjectMapper().readTree(line);
          tests.add(
              DynamicTest.dynamicTest(
                  file.getFileName() + " " + given.get("id").asText(), () -> check(given)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(300);
    return tests.stream();
  }

  private void check(JsonNode given) {
    String call = given.get("call").asText();
    String expect = given.path("expect").asText();
    IExpr answer = symja.evaluate(call);
    if (List.of("refused", "divergent", "pole").contains(expect)) {
      assertThat(isFittingFailure(expect, call, answer)).as("%s gave %s", call, answer).isTrue();
      return;
    }
    assertThat(symja.messages()).isEmpty();
    if (given.path("form").asText().equals("open") && staysOpen(answer)) {
      return;
    }
    if (given.has("every")) {
      checkEveryPoint(call, answer, given);
      return;
    }
    List<String> rules = new ArrayList<>();
    given
        .path("at")
        .fields()
        .forEachRemaining(rule -> rules.add(rule.getKey() + " -> " + rule.getValue().asText()));
    IExpr at = symja.parse("{" + String.join(", ", rules) + "}");
    IExpr got = given.has("antidifference") ? difference(answer, given) : answer;
    IExpr wanted =
        expect.contains(".")
            ? F.num(new Apfloat(expect.replace("*^", "e"), 45))
            : symja.evaluate(
                F.ReplaceAll(
                    symja.parse(
                        given.has("antidifference")
                            ? given.get("antidifference").asText()
                            : expect),
                    at));
    assertThat(
            symja.agree(
                symja.evaluate(F.ReplaceAll(got, at)), wanted, given.path("digits").asInt(24)))
        .as("%s gave %s", call, answer)
        .isTrue();
  }

  /** A series that diverges must be said to, or be infinite, and a pole must show. */
  private boolean isFittingFailure(String expect, String call, IExpr answer) {
    List<String> messages = symja.messages();
    boolean declined = messages.size() == 1 && call.startsWith(answer.head() + "[");
    return switch (expect) {
      case "refused" -> declined;
      case "divergent" ->
          answer.isDirectedInfinity() || (declined && messages.get(0).contains("not converge"));
      default -> answer.isDirectedInfinity() || answer.isIndeterminate();
    };
  }

  /** A case of the form "open" may stay, but any answer to it must be right. */
  private static boolean staysOpen(IExpr answer) {
    return !Comparisons.isClosed(answer)
        || Expressions.contains(answer, part -> part.equals(S.Limit));
  }

  private void checkEveryPoint(String call, IExpr answer, JsonNode given) {
    Map<String, Rational> fixed = new HashMap<>();
    for (Map.Entry<String, JsonNode> rule : given.path("at").properties()) {
      IExpr value = symja.parse(rule.getValue().asText());
      fixed.put(rule.getKey(), TermByTerm.of(value, Map.of()).orElseThrow());
    }
    List<Map<String, Rational>> points = List.of(fixed);
    for (Map.Entry<String, JsonNode> range : given.get("every").properties()) {
      List<Map<String, Rational>> longer = new ArrayList<>();
      for (int n = range.getValue().get(0).asInt(); n <= range.getValue().get(1).asInt(); n++) {
        for (Map<String, Rational> point : points) {
          Map<String, Rational> extended = new HashMap<>(point);
          extended.put(range.getKey(), Rational.of(n));
          longer.add(extended);
        }
      }
      points = longer;
    }
    assertThat(Comparisons.isClosed(answer)).as("%s gave %s", call, answer).isTrue();
    Comparisons comparisons = new Comparisons(symja);
    for (Map<String, Rational> point : points) {
      if (FACTORIALS.matcher(call).find()) {
        comparisons.requireTermwiseValue(call, answer, point);
      } else if (NOT_RATIONAL.matcher(call).find()) {
        comparisons.requireAddedValue(call, answer, point);
      } else {
        comparisons.requireValue(call, answer, point);
      }
    }
    assertThat(comparisons.values()).as(call).isPositive();
  }

  private IExpr difference(IExpr answer, JsonNode given) {
    String variable = given.get("variable").asText();
    IExpr here = answer.isList() ? answer.first() : answer;
    IExpr there =
        symja.evaluate(
            F.ReplaceAll(
                here,
                symja.parse(variable + " -> " + given.path("shift").asText(variable + " + 1"))));
    return given.get("call").asText().startsWith("Product")
        ? F.Divide(there, here)
        : F.Plus(there, F.Negate(here), answer.isList() ? answer.second() : F.C0);
  }
}
