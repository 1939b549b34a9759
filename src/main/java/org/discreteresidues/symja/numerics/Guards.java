package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Goes through And, Or and cases in the host's order, and stops where the host would. What a
 * condition guards may have a pole, or take for ever.
 */
record Guards(EvalEngine engine) {
  static boolean isJunction(IExpr expr) {
    return expr.isAST(S.And) || expr.isAST(S.Or);
  }

  /** Whether it is a ConditionalExpression, or a Piecewise whose rows are pairs. */
  static boolean hasCases(IExpr expr) {
    return expr.isAST(S.ConditionalExpression, 3)
        || (expr.isAST(S.Piecewise, 2, 3)
            && expr.first().isList()
            && Expressions.arguments(expr.first()).stream().allMatch(row -> row.isAST(S.List, 3)));
  }

  /** The And or the Or, with the care for the part at each position from 1 on. */
  IExpr junction(IExpr call, IntFunction<IExpr> care) {
    IExpr decisive = call.isAST(S.And) ? S.False : S.True;
    List<IExpr> given = Expressions.arguments(call);
    List<IExpr> parts = new ArrayList<>(given);
    for (int i = 0; i < parts.size(); i++) {
      IExpr part = settled(care.apply(i + 1));
      parts.set(i, part);
      // What cannot be evaluated here may turn out to be decisive.
      boolean isUnknown = !part.isTrue() && !part.isFalse() && Shape.of(part).isActive();
      if (part.equals(decisive) || isUnknown) {
        break;
      }
    }
    return Expressions.withArguments(call, given, parts);
  }

  /** With care for the conditions up to the first that is true, and for the value chosen. */
  IExpr cases(IExpr call, UnaryOperator<IExpr> care) {
    if (call.isAST(S.ConditionalExpression)) {
      IExpr condition = settled(care.apply(call.second()));
      return condition.isTrue()
          ? care.apply(call.first())
          : Expressions.call(call.head(), call.first(), condition);
    }
    IExpr otherwise = call.isAST2() ? call.second() : F.C0;
    List<IExpr> open = new ArrayList<>();
    for (IExpr row : Expressions.arguments(call.first())) {
      IExpr condition = settled(care.apply(row.second()));
      if (condition.isTrue() && open.isEmpty()) {
        return care.apply(row.first());
      }
      if (!condition.isFalse()) {
        open.add(Expressions.list(row.first(), condition));
      }
      if (condition.isTrue()) {
        break;
      }
    }
    return open.isEmpty()
        ? care.apply(otherwise)
        : Expressions.call(S.Piecewise, Expressions.call(S.List, open), otherwise);
  }

  /** Evaluated, unless that might have effects. */
  private IExpr settled(IExpr condition) {
    return isHarmless(condition) ? engine.evaluate(condition) : condition;
  }

  /** Whether evaluating the condition can have no effects. */
  static boolean isHarmless(IExpr condition) {
    if (isJunction(condition) || condition.isAST(S.Not)) {
      return Expressions.arguments(condition).stream().allMatch(Guards::isHarmless);
    }
    if (Comparisons.isChain(condition)) {
      return Comparisons.links(condition).stream().allMatch(Guards::isHarmless);
    }
    return condition.isTrue() || condition.isFalse() || !Shape.of(condition).isActive();
  }
}
