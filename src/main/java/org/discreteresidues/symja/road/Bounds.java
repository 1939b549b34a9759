package org.discreteresidues.symja.road;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** The evaluated bounds and step of an iterator. */
public record Bounds(IExpr lower, IExpr upper, IExpr step) {
  /** The number of terms, if the bounds make it a number. */
  public Optional<BigInteger> count(EvalEngine engine) {
    if (lower instanceof IInteger a && upper instanceof IInteger b && step.isOne()) {
      return Optional.of(
          b.toBigNumerator().subtract(a.toBigNumerator()).add(BigInteger.ONE).max(BigInteger.ZERO));
    }
    // The usual symbolic range, which needs no expansion to tell.
    boolean plainlySymbolic =
        !lower.isAST()
            && !lower.equals(upper)
            && upper.isSymbol()
            && !upper.isBuiltInSymbol()
            && step.isNumber();
    if (plainlySymbolic || lower.isDirectedInfinity() || upper.isDirectedInfinity()) {
      return Optional.empty();
    }
    IExpr steps = steps(engine);
    if (Expressions.contains(steps, Predicates::isVariable)) {
      return Optional.empty();
    }
    IExpr floor = Engines.exactly(engine, () -> engine.evaluate(Expressions.call(S.Floor, steps)));
    return floor instanceof IInteger last
        ? Optional.of(last.toBigNumerator().add(BigInteger.ONE).max(BigInteger.ZERO))
        : Optional.empty();
  }

  /** The exact (upper − lower)/step, of finite bounds. */
  IExpr steps(EvalEngine engine) {
    IExpr quotient =
        Arguments.exact(
            Expressions.times(Expressions.minus(upper, lower), Expressions.power(step, -1)));
    IExpr wanted = step.isNumber() ? Expressions.call(S.Expand, quotient) : quotient;
    return Engines.exactly(engine, () -> engine.evaluate(wanted));
  }

  /** The values of a range that has a count, or the items of a list. */
  public List<IExpr> values(EvalEngine engine) {
    if (upper.isList()) {
      return Expressions.arguments(upper);
    }
    return IntStream.range(0, count(engine).orElseThrow().intValueExact())
        .mapToObj(j -> engine.evaluate(Expressions.plus(lower, Expressions.times(F.ZZ(j), step))))
        .toList();
  }

  public boolean isFinite() {
    return !lower.isDirectedInfinity() && !upper.isDirectedInfinity();
  }

  /**
   * Whether the bounds are real or symbolic scalars, and the step is finite and not 0. From one
   * infinity to the other, only a step of ±1 says which numbers it visits.
   */
  public boolean isRegular() {
    boolean twoSided = lower.isDirectedInfinity() && upper.isDirectedInfinity();
    return isEnd(lower)
        && isEnd(upper)
        && isScalar(step)
        && !step.isZero()
        && (!twoSided || step.isOne() || step.isMinusOne());
  }

  private static boolean isEnd(IExpr expr) {
    return expr.isInfinity() || expr.isNegativeInfinity() || isScalar(expr);
  }

  private static boolean isScalar(IExpr expr) {
    if (expr.isNumber()) {
      return expr.isReal();
    }
    IExpr withoutDecimals =
        Expressions.rewrite(expr, part -> part.isReal() ? Optional.of(F.C1) : Optional.empty());
    return InputField.isRational(withoutDecimals, S.Null);
  }

  /** Whether the values are numbers. In {k, n, n + 1} they are not, though their count is. */
  public boolean startsAtNumber() {
    return (lower.isNumber() && step.isNumber())
        || !Expressions.contains(Expressions.list(lower, step), Predicates::isVariable);
  }

  /**
   * Whether the expression is an integer when its symbols are, as the symbols of a bound are taken
   * to be.
   */
  public static boolean isIntegerValued(IExpr expr) {
    if (expr.isPower() && expr.exponent().isNumber()) {
      return expr.exponent().isInteger()
          && expr.exponent().isPositive()
          && isIntegerValued(expr.base());
    }
    if (expr.isPlus()
        || expr.isTimes()
        || expr.isAST(S.Min)
        || expr.isAST(S.Max)
        || expr.isAST(S.Abs)
        || expr.isAST(S.Factorial)) {
      return Expressions.arguments(expr).stream().allMatch(Bounds::isIntegerValued);
    }
    return expr.isInteger()
        || Predicates.isVariable(expr)
        || expr.isAST(S.Floor)
        || expr.isAST(S.Ceiling);
  }

  public Bounds map(UnaryOperator<IExpr> change) {
    return new Bounds(change.apply(lower), change.apply(upper), change.apply(step));
  }

  public IAST asList(IExpr variable) {
    return step.isOne()
        ? Expressions.list(variable, lower, upper)
        : Expressions.list(variable, lower, upper, step);
  }
}
