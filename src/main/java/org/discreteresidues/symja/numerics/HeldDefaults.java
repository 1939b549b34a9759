package org.discreteresidues.symja.numerics;

import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Effects;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Stands behind Piecewise. The host evaluates a default only when one of the rows has changed. So
 * the general form of a stored answer would miss the values that Table, Block and Sum give.
 *
 * @param rows what evaluates the rows
 */
record HeldDefaults(BuiltIns.Hook rows) implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IExpr answer = rows.evaluate(call, engine, host);
    if (answer.isPresent() || !call.isAST2() || !hasSymbolWithValue(call.arg2())) {
      return answer;
    }
    boolean isWellFormed = Guards.hasCases(call) && call.arg1().isMatrix(false) != null;
    IExpr otherwise = isWellFormed ? current(call.arg2(), engine) : call.arg2();
    return otherwise.equals(call.arg2()) ? F.NIL : call.setAtCopy(2, otherwise);
  }

  private static boolean hasSymbolWithValue(IExpr expr) {
    return Expressions.contains(expr, part -> Shape.valueOf(part).isPresent());
  }

  /** Evaluated, but for effects and calls of the user's functions, which may be recursive. */
  static IExpr current(IExpr held, EvalEngine engine) {
    if (!Expressions.contains(held, HeldDefaults::mustWait)) {
      return engine.evaluate(held);
    }
    return takesValues(held) ? Expressions.mapArguments(held, part -> current(part, engine)) : held;
  }

  private static boolean mustWait(IExpr part) {
    boolean callsUsersFunction =
        part.isAST()
            && !part.topHead().isBuiltInSymbol()
            && !Predicates.isUndefinedSymbol(part.topHead());
    return callsUsersFunction || Effects.isEffect(part);
  }

  private static boolean takesValues(IExpr expr) {
    return expr.isAST() && (expr.topHead().getAttributes() & ISymbol.HOLDALL) == 0;
  }
}
