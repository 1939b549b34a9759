package org.discreteresidues.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Times loops over the hooked built-ins with the plugin and without it. The two alternate in one
 * JVM, so that both meet the same compiled code and the same load on the machine.
 */
final class HotLoops {
  private static final int ROUNDS = 21;
  private static final long ROUND_NANOS = 20_000_000;
  private static final long WARM_UP_NANOS = 1_000_000_000;

  /** A call that takes longer is made at only a few values. */
  private static final long SLOW_NANOS = 400_000;

  private static final int FEW = 4;

  /** Each is evaluated for i from 1 to 100. */
  private static final List<String> BODIES =
      List.of(
          "N[i/7]",
          "N[Sin[i/7] + Sqrt[i]]",
          "N[(x + i/7)^3 + Pi*y]",
          "N[f[i/7]]",
          "N[Sqrt[i], 30]",
          "Floor[Sqrt[i]*Pi]",
          "N[Gamma[i/7]]",
          "N[Gamma[i/7]/Gamma[i/5]]",
          "N[Gamma[i/7] + Gamma[i/5]]",
          "N[Gamma[i/7], 30]",
          "N[Sum[Sin[k], {k, 1, 40}]]",
          "Gamma[i/7.]",
          "Gamma[i/7. + I]",
          "1/Gamma[200. + i]",
          "Gamma[i]",
          "Gamma[x + i]",
          "i!",
          "(i/7.)!",
          "LogGamma[i/7.]",
          "LogGamma[i/7. + I]",
          "PolyGamma[0, i/7.]",
          "PolyGamma[1, i/7.]",
          "HarmonicNumber[i]",
          "HarmonicNumber[i/7., 2]",
          "Pochhammer[i/7, 10]",
          "Pochhammer[i/7., 10]",
          "Binomial[i + 20, 7]",
          "Binomial[i/7., 3]",
          "HypergeometricPFQ[{1, 2}, {3, 4}, i/128.]",
          "PolyLog[2, i/128.]",
          "PolyLog[2, i*x]",
          "Fibonacci[Mod[i, 40]]",
          "x^2 + y /. x -> i",
          "x^2 + Sin[x] /. x -> i/7.",
          "x^9/7 - x^7/3 + x^5 - 5*x^4 + 9*x^3 - 8*x^2 + 5*x + 1 /. x -> i/7.",
          "x^9/7 - x^7/3 + x^5 - 5*x^4 + 9*x^3 - 8*x^2 + 5*x + y /. x -> i/7.",
          "x^2 + Sin[x] > 3 /. x -> i/7.",
          "x! > 3^x /. x -> 3*i",
          "Gamma[x]/x! /. x -> i/7.",
          "Piecewise[{{0, i < 30}, {i, i < 60}}, 1]",
          "Piecewise[{{0, x < i}, {i, x < 200}}, 1]",
          "Piecewise[{{0, i < 30}, {i, True}}]",
          "Gamma[x] - Gamma[x + 1/10^4] /. x -> i/7.",
          "Sum[k*i, {k, 1, 10}]",
          "Sum[k^2 + i, {k, 1, 2000}]",
          "Sum[f[k]*i, {k, 1, n}]",
          "Product[k + i, {k, 1, 10}]",
          "Sum[i*k, {k, 1, n}]",
          "Sum[i*k^2, {k, 1, n}]",
          "Sum[i/k^2, {k, 1, Infinity}]",
          "Sum[i*x^k, {k, 0, Infinity}]",
          "Sum[2^k, {k, 0, n}]",
          "Sum[i*k*x^k, {k, 1, n}]",
          "Sum[x^k/k!, {k, 0, Infinity}]",
          "Sum[Binomial[n, k], {k, 0, n}]",
          "Sum[i*x^k/k!, {k, 0, Infinity}]",
          "Sum[1/Binomial[2*k, k], {k, 1, Infinity}]",
          "Product[i*k, {k, 1, n}]",
          "Limit[Sin[i*x]/x, x -> 0]",
          "Limit[(x + i)/(2*x + 1), x -> Infinity]",
          "Limit[Gamma[x + i], x -> 1]",
          "D[Sin[i*x]*x^2, x]",
          "Normal[{x, i, {y, 2}}]",
          "DifferenceDelta[i*x^2, x]");

  private HotLoops() {}

  static void print(Predicate<String> wanted) {
    EvalEngine engine = Workload.startEngine();
    System.out.println("| Loop over | Symja alone | Ratio with the plugin |\n|---|--:|--:|");
    for (String body : BODIES.stream().filter(wanted).toList()) {
      int calls =
          time(loop(body, FEW, engine), engine, false, ROUND_NANOS * 10) > FEW * SLOW_NANOS
              ? FEW
              : 100;
      IExpr loop = loop(body, calls, engine);
      time(loop, engine, true, WARM_UP_NANOS);
      time(loop, engine, false, WARM_UP_NANOS);
      List<Double> alone = new ArrayList<>();
      List<Double> ratios = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        double without = time(loop, engine, false, ROUND_NANOS);
        alone.add(without);
        ratios.add(time(loop, engine, true, ROUND_NANOS) / without);
      }
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f µs | %.2f |%n",
          body,
          median(alone) / calls / 1000,
          median(ratios));
    }
  }

  private static IExpr loop(String body, int calls, EvalEngine engine) {
    IExpr iterator = Expressions.list(engine.parse("i"), F.C1, F.ZZ(100), F.ZZ(100 / calls));
    return Expressions.call(S.Do, engine.parse(body), iterator);
  }

  /** The nanoseconds that the loop takes, averaged over at least so many. */
  private static double time(IExpr loop, EvalEngine engine, boolean plugin, long nanos) {
    if (plugin) {
      ResiduesPlugin.install();
    } else {
      ResiduesPlugin.uninstall();
    }
    long start = System.nanoTime();
    int runs = 0;
    do {
      EvalEngine.setReset(engine);
      engine.evaluate(loop);
      runs++;
    } while (System.nanoTime() - start < nanos);
    return (double) (System.nanoTime() - start) / runs;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
