package org.discreteresidues.symja.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.discreteresidues.testing.Patience;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(2/3)^k; \\left(\\frac{2}{3}\\right)^{k}",
        "(-I)^k; \\left(-\\mathrm{i} \\right)^{k}",
        "a - b/(2*d); a -\\frac{b}{2\\,d}",
        "(a + b)*c; \\left(a + b\\right)\\,c",
        "3*2^k; 3 \\cdot 2^{k}",
        "(2*k)!^2; \\left(\\left(2\\,k\\right)!\\right)^{2}",
        "x1^2; {x_{1}}^{2}",
        "a$b; \\mathit{a\\$b}"
      })
  void bracketsKeepTheValueAndNamesStayText(String code, String tex) {
    assertThat(TexFormulas.of(symja.evaluate(code))).isEqualTo(tex);
  }

  @Test
  void otherAssociationsAreNoProofs() {
    assertThat(Proof.of(symja.evaluate("<|\"Sum\" -> 1, \"Answer\" -> 2|>"))).isEmpty();
    assertThat(Proof.of(symja.evaluate("KeyDrop[ExplainSum[k, k], \"Certificate\"]"))).isEmpty();
  }

  /** Runs where pdflatex is installed. */
  @Test
  void proofsCompile(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "pdflatex"))));
    List<Line> lines =
        Stream.of(
                "1/(k^3 + 2) + a$b/(k + c[\"%_^~\\\\{é\"]), {k, 1, n}",
                "Binomial[n, 2*k]*\\[Alpha]^k, {k, 0, n}",
                "Binomial[n, k]*HarmonicNumber[k], {k, 0, n}",
                "k^12*Sin[k*x], k",
                "Mod[k, 3]/k^2, {k, 1, Infinity}",
                "1/(j*(j + 1)), {i, 1, n, 2}, {j, 3, i}")
            .flatMap(
                arguments ->
                    Proof.of(symja.evaluate("ExplainSum[" + arguments + "]"))
                        .orElseThrow()
                        .stream())
            .toList();
    Files.writeString(folder.resolve("proof.tex"), Latex.document(lines));
    Path screen = folder.resolve("screen");
    Process run =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proof.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(screen.toFile())
            .start();
    try {
      assertThat(run.waitFor(Patience.SECONDS, TimeUnit.SECONDS)).isTrue();
      assertThat(run.exitValue()).as(Files.readString(screen)).isZero();
    } finally {
      run.destroyForcibly();
    }
  }
}
