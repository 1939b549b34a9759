package org.discreteresidues.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.testing.Jvms;
import org.discreteresidues.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command line, from outside the checkout. */
class CommandLineIT {
  @TempDir Path folder;

  @Test
  void theRunScriptPrintsThePapersExample() throws IOException, InterruptedException {
    Run run =
        Run.of(
            folder,
            "",
            List.of(Run.ROOT + "/symja-scripts/run", Run.ROOT + "/symja-scripts/paper-example.wl"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "{1,2,3}\n", "1/80000*(-1321 + 66*x + 295*x^2)", "{71/5000,-71/10000 - I*557/40000,")
        .endsWith("False\n");
  }

  @Test
  void theToursRunWithoutAMessage() throws IOException, InterruptedException {
    String tours = Run.ROOT + "/symja-scripts/";
    String next = "Print[\"next tour\"]";
    // In this order, no tour uses a name that an earlier one has assigned.
    Run run =
        Run.cli(
            folder,
            "",
            tours + "beyond.wl",
            "-e",
            next,
            tours + "relations.wl",
            "-e",
            next,
            tours + "sums.wl");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().split("next tour\n"))
        .satisfiesExactly(
            beyond -> assertThat(beyond.lines()).contains("None"),
            relations -> assertThat(relations.lines()).contains("{{1,-1,1,1}}"),
            sums -> assertThat(sums.lines()).contains("Pi/2"));
  }

  @Test
  void theTourOfBinomialSumsChecksItsCertificate() throws IOException, InterruptedException {
    Run run = Run.cli(folder, "", Run.ROOT + "/symja-scripts/hypergeometric.wl");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).contains("0", "3 + Pi");
  }

  @Test
  void theTourOfHarmonicSumsRunsWithoutAMessage() throws IOException, InterruptedException {
    Run run = Run.cli(folder, "", Run.ROOT + "/symja-scripts/harmonic.wl");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).contains("2", "(-1)^n", "2*Zeta[3]");
  }

  /** The digits are those of π + 1/3, e and π. */
  @Test
  void longDecimalsKeepTheirDigitsAndMachineNumbersStayShort()
      throws IOException, InterruptedException {
    Run run = Run.cli(folder, "N[Pi, 30] + 1/3\nExp[1`30]\nLast[{N[Pi, 30], N[Pi]}]\nN[3^n, 30]\n");
    assertThat(run.out().lines())
        .satisfiesExactly(
            sum -> assertThat(sum).startsWith("3.474925986923126571795976716").endsWith("`30"),
            e -> assertThat(e).startsWith("2.718281828459045235360287471").endsWith("`30"),
            pi -> assertThat(pi).isEqualTo("3.141592653589793`"),
            power -> assertThat(power).isEqualTo("3`30^n"));
  }

  @Test
  void aFactorialBeforeAnEqualSignReadsBack() throws IOException, InterruptedException {
    assertThat(Run.cli(folder, "", "-e", "{n! == m, n! != m, n!! == m}"))
        .isEqualTo(new Run(0, "{n! ==m,n! !=m,n!! ==m}\n", ""));
  }

  @Test
  void aPowerOfMinusIKeepsItsParentheses() throws IOException, InterruptedException {
    assertThat(Run.cli(folder, "", "-e", "(-I)^n")).isEqualTo(new Run(0, "((-1)*I)^n\n", ""));
  }

  @Test
  void filesAndExpressionsRunInOrderAndPrintUnwrapped() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a b.wl"), "a = a + 1;\r\na", StandardCharsets.UTF_16);
    assertThat(Run.cli(folder, "10^200", "-e", "a = 1;", "a b.wl", "-e", "(a + 1) (a + 2)^2", "-"))
        .isEqualTo(new Run(0, "2\n48\n1" + "0".repeat(200) + "\n", ""));
  }

  @Test
  void anExpressionMayLookLikeAnOption() throws IOException, InterruptedException {
    assertThat(Run.cli(folder, "", "-e", "-Variance[{1, 2}]", "-e", "-h", "-e", "-e", "-e", "-V"))
        .isEqualTo(new Run(0, "-1/2\n-h\n-e\n-V\n", ""));
  }

  @Test
  void aSmallComplexNumberIsPrintedInFull() throws IOException, InterruptedException {
    assertThat(Run.cli(folder, "Complex[2.5*^-20, 1.5*^-21]").out())
        .isEqualTo("2.5`*^-20 + I*1.5`*^-21\n");
  }

  @Test
  void aMessageGoesToStandardErrorAndTheScriptGoesOn() throws IOException, InterruptedException {
    assertThat(Run.cli(folder, "SummableQ[Sqrt[x], x];\nSummableQ[1/x, x]"))
        .isEqualTo(new Run(1, "False\n", "SummableQ: Sqrt[x] is not rational in x.\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1\\n1 + * 2; -; <stdin>:2:",
        "DiscreteResidues(1/x, x); -; --relaxed",
        "1; missing.wl; no such file",
        "1; --nonsense; Unknown option",
        "1; -e; Missing required parameter",
        "1; --timeout=0; positive"
      })
  void wrongCallsAndSyntaxErrorsGiveStatusTwo(String input, String argument, String complaint)
      throws IOException, InterruptedException {
    Run run = Run.cli(folder, argument.equals("-") ? input.replace("\\n", "\n") : "", argument);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines()).singleElement().asString().contains(complaint);
  }

  @Test
  void theFlagsWork() throws IOException, InterruptedException {
    assertThat(
            Run.cli(
                folder,
                "discreteresidues(1/x, x)\nSummabilitySpace({1/(x*(x+1))}, x, Certificate->True)",
                "--relaxed"))
        .isEqualTo(new Run(0, "{{x,1}}\n{{{1},-1/x}}\n", ""));
    assertThat(Run.cli(folder, "Sum[1/(k (k + 1)), {k, 1, n}]", "--tex").out())
        .startsWith("\\frac{n}");
    assertThat(Run.cli(folder, "", "--version").out())
        .isEqualTo("symja-residues " + System.getProperty("project.version") + "\n");
    assertThat(Run.cli(folder, "", "--help").out()).contains("--relaxed", "--timeout");
    Run verbose = Run.cli(folder, "DiscreteResidues[1/x, x]", "--verbose");
    assertThat(verbose.status()).isZero();
    assertThat(verbose.err()).containsPattern("orbits: [\\d.]+ ms");
    assertThat(
            Run.cli(
                folder,
                "DiscreteResidues[1/(x^9000 + 977 x^8999 + 1), x]\n1 + 1",
                "--timeout",
                "1"))
        .isEqualTo(new Run(1, "$Aborted\n2\n", "<stdin>:1:1: stopped by --timeout\n"));
  }

  @Test
  void inputPastALimitIsDeclinedInASmallHeap() throws IOException, InterruptedException {
    String nested = "1/(1+".repeat(100_000) + "x" + ")".repeat(100_000);
    String script =
        Stream.of("1/(x^(10^9)+1)", "(x+1)^(10^9)", "2^(1/10^6)", nested)
                .map(f -> "DiscreteResidues[" + f + ", x];\n")
                .collect(Collectors.joining())
            + "1 + 1";
    Run run = Run.of(folder, script, Jvms.commandLine(List.of("-Xmx512m")));
    assertThat(run.out()).isEqualTo("2\n");
    assertThat(run.err().lines())
        .hasSize(4)
        .allMatch(line -> line.contains("past the limit") || line.contains("nested too deeply"));
  }
}
