package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Stands behind Piecewise. The host evaluates a default only when one of the rows has changed. So
 * the general form of a stored answer would miss the values that Table, Block and Sum give.
 *
 * @param rows what evaluates the rows
 */
record HeldDefaults(BuiltIns.Hook rows) implements BuiltIns.Hook {
  /** With longer integers, a power or a factorial that is never needed may take very long. */
  private static final int MAX_BITS = 10;

  /** These take a symbol for its name. */
  private static final List<IExpr> TAKE_NAMES =
      List.of(S.D, S.Limit, S.Series, S.Integrate, S.Solve, S.ReplaceAll, S.Rule, S.ValueQ);

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IExpr answer = rows.evaluate(call, engine, host);
    if (answer.isPresent() || !call.isAST2()) {
      return answer;
    }
    IExpr otherwise = withValues(call.arg2(), List.of());
    boolean isWellFormed = Guards.hasCases(call) && call.arg1().isMatrix(false) != null;
    return isWellFormed && !otherwise.equals(call.arg2())
        ? call.setAtCopy(2, tidied(otherwise, engine))
        : F.NIL;
  }

  /** The held value with the present values of its symbols. Nothing in it is run. */
  static IExpr current(IExpr held, EvalEngine engine) {
    return tidied(withValues(held, List.of()), engine);
  }

  /** Evaluated only if it is cheap arithmetic, since it may never be chosen. */
  private static IExpr tidied(IExpr held, EvalEngine engine) {
    Predicate<IExpr> isLong =
        part -> part instanceof IInteger n && n.toBigNumerator().bitLength() > MAX_BITS;
    return isArithmetic(held) && !Expressions.contains(held, isLong)
        ? Engines.quietly(engine, () -> engine.evaluate(held))
        : held;
  }

  private static boolean isArithmetic(IExpr expr) {
    return expr.isAST()
        ? Shape.takesValues(expr)
            && Expressions.arguments(expr).stream().allMatch(HeldDefaults::isArithmetic)
        : Shape.valueOf(expr).isEmpty();
  }

  /** Puts in the values that are arithmetic, but not for the variables of enclosing sums. */
  private static IExpr withValues(IExpr expr, List<IExpr> variables) {
    if (!expr.isAST()) {
      Predicate<IExpr> isVariable = variables::contains;
      return Shape.valueOf(expr)
          .filter(value -> !isVariable.test(expr) && !Expressions.contains(value, isVariable))
          .filter(HeldDefaults::isArithmetic)
          .orElse(expr);
    }
    if (expr.isAST(S.Sum) || expr.isAST(S.Product)) {
      List<IExpr> inside = new ArrayList<>(variables);
      Expressions.arguments(expr).stream()
          .skip(1)
          .forEach(iterator -> inside.add(iterator.isList() ? iterator.first() : iterator));
      return Expressions.mapArguments(expr, part -> withValues(part, inside));
    }
    if (RootSum.isCall(expr)) {
      UnaryOperator<IExpr> inBody = body -> withValues(body, variables);
      return Expressions.mapArguments(
          expr, f -> f.isAST(S.Function, 2) ? Expressions.mapArguments(f, inBody) : f);
    }
    if (!isFunctionOfValues(expr)) {
      return expr;
    }
    IExpr call = Expressions.mapArguments(expr, part -> withValues(part, variables));
    IExpr head = withValues(expr.head(), variables);
    return head.equals(expr.head()) ? call : Expressions.call(head, Expressions.arguments(call));
  }

  /** If and Which only hold their branches, and an assignment in one of them is not entered. */
  private static boolean isFunctionOfValues(IExpr call) {
    boolean holds = (call.topHead().getAttributes() & ISymbol.HOLDALL) != 0;
    return Shape.takesValues(call)
        || call.isAST(S.If)
        || call.isAST(S.Which)
        || !(holds || call.isAssociation() || TAKE_NAMES.contains(call.head()));
  }
}
