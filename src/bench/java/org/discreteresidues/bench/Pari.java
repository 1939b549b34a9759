package org.discreteresidues.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;

/**
 * The baseline: the same input through residues.gp, which factors, on PARI's C and GMP arithmetic.
 */
final class Pari {
  private static final Map<String, String> FUNCTIONS =
      Map.of("DiscreteResidues", "dres", "SummableQ", "summable", "SummabilitySpace", "space");

  private Pari() {}

  /**
   * The best of three runs in milliseconds; empty if the job has no baseline, or gp is not
   * installed.
   */
  static OptionalDouble milliseconds(String job) throws IOException {
    String[] words = job.split(" ");
    if (words.length > 2 || !words[1].contains("(")) {
      return OptionalDouble.empty();
    }
    List<RationalFunction<Rational>> fs = new Families().of(words[1]);
    Process gp;
    try {
      gp = new ProcessBuilder("gp", "-q", "-s", "2G").redirectErrorStream(true).start();
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
    try (InputStream oracle = Pari.class.getResourceAsStream("/residues.gp");
        OutputStream in = gp.getOutputStream()) {
      String program =
          "x;\n"
              + new String(oracle.readAllBytes(), StandardCharsets.UTF_8)
              + "\nf = "
              + (fs.size() == 1 ? fs.get(0) : fs)
              + ";\nprint(vecmin(vector(3, i, my(t = getwalltime()); "
              + FUNCTIONS.get(words[0])
              + "(f); getwalltime() - t)))\n";
      in.write(program.getBytes(StandardCharsets.UTF_8));
    }
    return OptionalDouble.of(
        Double.parseDouble(
            new String(gp.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip()));
  }
}
