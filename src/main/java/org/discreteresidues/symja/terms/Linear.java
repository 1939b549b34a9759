package org.discreteresidues.symja.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** slope·k + intercept. */
public record Linear(IExpr slope, IExpr intercept) {
  /** Empty unless the expression is linear in k, and not constant. */
  public static Optional<Linear> of(IExpr expr, ISymbol k, Knowledge knowledge) {
    return polynomial(expr, k, knowledge)
        .filter(c -> c.size() == 2)
        .map(c -> new Linear(c.get(1), c.get(0)));
  }

  /** The coefficients of 1, k, k², … if the expression is a polynomial in k. */
  static Optional<List<IExpr>> polynomial(IExpr expr, ISymbol k, Knowledge knowledge) {
    if (!isPolynomial(expr, k)) {
      return Optional.empty();
    }
    List<IExpr> coefficients = new ArrayList<>();
    for (IExpr term : Expressions.operands(knowledge.expand(expr), S.Plus)) {
      int degree = 0;
      List<IExpr> others = new ArrayList<>();
      for (IExpr factor : Expressions.operands(term, S.Times)) {
        if (factor.equals(k) || (factor.isPower() && factor.base().equals(k))) {
          degree = factor.isPower() ? factor.exponent().toIntDefault() : 1;
        } else if (Expressions.contains(factor, Predicate.isEqual(k))) {
          return Optional.empty();
        } else {
          others.add(factor);
        }
      }
      Limits.require(Limits.Measure.DEGREE, degree < 0 ? Double.POSITIVE_INFINITY : degree);
      coefficients.addAll(Collections.nCopies(Math.max(0, degree + 1 - coefficients.size()), F.C0));
      coefficients.set(
          degree, knowledge.call(S.Plus, coefficients.get(degree), Expressions.times(others)));
    }
    return Optional.of(coefficients);
  }

  /** Whether it is a polynomial in k, with coefficients that a field can hold. */
  public static boolean isPolynomial(IExpr expr, ISymbol k) {
    if (Predicates.isRingOperation(expr)) {
      return Expressions.arguments(expr).stream().allMatch(part -> isPolynomial(part, k));
    }
    return expr.equals(k)
        || (!Expressions.contains(expr, Predicate.isEqual(k)) && InputField.isRational(expr, k));
  }
}
