package org.discreteresidues.symja.guest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Calls of RSolve, NSum and their like, and of the constants in which Euler sums close. The outside
 * values are plain loops' and apfloat's.
 */
final class CompanionProbes {
  private final Random random;

  CompanionProbes(Random random) {
    this.random = random;
  }

  List<Probe> all() {
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      int a = 2 + random.nextInt(7);
      probes.addAll(recurrences(a, 1 + random.nextInt(9)));
      probes.addAll(digits(a));
      Stream.of(
              "Sum[k^(-%d - 1/2), {k, 1, Infinity}]",
              "Sum[HarmonicNumber[k]/k, {k, 1, %d}]",
              "Sum[f[k]*HarmonicNumber[k], {k, 1, %d}]",
              "RecurrenceTable[{y[n + 1] == %d*y[n], y[1] == 1}, y, {n, 1, 4}]",
              "N[Zeta[%d]]",
              "N[Zeta[%d.5], 20]",
              "Erfc[%d*x]",
              "Erfc[-%d]",
              "Erfc[%d.5*I]")
          .forEach(call -> probes.add(Probe.identical(call.replace("%d", Integer.toString(a)))));
    }
    return probes;
  }

  private static List<Probe> recurrences(int a, int b) {
    Rational sixth = Rational.ONE;
    for (int n = 0; n < 6; n++) {
      sixth = sixth.multiply(Rational.of(a)).add(Rational.of((long) b * n));
    }
    IExpr expected = Expressions.number(sixth);
    String equations = "{y[n + 1] == %d*y[n] + %d*n, y[0] == 1}".formatted(a, b);
    return List.of(
        Probe.exact("RSolveValue[" + equations + ", y[n], n] /. n -> 6", () -> expected),
        Probe.exact("y[6] /. First[RSolve[" + equations + ", y, n]]", () -> expected));
  }

  private static List<Probe> digits(int s) {
    Supplier<Apcomplex> zeta = () -> ApfloatMath.zeta(new Apfloat(s, 45));
    return List.of(
        Probe.decimal("N[Zeta[%d], 30]".formatted(s), zeta),
        Probe.decimal("NSum[1/k^%d, {k, 1, Infinity}]".formatted(s), zeta),
        Probe.decimal("NProduct[1 + 1/k, {k, 1, %d}]".formatted(s), () -> new Apfloat(s + 1L, 45)),
        Probe.exact("SumConvergence[1/k^%d, k]".formatted(s), () -> F.True));
  }
}
