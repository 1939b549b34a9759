package org.discreteresidues.symja.numerics;

import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.OwnWork;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands before Piecewise. When the last condition is True, and evaluation changes none of the rows
 * before it, the host takes the last value, although those rows are still open. That spoils a form
 * whose symbols get their values one at a time, and the term of a sum.
 *
 * <p>Outside a sum, a last case that was typed as True in place of a default is left to the host.
 * Its Series, Integrate and Solve often get such a function right only because the cases are gone.
 */
record LaterCases() implements BuiltIns.Hook {
  private static final IExpr STAND_IN = F.Dummy("value");

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (!endsInTrueCase(call)) {
      return withDefaultShown(host.answer(call, engine));
    }
    if (call.isAST2()) {
      return withDefaultShown(keepingOpenCases(call, engine, host));
    }
    IAST completed = call.appendClone(F.C0);
    return OwnWork.isUnderWay() ? completed : host.answer(completed, engine).orElse(completed);
  }

  /** The host omits the default when a condition has become True, as if it had been typed so. */
  private static IExpr withDefaultShown(IExpr answer) {
    return answer.isAST(S.Piecewise, 2) && answer instanceof IAST call && endsInTrueCase(call)
        ? call.appendClone(F.C0)
        : answer;
  }

  /**
   * The host spares a last value that is a symbol. So it is asked with a symbol in that place, and
   * evaluates just what it would have, once.
   */
  private static IExpr keepingOpenCases(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IAST rows = (IAST) call.arg1();
    IExpr value = rows.last().first();
    IAST withStandIn = rows.setAtCopy(rows.argSize(), Expressions.list(STAND_IN, S.True));
    IExpr answer = host.answer(call.setAtCopy(1, withStandIn), engine);
    if (!answer.isPresent()) {
      return withDefault(rows.most(), value, engine);
    }
    if (answer.equals(STAND_IN)) {
      return value;
    }
    boolean becameDefault = answer.isAST(S.Piecewise, 3) && answer.second().equals(STAND_IN);
    return becameDefault ? Expressions.call(S.Piecewise, answer.first(), value) : answer;
  }

  /** The open rows with the value as their default, or NIL if the host is right to keep its row. */
  private static IExpr withDefault(IExpr openRows, IExpr value, EvalEngine engine) {
    // A default is held, and would lose the values that local variables have now.
    IExpr evaluated = HeldDefaults.current(value, engine);
    boolean isBareSymbol = value.isSymbol() && evaluated.equals(value);
    return isBareSymbol ? F.NIL : Expressions.call(S.Piecewise, openRows, evaluated);
  }

  /** Whether the host accepts the rows, and the last of several has the condition True. */
  private static boolean endsInTrueCase(IAST call) {
    return (call.isAST1() || call.isAST2())
        && call.arg1().size() > 2
        && call.arg1().last().isAST(S.List, 3)
        && call.arg1().last().second().isTrue()
        && call.arg1().isMatrix(false) != null;
  }
}
