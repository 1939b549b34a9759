package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Some hundreds of varied calls, with the plugin and without it. */
class DoNoHarmTest {
  private static final List<String> TERMS =
      List.of(
          "k",
          "k^3 - k",
          "a",
          "a*k + b",
          "1/(k + 20)",
          "1/(k + a)",
          "2^k",
          "x^k",
          "1/k!",
          "x^k/k!",
          "Sin[k]",
          "f[k]",
          "f[k]*k + 1/(k + 30)",
          "Binomial[7, k]",
          "{k, k^2}",
          "0.5*k",
          "(-1)^k",
          "If[k > 2, k, 0]",
          "Boole[PrimeQ[k]]",
          "Cot[Pi*1/4]*k",
          "Log[k + 20]",
          "Mod[k, 3] + 1",
          "\"s\"");
  private static final List<String> EXPLICIT =
      List.of(
          "{k, 5}",
          "{k, 0, 6}",
          "{k, 1, 9, 2}",
          "{k, 6, 1, -1}",
          "{k, 1/2, 4}",
          "{k, {1, 2, 5}}",
          "{3}",
          "{k, 1, 3}, {j, 1, k}");

  private final TestEngine symja = new TestEngine();

  @AfterEach
  void restore() {
    ResiduesPlugin.install();
  }

  private Map<String, IExpr> stock(List<String> calls) {
    ResiduesPlugin.uninstall();
    Map<String, IExpr> values = new LinkedHashMap<>();
    calls.forEach(call -> values.put(call, symja.evaluate(call)));
    ResiduesPlugin.install();
    return values;
  }

  private static List<String> calls(List<String> terms, List<String> iterators) {
    return Stream.of("Sum", "Product")
        .flatMap(
            head ->
                terms.stream()
                    .flatMap(
                        term ->
                            iterators.stream()
                                .map(iterator -> head + "[" + term + ", " + iterator + "]")))
        .toList();
  }

  @Test
  void shortExplicitRangesGiveTheSameExpression() {
    assertThat(stock(calls(TERMS, EXPLICIT)))
        .hasSizeGreaterThan(300)
        .allSatisfy((call, value) -> assertThat(symja.evaluate(call)).as(call).isEqualTo(value));
  }

  @Test
  void termsThatAreNotOursGiveTheSameExpression() {
    stock(
            calls(
                List.of("1/(k^2)!", "x^k/k^k", "Sin[k^2]", "f[k]", "Log[Log[k]]", "k^s", "Tan[k]"),
                List.of("k", "{k, 1, n}", "{k, 0, Infinity}")))
        .forEach((call, value) -> assertThat(symja.evaluate(call)).as(call).isEqualTo(value));
  }

  @Test
  void theHostsOwnSumsOfFactorialsKeepTheirValues() {
    IExpr at = symja.parse("{n -> 7, x -> 3/7}");
    List<String> series =
        List.of("1/k!", "x^k/k!", "x^(2*k)/(2*k)!", "(-1)^k*x^(2*k + 1)/(2*k + 1)!");
    List<String> calls = new ArrayList<>(calls(series, List.of("{k, 0, Infinity}")));
    calls.addAll(calls(List.of("Binomial[n, k]", "k*Binomial[n, k]"), List.of("{k, 0, n}")));
    calls.addAll(
        calls(
            List.of("1/Binomial[2*k, k]", "1/(k^2*Binomial[2*k, k])"),
            List.of("{k, 1, Infinity}")));
    calls.removeIf(call -> call.startsWith("Product"));
    stock(calls)
        .forEach(
            (call, value) -> {
              IExpr ours = symja.evaluate(F.ReplaceAll(symja.evaluate(call), at));
              assertThat(symja.agree(ours, symja.evaluate(F.ReplaceAll(value, at)), 30))
                  .as(call)
                  .isTrue();
            });
  }

  @Test
  void whatTheHostGotRightKeepsItsValue() {
    IExpr at = symja.parse("{n -> 7, m -> 3, a -> 2/3, b -> 5, x -> 3/7}");
    List<String> calls =
        new ArrayList<>(
            calls(
                List.of("k", "k^2", "a", "a*k"),
                List.of("{k, n}", "{k, 1, n}", "{k, 1, n}, {j, 1, m}", "{k, 1, 900}")));
    calls.addAll(
        List.of(
            "Sum[1/k^2, {k, 1, Infinity}]",
            "Sum[1/k^4, {k, 3, Infinity}]",
            "Sum[1, {k, 1, Infinity}]",
            "Sum[1/k, {k, 1, 2000}]",
            "Sum[a*k^2, {k, 1, 1200}]",
            "Product[1 + 1/k, {k, 1, 1200}]",
            "700!",
            "Sum[x^k, {k, 0, n}]",
            "Sum[k^3, {k, m, n}]",
            "Product[k, {k, 1, Infinity}]",
            "FunctionExpand[PolyGamma[0, 1/2]]",
            "N[Gamma[7/3]]",
            "Gamma[30]",
            "HarmonicNumber[40, 2]",
            "Pochhammer[a, 3]",
            "Pochhammer[-7, 4]",
            "N[LogGamma[5/2], 30]",
            "Normal[Series[E^x, {x, 0, 2}]]"));
    stock(calls)
        .forEach(
            (call, value) -> {
              IExpr wanted = symja.evaluate(F.ReplaceAll(value, at));
              assertThat(
                      symja.agree(
                          symja.evaluate(F.ReplaceAll(symja.evaluate(call), at)), wanted, 14))
                  .as("%s gave %s", call, value)
                  .isTrue();
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c = 0; Sum[c++, {k, 1, 5000}]; c",
        "c = 0; g[t_] := (c++; t); {Sum[g[k], {k, 1, 2000}], c}",
        "Sum[Boole[PrimeQ[k]], {k, 1, 5000}]",
        "k = 7; {Sum[k, {k, 1, k}], k}",
        "Reap[Sum[Sow[k], {k, 1, 3}]]",
        "Module[{k}, Sum[k^2, {k, 1, 1500}]]",
        "h[1] = 5; h[t_] := t; Sum[h[k], {k, 1, 2000}]",
        "Sum[Length[IntegerDigits[k]], {k, 1, 1500}]"
      })
  void effectsAndScopingAreTheHosts(String program) {
    IExpr ours = new TestEngine().evaluate(program);
    assertThat(ours.toString()).isEqualTo(stock(List.of(program)).get(program).toString());
  }
}
