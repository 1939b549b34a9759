package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apfloat.ApfloatRuntimeException;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Balls;
import org.discreteresidues.algebra.numeric.CertainDigits;
import org.discreteresidues.algebra.numeric.ComplexRoots;
import org.discreteresidues.algebra.numeric.NoValueException;
import org.discreteresidues.algebra.numeric.RationalSeries;
import org.discreteresidues.algebra.numeric.Sampling;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Interrupts;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;

/** Evaluates a constant in ball arithmetic, at one working precision. */
public final class Enclosure extends Valuation<Ball> {
  private final Balls balls;
  private final EvalEngine engine;
  private final Map<IExpr, Ball> boundRoots = new HashMap<>();

  /** The root sums in one answer share their polynomials. */
  private final Map<IExpr, List<Ball>> knownRoots = new HashMap<>();

  private Enclosure(Balls balls, EvalEngine engine) {
    super(balls);
    this.balls = balls;
    this.engine = engine;
  }

  /** The value with so many certain digits; empty if it is no finite number, or out of reach. */
  public static Optional<Ball> of(IExpr constant, int digits, EvalEngine engine) {
    return CertainDigits.of(
            balls -> new Enclosure(balls, engine).of(constant), digits, longest(constant))
        .filter(Ball::isWritable);
  }

  /** The body at each root, as {@link #of} would give it. */
  public static List<Optional<Ball>> atRoots(RootSum sum, int digits, EvalEngine engine) {
    RootSum exact = sum.exact(engine);
    return IntStream.range(0, degree(exact, exact.input(engine)))
        .mapToObj(
            i ->
                CertainDigits.of(
                    balls -> {
                      Enclosure enclosure = new Enclosure(balls, engine);
                      return enclosure.bodyAt(exact, enclosure.roots(exact).get(i));
                    },
                    digits,
                    0))
        .toList();
  }

  private static <K> int degree(RootSum sum, InputField<K> input) {
    return input.reader().polynomial(sum.polynomial()).degree();
  }

  /** The digits of the longest exact number. */
  private static long longest(IExpr expr) {
    if (expr.isExactNumber()) {
      return Shape.length(expr) * 3L / 10;
    }
    if (expr.isPower() && expr.base().isRational() && expr.exponent() instanceof IntegerSym n) {
      return Shape.length(expr.base()) * Math.abs((long) n.doubleValue()) / 10;
    }
    return Expressions.arguments(expr).stream().mapToLong(Enclosure::longest).max().orElse(0);
  }

  @Override
  Ball other(IExpr expr) {
    Ball root = expr.isSymbol() ? boundRoots.get(expr) : null;
    if (root != null) {
      return root;
    }
    Optional<RootSum> sum = RootSum.of(expr).map(given -> given.exact(engine));
    if (sum.isEmpty()) {
      return byHost(expr);
    }
    Optional<List<RationalSeries>> series = RootSumSeries.ofPolyGammas(sum.get(), engine);
    if (series.isPresent()) {
      return series.get().stream().map(part -> part.sum(balls)).reduce(balls.of(0, 0), balls::add);
    }
    return roots(sum.get()).stream()
        .map(z -> bodyAt(sum.get(), z))
        .reduce(balls.of(0, 0), balls::add);
  }

  @Override
  Ball exp(IExpr exponent) {
    return RootSumSeries.ofLogGammas(exponent, engine)
        .map(series -> series.product(balls))
        .orElseGet(() -> super.exp(exponent));
  }

  private Ball bodyAt(RootSum sum, Ball root) {
    boundRoots.put(sum.root(), root);
    return of(sum.body());
  }

  private List<Ball> roots(RootSum sum) {
    IExpr key = Expressions.substitute(sum.polynomial(), Map.of(sum.root(), F.Slot1));
    List<Ball> roots = knownRoots.get(key);
    if (roots == null) {
      roots = roots(sum, sum.input(engine));
      knownRoots.put(key, roots);
    }
    return roots;
  }

  /** The roots with their multiplicities. */
  private <K> List<Ball> roots(RootSum sum, InputField<K> input) {
    Function<K, Ball> value = c -> of(input.writer().constant(c));
    List<Ball> all = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : sum.factors(input).entrySet()) {
      // Centred, because roots that huddle far from the origin are ill-conditioned.
      K mean = PowerSums.mean(power.getKey());
      List<Ball> centred =
          power.getKey().translate(mean).coefficients().stream().map(value).toList();
      for (Ball root : ComplexRoots.enclose(centred, balls)) {
        all.addAll(Collections.nCopies(power.getValue(), balls.add(root, value.apply(mean))));
      }
    }
    return all;
  }

  /** A function that only the host knows: its values about the rims of the arguments' balls. */
  private Ball byHost(IExpr expr) {
    if (!(expr instanceof IAST call)) {
      return hostValue(expr);
    }
    IASTMutable centre = call.copy();
    Map<Integer, Ball> inexact = new LinkedHashMap<>();
    for (int i = 1; i < call.size(); i++) {
      if (!call.get(i).isExactNumber()) {
        Ball argument = of(call.get(i));
        inexact.put(i, argument);
        centre.set(i, written(argument));
      }
    }
    Sampling sampling = new Sampling(balls);
    List<Ball> nearby = new ArrayList<>();
    inexact.forEach(
        (i, argument) ->
            sampling
                .rim(argument)
                .forEach(z -> nearby.add(hostValue(centre.setAtCopy(i, written(z))))));
    return sampling.around(hostValue(centre), nearby);
  }

  private IExpr written(Ball z) {
    if (!z.isWritable() || !(z.excludesZero() || z.isExactlyZero())) {
      throw NoValueException.imprecise();
    }
    return new Accuracy(balls.digits(), false).writeAnySize(z);
  }

  private Ball hostValue(IExpr expr) {
    IExpr value;
    try {
      value =
          Engines.quietly(
              engine,
              () ->
                  Engines.numerically(
                      engine, balls.digits(), () -> engine.evalWithoutNumericReset(expr)));
    } catch (ArithmeticException | ApfloatRuntimeException e) {
      Interrupts.passOn(e);
      throw NoValueException.undefined();
    }
    if (!value.isExactNumber() && !new Accuracy(balls.digits() - 2, false).isMetBy(value)) {
      throw NoValueException.undefined();
    }
    return of(value);
  }
}
