package org.discreteresidues.symja.road;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Merging;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Compares two forms at a value of one symbol, for {@link Merging} to drop a needless case. */
record Comparison(Quantities quantities, EvalEngine engine) implements Merging.Agreement<IExpr> {
  /** A form is evaluated at values up to here, where that is certain to be quick. */
  private static final BigInteger MAX_VALUE = BigInteger.valueOf(100);

  @Override
  public boolean holds(IExpr form, IExpr substitute, Atom.Symbol symbol, Quantity value) {
    if (value.constant().floor().abs().compareTo(MAX_VALUE) > 0) {
      return false;
    }
    Map<IExpr, IExpr> rule = Map.of(quantities.write(symbol), quantities.evaluated(value));
    UnaryOperator<IExpr> put =
        expr -> OpenCall.withoutEmpty(evaluate(Expressions.substitute(expr, rule)));
    if (!isDefined(substitute, put) || Predicates.isUndefined(form)) {
      return false;
    }
    IExpr difference = Expressions.minus(put.apply(form), put.apply(substitute));
    return evaluate(Expressions.call(S.Expand, difference)).isZero();
  }

  private IExpr evaluate(IExpr expr) {
    return Engines.quietly(engine, () -> engine.evaluate(expr));
  }

  /**
   * Whether there is a value for all values of the other symbols. H(n) − H(m − 1) evaluates to 0 at
   * n = m − 1, and has no value there once m is negative.
   */
  private boolean isDefined(IExpr expr, UnaryOperator<IExpr> put) {
    if (OpenCall.isOpenCall(expr)) {
      return put.apply(expr).isNumber()
          && OpenCall.coefficients(expr).stream().allMatch(factor -> isDefined(factor, put));
    }
    List<IExpr> arguments = Expressions.arguments(expr);
    if (!arguments.stream().allMatch(argument -> isDefined(argument, put))) {
      return false;
    }
    if (isEntire(expr)) {
      return true;
    }
    List<IExpr> values = arguments.stream().map(put).toList();
    boolean isPoleInGeneral =
        expr.isAST(S.Binomial, 3)
            && values.get(0).isInteger()
            && values.get(0).isNegative()
            && !values.get(1).isInteger();
    return expr.isAST()
        && !isPoleInGeneral
        && values.stream().noneMatch(value -> Expressions.contains(value, quantities::isBound))
        && !Predicates.isUndefined(evaluate(Expressions.call(expr.head(), values)));
  }

  /** Whether the operation has a value wherever its operands have. */
  private static boolean isEntire(IExpr expr) {
    if (expr.isPower()) {
      return Predicates.isNaturalPower(expr) || (expr.base().isNumber() && !expr.base().isZero());
    }
    return expr.isAST()
        ? List.<IExpr>of(S.Plus, S.Times, S.Floor, S.Ceiling).contains(expr.head())
        : !expr.isIndeterminate();
  }
}
