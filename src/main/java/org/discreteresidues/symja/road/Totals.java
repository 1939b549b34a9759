package org.discreteresidues.symja.road;

import java.util.List;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Puts the values of several pieces together. */
final class Totals {
  private Totals() {}

  /** The sum or the product of the values, with a sum's polynomial terms collected. */
  static IExpr of(Operation operation, List<IExpr> values, EvalEngine engine) {
    if (values.stream().anyMatch(IExpr::isComplexInfinity)) {
      return F.CComplexInfinity;
    }
    // After a factor 0 it does not matter that the others diverge.
    if (operation == Operation.PRODUCT
        && values.contains(F.C0)
        && values.stream().anyMatch(IExpr::isInfinity)) {
      return F.C0;
    }
    IExpr whole = Engines.quietly(engine, () -> engine.evaluate(operation.combine(values)));
    if (values.size() < 2 || !whole.isPlus()) {
      return whole;
    }
    Partition<IExpr> terms = Partition.of(Expressions.arguments(whole), Totals::isPolynomial);
    IExpr polynomial = Expressions.plus(terms.passing());
    IExpr collected = InputField.normalForm(polynomial, engine);
    IExpr others = Expressions.plus(terms.others());
    IExpr tidied = engine.evaluate(Expressions.plus(collected, others));
    return Forms.shorter(whole, tidied);
  }

  private static boolean isPolynomial(IExpr expr) {
    return Predicates.isRingOperation(expr)
        ? Expressions.arguments(expr).stream().allMatch(Totals::isPolynomial)
        : expr.isRational() || Predicates.isVariable(expr);
  }
}
