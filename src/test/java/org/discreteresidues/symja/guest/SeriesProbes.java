package org.discreteresidues.symja.guest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Calls of the functions in which hypergeometric series close. The outside values are plain loops'.
 */
final class SeriesProbes {
  private static final Precision PRECISION = new Precision(45);

  private final Random random;

  SeriesProbes(Random random) {
    this.random = random;
  }

  List<Probe> all() {
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int a = 1 + random.nextInt(6);
      Rational z = Rational.of(random.nextInt(90) - 45L, 64);
      String decimal = Double.toString(z.numerator().doubleValue() / z.denominator().doubleValue());
      probes.add(
          Probe.decimal(
              "HypergeometricPFQ[{%d, 1, 1}, {2, 3}, %s]".formatted(a, decimal),
              () -> series(a, z)));
      probes.add(Probe.exact("Binomial[1/3, " + a + "]", () -> binomial(Rational.of(1, 3), a)));
      Stream.of(
              "HypergeometricPFQ[{%d, b}, {c}, x]",
              "HypergeometricPFQ[{}, {%d}, x]",
              "N[BesselJ[%d, 3]]",
              "BesselI[%d, 2.5]",
              "Gamma[%d, 1.5]",
              "Gamma[%d, 1]")
          .forEach(call -> probes.add(Probe.identical(call.formatted(a))));
    }
    return probes;
  }

  private static IExpr binomial(Rational top, int count) {
    Rational value = Rational.ONE;
    for (int j = 0; j < count; j++) {
      value = value.multiply(top.subtract(Rational.of(j))).divide(Rational.of(j + 1L));
    }
    return Expressions.number(value);
  }

  /** ₃F₂(a, 1, 1; 2, 3; z), for |z| below 0.8. */
  private static Apcomplex series(int a, Rational z) {
    Apcomplex sum = Apcomplex.ZERO;
    for (long k = 600; k >= 0; k--) {
      Rational ratio = z.multiply(Rational.of((a + k) * (1 + k), (2 + k) * (3 + k)));
      sum = PRECISION.add(Apcomplex.ONE, PRECISION.multiply(PRECISION.of(ratio), sum));
    }
    return sum;
  }
}
