package org.discreteresidues.bench;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The jobs that are one call as a user would type it. */
final class Calls {
  private static final Map<String, String> BY_JOB =
      Map.of(
          "Sum dense-700",
          "Sum[" + dense(700) + ", {k, 1, n}]",
          "Sum power-2000",
          "Sum[k^2000, {k, 1, n}]",
          "Sum small",
          "Sum[7/(k*(k + 1)*(k + 2)), {k, 1, n}]",
          "N degree-50",
          "N[Sum[1/(" + dense(50) + "), {k, 1, Infinity}], 30]",
          "N digits-1000",
          "N[Sum[1/(" + dense(3) + "), {k, 1, Infinity}], 1000]",
          "N product-1000",
          "N[Product[1 + 1/(" + dense(3) + "), {k, 1, Infinity}], 1000]",
          "RationalTelescoper three-parameters",
          "RationalTelescoper[1/((k + n)*(2*k + 3*n + a)*(k - n + b)*(k^2 + 1)), k, n, s]",
          "DiscreteResidues three-parameters",
          "DiscreteResidues[1/Expand[Product[(x^2 + i*a*x + b + c)*((x + 2)^2 + i*a*(x + 2) + b +"
              + " c), {i, 4}]], x]",
          "DifferentialTelescopers radicals",
          "DifferentialTelescopers[Table[(x + i*Sqrt[3])/((x^2 + Sqrt[2]*a)^i*((x + 1)^2 +"
              + " Sqrt[2]*a)), {i, 4}], x, d]");

  private Calls() {}

  static Stream<String> jobs() {
    return BY_JOB.keySet().stream().sorted();
  }

  static Optional<String> of(String job) {
    return Optional.ofNullable(BY_JOB.get(job));
  }

  /** A monic polynomial in k with coefficients from 1 to 99. */
  private static String dense(int degree) {
    Random random = new Random(degree);
    return IntStream.range(0, degree)
        .mapToObj(j -> (1 + random.nextInt(99)) + "*k^" + j)
        .collect(Collectors.joining(" + ", "k^" + degree + " + ", ""));
  }
}
