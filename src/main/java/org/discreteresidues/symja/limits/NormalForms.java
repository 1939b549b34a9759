package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.RootSum;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Brings constants into a shape in which a rational number looks like one. */
final class NormalForms {
  private NormalForms() {}

  /** The constant over one denominator if it is algebraic, and else multiplied out. */
  static IExpr of(IExpr constant, EvalEngine engine) {
    if (!constant.isAST()) {
      return constant;
    }
    if (!isAlgebraic(constant)) {
      return engine.evaluate(Expressions.call(S.Expand, constant));
    }
    try {
      return engine.evaluate(InputField.normalForm(constant, engine));
    } catch (DeclinedException e) {
      // A field past the limits leaves the constant right, if clumsy.
      return constant;
    }
  }

  static boolean isInteger(IExpr constant, EvalEngine engine) {
    return of(engine.evaluate(constant), engine).isInteger();
  }

  /** Whether it is made of numbers and parameters, with radicals of numbers only. */
  private static boolean isAlgebraic(IExpr expr) {
    if (expr.isPower()) {
      boolean radical = expr.exponent().isFraction() && expr.base().isRational();
      return radical || (expr.exponent().isInteger() && isAlgebraic(expr.base()));
    }
    if (expr.isPlus() || expr.isTimes()) {
      return Expressions.arguments(expr).stream().allMatch(NormalForms::isAlgebraic);
    }
    return expr.isExactNumber() || Predicates.isVariable(expr);
  }

  /** The sum of a body over the roots. Its terms that are rational in the root are summed out. */
  static IExpr overRoots(RootSum sum, IExpr body, EvalEngine engine) {
    if (!isAlgebraic(sum.polynomial())) {
      return engine.evaluate(sum.over(body, engine));
    }
    List<IExpr> summed = new ArrayList<>();
    List<IExpr> kept = new ArrayList<>();
    coefficients(isAlgebraic(body) ? body : engine.evaluate(Expressions.call(S.Expand, body)))
        .forEach(
            (factor, coefficient) -> {
              if (Expressions.contains(factor, Predicate.isEqual(sum.root()))) {
                kept.add(Expressions.times(factor, of(coefficient, engine)));
              } else {
                InputField<?> input =
                    InputField.of(List.of(sum.polynomial(), coefficient), sum.root(), engine);
                summed.add(Expressions.times(factor, trace(sum, coefficient, input)));
              }
            });
    IExpr rest = engine.evaluate(Expressions.plus(kept));
    summed.add(rest.isZero() ? F.C0 : sum.over(rest, engine));
    return engine.evaluate(Expressions.plus(summed));
  }

  private static <K> IExpr trace(RootSum sum, IExpr body, InputField<K> input) {
    Polynomial<K> p = input.reader().polynomial(sum.polynomial()).monic();
    RationalFunction<K> f = input.reader().function(body).together();
    if (!f.denominator().gcd(p).isConstant()) {
      throw NoExpansionException.because("roots of a RootSum meet, or reach a pole");
    }
    Polynomial<K> reduced = f.numerator().divideModulo(f.denominator(), p);
    return input.writer().constant(PowerSums.trace(reduced, PowerSums.of(p, p.degree())));
  }

  /** The terms of a sum, collected by their factors that are not algebraic. */
  private static Map<IExpr, IExpr> coefficients(IExpr sum) {
    Map<IExpr, IExpr> coefficients = new LinkedHashMap<>();
    for (IExpr term : Expressions.operands(sum, S.Plus)) {
      Partition<IExpr> factors =
          Partition.of(Expressions.operands(term, S.Times), NormalForms::isAlgebraic);
      coefficients.merge(
          Expressions.times(factors.others()),
          Expressions.times(factors.passing()),
          (a, b) -> Expressions.plus(a, b));
    }
    return coefficients;
  }

  /** The constant with the coefficient of each transcendental factor in its normal form. */
  static IExpr collected(IExpr constant, EvalEngine engine) {
    List<IExpr> terms = new ArrayList<>();
    coefficients(engine.evaluate(Expressions.call(S.Expand, constant)))
        .forEach(
            (factor, coefficient) -> terms.add(Expressions.times(factor, of(coefficient, engine))));
    return engine.evaluate(Expressions.plus(terms));
  }
}
