package org.discreteresidues.symja.limits;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.LateRounding;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Which symbols stand for integers. A closed form does not say which of its symbols were bounds, so
 * that is read off its shape.
 *
 * @param alongIntegers whether the variable of the limit does
 * @param integers the parameters that do
 */
record Reading(boolean alongIntegers, Set<IExpr> integers) {
  /** The symbols in the length of a Pochhammer symbol count factors. */
  static Reading of(IExpr expr, ISymbol variable, boolean alongIntegers) {
    Set<IExpr> integers = new HashSet<>();
    for (IExpr symbol : Expressions.parts(expr, part -> part.isAST(S.Pochhammer, 3))) {
      integers.addAll(Expressions.parts(symbol.second(), Predicates::isVariable));
    }
    integers.remove(variable);
    return new Reading(alongIntegers, Set.copyOf(integers));
  }

  /** The reading in which the n of x^n, of e^(n·x) and of a wave in n·x is an integer too. */
  Reading withMultiples(IExpr expr, ISymbol variable) {
    Set<IExpr> more = new HashSet<>(integers);
    Predicate<IExpr> isMultiple =
        part ->
            LateRounding.isPowerOrWave(part)
                && Expressions.contains(part, Predicate.isEqual(variable));
    for (IExpr part : Expressions.parts(expr, isMultiple)) {
      more.addAll(Expressions.parts(part.last(), Predicates::isVariable));
    }
    more.remove(variable);
    return new Reading(alongIntegers, Set.copyOf(more));
  }

  /** Whether the expanded expression is an integer for all values of its symbols. */
  boolean isIntegerValued(IExpr expr) {
    return isIntegerPolynomial(expr)
        && integers.containsAll(Expressions.parts(expr, Predicates::isVariable));
  }

  static boolean isIntegerPolynomial(IExpr expr) {
    if (Predicates.isRingOperation(expr)) {
      return Expressions.arguments(expr).stream().allMatch(Reading::isIntegerPolynomial);
    }
    return expr.isInteger() || Predicates.isVariable(expr);
  }
}
