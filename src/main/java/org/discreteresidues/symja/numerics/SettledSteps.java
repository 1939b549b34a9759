package org.discreteresidues.symja.numerics;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Settles the cases, integer parts and Fibonacci numbers in a form that numbers have just been put
 * into.
 */
final class SettledSteps {
  private static final List<IExpr> STEPS =
      List.of(S.Floor, S.Ceiling, S.Min, S.Max, S.Mod, S.Boole);

  /** Up to here, Fibonacci's and Lucas's numbers are machine numbers exactly. */
  private static final int SMALL_INDEX = 75;

  private SettledSteps() {}

  /** The expression without them, where they are plain numbers; nothing else is evaluated. */
  static IExpr of(IExpr expr, EvalEngine engine) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (!part.isAST() || !Shape.isPlain(part.head())) {
            return Optional.of(part);
          }
          if (part.isAST(S.Piecewise, 3)) {
            return Optional.of(branch(part, engine).map(value -> of(value, engine)).orElse(part));
          }
          if (part.isAST(S.ConditionalExpression, 3)) {
            boolean holds =
                isPlainConstant(part.second())
                    && Engines.quietly(engine, () -> engine.evaluate(part.second())).isTrue();
            return Optional.of(holds ? of(part.first(), engine) : part);
          }
          if (part.isAST(S.Fibonacci, 2) || part.isAST(S.LucasL, 2)) {
            return Optional.of(atSmallInteger(part, engine).orElse(part));
          }
          return STEPS.contains(part.head()) && isPlainConstant(part)
              ? Optional.of(engine.evaluate(part))
              : Optional.empty();
        });
  }

  /** At a decimal that is an integer, the host's Fibonacci numbers are a little off. */
  private static Optional<IExpr> atSmallInteger(IExpr call, EvalEngine engine) {
    Estimate index = Estimation.value(call.first());
    Optional<BigInteger> integer = Estimates.ARITHMETIC.asInteger(index);
    if (integer.isEmpty() || index.size() > SMALL_INDEX) {
      return Optional.empty();
    }
    IExpr value = engine.evaluate(Expressions.call(call.head(), F.ZZ(integer.get())));
    return Optional.of(Shape.of(call).hasMachineDecimal() ? F.num(value.evalf()) : value);
  }

  private static boolean isPlainConstant(IExpr expr) {
    Shape shape = Shape.of(expr);
    return shape.isConstant() && !shape.isDelicate();
  }

  private static Optional<IExpr> branch(IExpr piecewise, EvalEngine engine) {
    if (!piecewise.first().isListOfLists()) {
      return Optional.empty();
    }
    for (IExpr row : Expressions.arguments(piecewise.first())) {
      if (row.size() != 3 || !isPlainConstant(row.second())) {
        return Optional.empty();
      }
      IExpr holds = Engines.quietly(engine, () -> engine.evaluate(row.second()));
      if (!holds.isFalse()) {
        return holds.isTrue() ? Optional.of(row.first()) : Optional.empty();
      }
    }
    return Optional.of(piecewise.second());
  }
}
