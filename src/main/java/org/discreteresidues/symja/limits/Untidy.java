package org.discreteresidues.symja.limits;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Known;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Undoes the tidying that hides which symbols are bounds. {@link HiddenPoles} and {@link Reading}
 * tell that from PolyGamma values and Pochhammer symbols.
 */
record Untidy(ISymbol variable, EvalEngine engine) {
  /** The same value where the bounds are integers; not evaluated. */
  IExpr of(IExpr form) {
    boolean hasDifference = Expressions.parts(form, this::isMovingHarmonic).size() > 1;
    return Expressions.rewrite(
        form,
        part -> {
          if (hasDifference && isMovingHarmonic(part)) {
            return Optional.of(inPolyGamma(part));
          }
          return isProductOfFactors(part) ? Optional.of(inPochhammer(part)) : Optional.empty();
        });
  }

  private boolean moves(IExpr expr) {
    return Expressions.contains(expr, Predicate.isEqual(variable));
  }

  private boolean isMovingHarmonic(IExpr part) {
    return part.isAST(S.HarmonicNumber) && Known.of(part).isPresent() && moves(part);
  }

  /** H(z, r) is (−1)^r·(ψ(1) − ψ(z + 1))/(r − 1)!, with the (r − 1)-th derivative of ψ. */
  private static IExpr inPolyGamma(IExpr harmonic) {
    int r = harmonic.isAST1() ? 1 : harmonic.second().toIntDefault();
    UnaryOperator<IExpr> psi = z -> Expressions.call(S.PolyGamma, F.ZZ(r - 1), z);
    return Expressions.times(
        Expressions.power(F.CN1, r),
        Expressions.power(F.ZZ(Integers.factorial(r - 1)), -1),
        Expressions.minus(psi.apply(F.C1), psi.apply(Expressions.plus(harmonic.first(), F.C1))));
  }

  private boolean isProductOfFactors(IExpr part) {
    return part.isAST(S.Binomial, 3)
        && moves(part.first())
        && !moves(part.second())
        && Expressions.contains(part.second(), Predicates::isVariable);
  }

  /** Counted from the end that does not depend on the number of factors. */
  private IExpr inPochhammer(IExpr binomial) {
    IExpr top = binomial.first();
    IExpr n = binomial.second();
    boolean rises =
        Expressions.contains(top, Expressions.among(Expressions.parts(n, Predicates::isVariable)));
    IExpr start =
        rises ? Expressions.plus(Expressions.minus(top, n), F.C1) : Expressions.times(F.CN1, top);
    return Expressions.times(
        rises ? F.C1 : Expressions.power(F.CN1, n),
        Expressions.call(S.Pochhammer, engine.evaluate(Expressions.call(S.Expand, start)), n),
        Expressions.power(Expressions.call(S.Factorial, n), -1));
  }
}
