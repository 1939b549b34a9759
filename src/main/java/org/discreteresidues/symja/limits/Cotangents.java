package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.asymptotics.Coefficients;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * What PolyGamma has beyond Stirling's series as its argument runs along its poles: a derivative of
 * π·cot. Where that varies with n it is an unknown, which has to cancel.
 */
final class Cotangents {
  private final Samples samples;
  private final EvalEngine engine;
  private final List<Oscillation> oscillations;

  private record Oscillation(
      int order, IExpr slope, IExpr offset, List<Boolean> negatives, ISymbol unknown) {}

  Cotangents(Samples samples) {
    this(samples, new ArrayList<>());
  }

  private Cotangents(Samples samples, List<Oscillation> oscillations) {
    this.samples = samples;
    this.oscillations = oscillations;
    engine = samples.engine();
  }

  /** Shares its unknowns with this one, so that those of two root sums can cancel. */
  Cotangents with(Samples others) {
    return new Cotangents(others, oscillations);
  }

  Samples samples() {
    return samples;
  }

  /** See {@link Coefficients#steadyCotangent}. */
  Optional<IExpr> steady(int order, IExpr slope, IExpr offset) {
    if (!samples.reading().alongIntegers() || !isInteger(slope) || isInteger(offset)) {
      return Optional.empty();
    }
    ISymbol z = F.Dummy("z");
    IExpr derivative =
        Expressions.times(F.CN1, S.Pi, Expressions.call(S.Cot, Expressions.times(S.Pi, z)));
    for (int i = 0; i < order; i++) {
      derivative = engine.evaluate(Expressions.call(S.D, derivative, z));
    }
    return Optional.of(
        engine.evaluate(Expressions.substitute(derivative, Map.of(z, withoutWholePart(offset)))));
  }

  /** So that Cot[Pi (1 + I)] shows as a Coth. */
  private IExpr withoutWholePart(IExpr z) {
    return engine.evaluate(Expressions.minus(z, F.ZZ(Expressions.realConstantTerm(z).floor())));
  }

  /** See {@link Coefficients#oscillation}. */
  IExpr unknown(int order, IExpr slope, IExpr offset) {
    List<Boolean> negatives = samples.negatives(slope);
    for (Oscillation known : oscillations) {
      if (known.order == order
          && known.negatives.equals(negatives)
          && isInteger(Expressions.minus(slope, known.slope))
          && isInteger(Expressions.minus(offset, known.offset))) {
        return atRoot(known.unknown, slope);
      }
    }
    ISymbol unknown = F.Dummy("cot");
    oscillations.add(new Oscillation(order, slope, offset, negatives, unknown));
    return atRoot(unknown, slope);
  }

  /**
   * Each root has its own unknown. The functions u/(1 + u·root) of u are independent, as those are.
   */
  private IExpr atRoot(ISymbol unknown, IExpr slope) {
    return samples
        .roots()
        .map(RootSum::root)
        .filter(root -> Expressions.contains(slope, Predicate.isEqual(root)))
        .map(root -> Expressions.plus(F.C1, Expressions.times(unknown, root)))
        .map(below -> engine.evaluate(Expressions.times(unknown, Expressions.power(below, -1))))
        .orElse(unknown);
  }

  /** Throws if the constant holds an unknown. */
  void requireSteady(IExpr constant) {
    if (oscillates(constant)) {
      throw alongPoles();
    }
  }

  /** The evaluated constant without its unknowns. Throws unless they cancel. */
  IExpr cancelled(IExpr constant) {
    Map<IExpr, IExpr> none = new HashMap<>();
    oscillations.forEach(known -> none.put(known.unknown, F.C0));
    IExpr steady = engine.evaluate(Expressions.substitute(constant, none));
    if (oscillates(constant) && !samples.isZero(Expressions.minus(constant, steady))) {
      throw alongPoles();
    }
    return steady;
  }

  private boolean oscillates(IExpr constant) {
    return Expressions.contains(
        constant, Expressions.among(oscillations.stream().map(Oscillation::unknown).toList()));
  }

  private boolean isInteger(IExpr constant) {
    return NormalForms.isInteger(constant, engine);
  }

  private static NoExpansionException alongPoles() {
    return NoExpansionException.because("an argument of PolyGamma runs along its poles");
  }
}
