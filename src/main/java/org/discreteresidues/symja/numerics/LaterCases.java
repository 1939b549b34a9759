package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands before Piecewise. The host takes the first case that is true, though one before it is
 * still open, and so spoils a form whose symbols get their values one at a time.
 */
record LaterCases() implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (!mayHaveOpenCase(call)) {
      return host.answer(call, engine);
    }
    List<IExpr> open = new ArrayList<>();
    for (IExpr row : Expressions.arguments(call.arg1())) {
      if (!Guards.isHarmless(row.second())) {
        break;
      }
      IExpr condition = Engines.quietly(engine, () -> engine.evaluate(row.second()));
      if (condition.isTrue()) {
        return open.isEmpty()
            ? host.answer(call, engine)
            : Expressions.call(S.Piecewise, Expressions.call(S.List, open), row.first());
      }
      if (!condition.isFalse()) {
        open.add(row);
      }
    }
    return host.answer(call, engine);
  }

  /** Whether a condition before the last holds more than numbers. */
  private static boolean mayHaveOpenCase(IAST call) {
    if (call.size() < 2 || call.arg1().size() < 3 || !Guards.hasCases(call)) {
      return false;
    }
    List<IExpr> rows = Expressions.arguments(call.arg1());
    return rows.subList(0, rows.size() - 1).stream()
        .anyMatch(row -> !Shape.of(row.second()).isConstant());
  }
}
