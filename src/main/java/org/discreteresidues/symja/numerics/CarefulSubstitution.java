package org.discreteresidues.symja.numerics;

import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands behind ReplaceAll, the one place where a closed form is seen whole with its decimals. A
 * moment later Symja has made Pochhammer[1.5, 200] infinite, and 1/200! zero.
 */
record CarefulSubstitution(Boundary boundary) implements Evaluators.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Evaluators.Host host) {
    IExpr substituted = host.answer(call, engine);
    return substituted.isPresent() && !engine.isArbitraryMode()
        ? withDigits(substituted, engine)
        : substituted;
  }

  private IExpr withDigits(IExpr expr, EvalEngine engine) {
    Shape shape = Shape.of(expr);
    if (!shape.isDelicate() || !shape.hasMachineDecimal()) {
      return expr;
    }
    if (expr.isList()) {
      return Expressions.list(Expressions.arguments(expr), item -> withDigits(item, engine));
    }
    SecondOpinion opinion = new SecondOpinion(S.ReplaceAll, Accuracy.MACHINE, boundary, engine);
    IExpr form = shape.isKnownConstant() ? expr : Cases.settled(expr, engine);
    if (!shape.isKnownConstant() && !Shape.of(form).isKnownConstant()) {
      return withOverflowsExact(opinion.withPartsRepaired(form, Shape::hasMachineDecimal));
    }
    if (SecondOpinion.isLone(form)) {
      return expr;
    }
    Estimate estimate = Estimation.value(form);
    return estimate.isGoodTo(SecondOpinion.USUAL)
        ? opinion.checked(engine.evaluate(expr), form, estimate)
        : opinion.ours(form).orElse(expr);
  }

  /** Beside a symbol, 200.0! would be infinite before the symbol had its value; 200! waits. */
  private static IExpr withOverflowsExact(IExpr expr) {
    boolean overflows =
        expr.isTimes()
            && Expressions.contains(
                expr,
                part ->
                    Known.of(part).filter(Known::isSpecial).isPresent()
                        && Estimation.overflows(part))
            && Expressions.contains(
                expr,
                part ->
                    Known.of(part).filter(Known::isSpecial).isPresent()
                        && !Shape.of(part).isConstant());
    return overflows ? Arguments.exact(expr) : expr;
  }
}
