package org.discreteresidues.symja.sums;

import java.util.List;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The last touches to a closed form, each only where it shortens the answer. */
final class Tidy {
  private Tidy() {}

  static IExpr of(IExpr form, EvalEngine engine) {
    IExpr value = Engines.quietly(engine, () -> engine.evaluate(form));
    if (value.isAST(S.Gamma, 2)) {
      return engine.evaluate(Expressions.call(S.Factorial, Expressions.plus(value.first(), F.CN1)));
    }
    if (!value.isPlus()) {
      return value;
    }
    List<IExpr> terms = Expressions.arguments(value);
    List<Rational> coefficients =
        terms.stream()
            .map(
                t ->
                    Expressions.rational(Expressions.operands(t, S.Times).get(0))
                        .orElse(Rational.ONE))
            .toList();
    IExpr content = Expressions.number(RationalField.Q.content(coefficients));
    if (content.isOne()) {
      return value;
    }
    IExpr pulled =
        engine.evaluate(
            Expressions.times(
                content,
                Expressions.plus(
                    terms.stream()
                        .map(t -> Expressions.times(t, Expressions.power(content, -1)))
                        .toList())));
    return pulled.leafCount() < value.leafCount()
            && coefficients.stream().map(Rational::denominator).distinct().count() == 1
        ? pulled
        : value;
  }
}
