package org.discreteresidues.symja.limits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * PolyGamma[m, x − n] is regular at x = 0 for a generic n, but has a pole there if n was a bound.
 * Such poles cancel others, in a form whose sum is finite.
 */
record HiddenPoles(ISymbol variable, IExpr point, EvalEngine engine) {
  private IExpr expanded(IExpr expr) {
    return engine.evaluate(Expressions.call(S.Expand, expr));
  }

  /** The integer, in symbols, at which the argument arrives; at infinity, what it is moved by. */
  private Optional<IExpr> offset(IExpr polyGamma) {
    if (!polyGamma.isAST(S.PolyGamma, 3)
        || !Expressions.contains(polyGamma.second(), Predicate.isEqual(variable))) {
      return Optional.empty();
    }
    IExpr at = point.isDirectedInfinity() ? F.C0 : point;
    IExpr offset =
        Engines.quietly(
            engine,
            () -> expanded(Expressions.substitute(polyGamma.second(), Map.of(variable, at))));
    return Optional.of(offset).filter(c -> !c.isInteger() && Reading.isIntegerPolynomial(c));
  }

  private static List<IExpr> symbolicTerms(IExpr offset) {
    return Expressions.operands(offset, S.Plus).stream().filter(term -> !term.isInteger()).toList();
  }

  private static boolean isNegative(IExpr term) {
    return Expressions.operands(term, S.Times).get(0).isNegative();
  }

  /** Whether some argument is at a pole for some positive integers. */
  boolean mayOccurIn(IExpr expr) {
    return !point.isDirectedInfinity()
        && Expressions.contains(
            expr,
            part ->
                offset(part)
                    .filter(
                        c ->
                            Expressions.contains(
                                c, number -> number.isInteger() && number.isNegative()))
                    .isPresent());
  }

  /**
   * The expression with those poles in plain sight; equal to it wherever the symbols are integers.
   */
  IExpr shown(IExpr expr) {
    return engine.evaluate(
        Expressions.rewrite(
            expr,
            part ->
                offset(part)
                    .filter(
                        c ->
                            point.isDirectedInfinity()
                                || symbolicTerms(c).stream().allMatch(HiddenPoles::isNegative))
                    .map(c -> moved(part.first(), part.second(), c))));
  }

  /** ψ^(m)(z) − (−1)^m·ψ^(m)(1 − z) has period 1, so it can be taken at z − c. */
  private IExpr moved(IExpr order, IExpr z, IExpr c) {
    UnaryOperator<IExpr> psi = at -> Expressions.call(S.PolyGamma, order, expanded(at));
    UnaryOperator<IExpr> mirrored =
        at ->
            Expressions.times(
                Expressions.power(F.CN1, order), psi.apply(Expressions.minus(F.C1, at)));
    IExpr near = Expressions.minus(z, c);
    return Expressions.plus(
        mirrored.apply(z), Expressions.minus(psi.apply(near), mirrored.apply(near)));
  }
}
