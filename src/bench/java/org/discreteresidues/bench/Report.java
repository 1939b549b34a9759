package org.discreteresidues.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Prints the tables of docs/performance.md. The argument is a pattern for the jobs, or "scale", or
 * "hooks" with a colon and a pattern if wanted.
 */
public final class Report {
  private static final List<String> FAMILIES =
      List.of(
          "telescoping(100)",
          "dense(70)",
          "orbits(30)",
          "linear(300)",
          "highorder(100)",
          "far(18)",
          "swinnerton(7)",
          "relations(40)");
  private static final List<String> TENFOLD =
      List.of(
          "telescoping(1000)",
          "dense(700)",
          "orbits(300)",
          "linear(3000)",
          "highorder(1000)",
          "far(180)",
          "swinnerton(10)",
          "relations(400)");

  /** Rows for growth, which are timed without the baseline. */
  private static final List<String> LARGE =
      List.of(
          "DiscreteResidues telescoping(700)",
          "DiscreteResidues linear(1200)",
          "DiscreteResidues swinnerton(10)");

  private static final List<String> OTHERS =
      List.of(
          "DiscreteResidues paper",
          "DiscreteResidues paper printed",
          "DiscreteResidues dense(10)",
          "DiscreteResidues dense(10) printed",
          "DiscreteResidues parameters",
          "DiscreteResidues quartic",
          "SummableQ fractions",
          "SummableQ factors",
          "MultiplicativeRelations ratios",
          "DifferentialTelescopers order-five",
          "RationalTelescoper order-twenty");

  private Report() {}

  private static Stream<String> jobs(List<String> families) {
    return Stream.concat(
        Stream.of("DiscreteResidues ", "SummableQ ")
            .flatMap(function -> families.subList(0, 7).stream().map(function::concat)),
        Stream.of("SummabilitySpace " + families.get(7)));
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    if (arguments[0].equals("scale")) {
      scale();
      return;
    }
    if (arguments[0].startsWith("hooks")) {
      HotLoops.print(Pattern.compile(arguments[0].replaceFirst("hooks:?", "")).asPredicate());
      return;
    }
    System.out.println("| Call | Plugin | PARI/GP | Ratio |\n|---|--:|--:|--:|");
    for (String job :
        Stream.of(jobs(FAMILIES), LARGE.stream(), OTHERS.stream(), Calls.jobs())
            .flatMap(Function.identity())
            .filter(Pattern.compile(arguments[0]).asPredicate())
            .toList()) {
      double ours =
          new Runner(
                  new OptionsBuilder()
                      .include(Warm.class.getName())
                      .param("job", job)
                      .verbosity(VerboseMode.SILENT)
                      .shouldFailOnError(true)
                      .build())
              .runSingle()
              .getPrimaryResult()
              .getScore();
      OptionalDouble theirs = LARGE.contains(job) ? OptionalDouble.empty() : Pari.milliseconds(job);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f ms | %s |%n",
          job,
          ours,
          theirs.isEmpty()
              ? "|"
              : String.format(
                  Locale.ROOT,
                  "%.0f ms | %.1f",
                  theirs.getAsDouble(),
                  theirs.getAsDouble() / ours));
    }
  }

  private static void scale() throws IOException, InterruptedException {
    System.out.println("| Call | Time | Peak heap | Input | Answer |\n|---|--:|--:|--:|--:|");
    for (String job : Stream.concat(jobs(FAMILIES), jobs(TENFOLD)).toList()) {
      new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-Xmx2g",
              "-cp",
              System.getProperty("java.class.path"),
              Scale.class.getName(),
              job)
          .inheritIO()
          .start()
          .waitFor();
    }
  }
}
