package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** The evaluated bounds and step of an iterator. */
record Bounds(IExpr lower, IExpr upper, IExpr step) {
  /** The number of terms, if the bounds make it a number. */
  Optional<BigInteger> count(EvalEngine engine) {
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
    return lastIndex(engine) instanceof IInteger last
        ? Optional.of(last.toBigNumerator().add(BigInteger.ONE).max(BigInteger.ZERO))
        : Optional.empty();
  }

  /** The j of the last term, lower + j·step. */
  IExpr lastIndex(EvalEngine engine) {
    IExpr steps = Expressions.times(Expressions.minus(upper, lower), Expressions.power(step, -1));
    return floor(
        Engines.exactly(
            engine,
            () ->
                engine.evaluate(
                    step.isNumber()
                        ? Expressions.call(S.Expand, Arguments.exact(steps))
                        : Arguments.exact(steps))),
        engine);
  }

  /** Floor, which is left out where it would do nothing to integers. */
  static IExpr floor(IExpr expr, EvalEngine engine) {
    if (isIntegerValued(expr)) {
      return expr;
    }
    // With its constant term in [0, 1), Symja does not turn the Floor into a Ceiling.
    IExpr whole =
        F.ZZ(
            Expressions.rational(Expressions.operands(expr, S.Plus).get(0))
                .map(Rational::floor)
                .orElse(BigInteger.ZERO));
    return Engines.exactly(
        engine,
        () ->
            engine.evaluate(
                Expressions.plus(
                    whole, Expressions.call(S.Floor, Expressions.minus(expr, whole)))));
  }

  /**
   * Whether the expression is an integer when its symbols are, as the symbols of a bound are taken
   * to be.
   */
  static boolean isIntegerValued(IExpr expr) {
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
        || Expressions.isVariable(expr)
        || expr.isAST(S.Floor)
        || expr.isAST(S.Ceiling);
  }

  Bounds map(UnaryOperator<IExpr> change) {
    return new Bounds(change.apply(lower), change.apply(upper), change.apply(step));
  }

  IAST asList(IExpr variable) {
    return step.isOne()
        ? Expressions.list(variable, lower, upper)
        : Expressions.list(variable, lower, upper, step);
  }

  /** The symbols that occur in the bounds and the step. */
  Set<IExpr> symbols() {
    return Expressions.parts(Expressions.list(lower, upper, step), Expressions::isVariable);
  }
}
