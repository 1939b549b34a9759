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
 * Stands before Piecewise. At times the host takes a case that is true though one before it is
 * still open, and so spoils a form whose symbols get their values one at a time.
 */
record LaterCases() implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (!mayHaveOpenCase(call)) {
      return host.answer(call, engine);
    }
    List<IExpr> given = Expressions.arguments(call.arg1());
    List<IExpr> passed = new ArrayList<>(given);
    List<IExpr> open = new ArrayList<>();
    List<IExpr> openConditions = new ArrayList<>();
    boolean hasTrueCase = false;
    for (int i = 0; i < given.size() && !hasTrueCase; i++) {
      IExpr typed = given.get(i).second();
      boolean isHarmless = Guards.isHarmless(typed);
      IExpr condition =
          isHarmless
              ? Engines.quietly(engine, () -> engine.evaluate(typed))
              : engine.evaluate(typed);
      IExpr row = Expressions.list(given.get(i).first(), condition);
      if (!isHarmless) {
        // The host gets its value, so that it has no effect twice.
        passed.set(i, row);
      }
      if (condition.isTrue()) {
        hasTrueCase = true;
      } else if (!condition.isFalse()) {
        open.add(row);
        openConditions.addAll(List.of(typed, condition));
      }
    }
    IExpr theirs = byHost(call, passed, engine, host);
    if (!hasTrueCase || open.isEmpty() || keeps(theirs, openConditions)) {
      return theirs;
    }
    // A default is held, and would lose the values that local variables have now.
    return Expressions.call(S.Piecewise, Expressions.call(S.List, open), engine.evaluate(theirs));
  }

  private static IExpr byHost(IAST call, List<IExpr> rows, EvalEngine engine, BuiltIns.Host host) {
    if (rows.equals(Expressions.arguments(call.arg1()))) {
      return host.answer(call, engine);
    }
    IAST changed = call.setAtCopy(1, Expressions.call(S.List, rows));
    return host.answer(changed, engine).orElse(changed);
  }

  /** Whether the host still has a case for one of these. It may take several steps to tidy them. */
  private static boolean keeps(IExpr answer, List<IExpr> conditions) {
    return !answer.isPresent()
        || (answer.isAST(S.Piecewise)
            && Guards.hasCases(answer)
            && Expressions.arguments(answer.first()).stream()
                .anyMatch(row -> conditions.contains(row.second())));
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
