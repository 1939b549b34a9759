package org.discreteresidues.symja.limits;

import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes a whole number of half turns as a sign, which the host can merge with the others. */
record HalfTurns(Reading reading, EvalEngine engine) {
  private IExpr call(IExpr head, IExpr... arguments) {
    return engine.evaluate(Expressions.call(head, arguments));
  }

  /** e^term. */
  IExpr exp(IExpr term) {
    IExpr halfTurns = call(S.Times, term, F.CNI, Expressions.power(S.Pi, -1));
    return reading.isIntegerValued(halfTurns) ? call(S.Power, F.CN1, halfTurns) : call(S.Exp, term);
  }

  /** The evaluated constant, with the half turns out of its waves and no even power of −1. */
  IExpr reduced(IExpr constant) {
    IExpr signed =
        reading.integers().isEmpty() ? constant : Expressions.rewrite(constant, this::signedWave);
    return engine.evaluate(Expressions.rewrite(engine.evaluate(signed), this::evenSign));
  }

  /** A wave changes its sign with each whole multiple of π in its angle. */
  private Optional<IExpr> signedWave(IExpr part) {
    if (!part.isAST(S.Sin, 2) && !part.isAST(S.Cos, 2)) {
      return Optional.empty();
    }
    IExpr halfTurns = expandedProduct(part.first(), Expressions.power(S.Pi, -1));
    IExpr whole =
        Expressions.plus(
            Expressions.operands(halfTurns, S.Plus).stream()
                .filter(reading::isIntegerValued)
                .toList());
    IExpr rest = expandedProduct(S.Pi, Expressions.minus(halfTurns, whole));
    return Optional.of(call(S.Times, call(S.Power, F.CN1, whole), call(part.head(), rest)));
  }

  private Optional<IExpr> evenSign(IExpr part) {
    boolean even =
        part.isPower()
            && part.base().isMinusOne()
            && reading.isIntegerValued(expandedProduct(F.C1D2, part.exponent()));
    return even ? Optional.of(F.C1) : Optional.empty();
  }

  private IExpr expandedProduct(IExpr a, IExpr b) {
    return call(S.Expand, Expressions.times(a, b));
  }
}
