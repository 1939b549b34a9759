package org.discreteresidues.symja.terms;

import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** A factor coefficient·base^(slope·k): a power whose exponent is linear in k. */
record Exponential(IExpr coefficient, IExpr base, IExpr slope) {
  /** The exponential that the part is, if any. */
  static Optional<Exponential> of(IExpr part, ISymbol k, Knowledge knowledge) {
    boolean isPower =
        part.isPower()
            && !part.base().isZero()
            && !Expressions.contains(part.base(), Predicate.isEqual(k))
            && InputField.isRational(part.base(), k)
            && Expressions.contains(part.exponent(), Predicate.isEqual(k));
    if (!isPower) {
      return Optional.empty();
    }
    IExpr base = part.base();
    return Linear.of(part.exponent(), k, knowledge)
        .map(e -> new Exponential(knowledge.call(S.Power, base, e.intercept()), base, e.slope()));
  }

  /** The quotient of neighbouring values, if the base and the slope make it rational. */
  Optional<Rational> rationalRatio() {
    return slope instanceof IInteger n
        ? Expressions.rational(base).map(b -> RationalField.Q.pow(b, n.toBigNumerator()))
        : Optional.empty();
  }
}
