package org.discreteresidues.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts as people save and paste them. */
class ScriptTextTest {
  private static List<String> statements(Script script, boolean relaxed) {
    Splitter splitter = new Splitter(script, relaxed);
    return Stream.generate(splitter::next)
        .takeWhile(Optional::isPresent)
        .map(statement -> statement.orElseThrow().code().replace(" ", ""))
        .toList();
  }

  private static List<String> statements(String text) {
    return statements(new Script("s.wl", text, false), false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyEncodingReadsAlike(String encoding) {
    byte[] bytes = "(* café – “quoted” *)\r\nf = 2×x²;\r\nf".getBytes(Charset.forName(encoding));
    assertThat(statements(ScriptFiles.decode("s.wl", bytes), false))
        .containsExactly("f=2*x^(2);", "f");
  }

  @Test
  void linesEndAnExpressionOnlyWhenItIsComplete() {
    assertThat(
            statements(
                "#!/usr/bin/env run\n"
                    + "a +\n"
                    + " b\n"
                    + "-c\n"
                    + "f[1,\n"
                    + " (* x (* y *) ] *) 2]\n"
                    + "\"a\n"
                    + "(*\"\n"
                    + "n++\n"
                    + "<|1 -> 2\n"
                    + "|>\n"
                    + "#&\n"
                    + "x =.\n"
                    + "1.\n"
                    + "2"))
        .containsExactly(
            "a+b", "-c", "f[1,2]", "\"a\\n(*\"", "n++", "<|1->2|>", "#&", "x=.", "1.", "2");
    assertThat(
            statements(
                ScriptFiles.decode("s.wl", "\uFEFF#!run\ra\rb".getBytes(StandardCharsets.UTF_8)),
                false))
        .containsExactly("a", "b");
  }

  @Test
  void typesetTextBecomesPlain() {
    assertThat(
            statements("Sum[1/(𝑘\u00a0−\u2009α)⁻¹² × \\[Alpha]·π, {k, 1, ∞}, Method → “Paper”]"))
        .containsExactly("Sum[1/(k-α)^(-12)*α*Pi,{k,1,Infinity},Method->\"Paper\"]");
  }

  @Test
  void neighbouringBracketsAreAProductBeforeTheyArePowered() {
    assertThat(statements("x (a + 1) (b + 1)^2")).containsExactly("x(a+1)*(b+1)^2");
    assertThat(statements(new Script("s.wl", "2(a)(b)^2 + f(x)(y)", false), true))
        .containsExactly("2(a)*(b)^2+f(x)(y)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1\\n  f[x|s.wl:2:4|never closed",
        "(a]|s.wl:1:3|no open bracket",
        "1\\n\\n(* open|s.wl:3:1|comment",
        "x + √2|s.wl:1:5|U+221A",
        "a *|s.wl:1:3|breaks off",
        "\\[Nonsense]|s.wl:1:1|unknown character"
      })
  void whatStaysAmbiguousIsLocated(String text, String place, String problem) {
    assertThatThrownBy(() -> statements(text.replace("\\n", "\n")))
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(problem);
  }

  @Test
  void aLetterOfAnUnknownCodePageIsNotGuessed() {
    assertThatThrownBy(
            () ->
                statements(
                    ScriptFiles.decode("s.wl", "x + é".getBytes(StandardCharsets.ISO_8859_1)),
                    false))
        .hasMessageContaining("s.wl:1:5")
        .hasMessageContaining("UTF-8");
  }
}
