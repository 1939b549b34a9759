package org.discreteresidues.symja.tidy;

import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Φ(z, order, start) at z = radius·e^(i·angle). As an expression it has an inert head, until {@link
 * LerchForms} has chosen its spelling.
 */
public record Lerch(IExpr radius, Angle angle, int order, IExpr start) {
  private static final ISymbol INERT = F.Dummy("lerch");

  public IExpr inert() {
    return Expressions.call(INERT, radius, angle.written(), F.ZZ(order), start);
  }

  static boolean isLerch(IExpr part) {
    return part.isAST(INERT);
  }

  static Optional<Lerch> of(IExpr part, Knowledge knowledge) {
    if (!isLerch(part)) {
      return Optional.empty();
    }
    List<IExpr> items = Expressions.arguments(part);
    return Optional.of(
        new Lerch(
            knowledge.evaluate(items.get(0)),
            Angle.of(items.get(1), knowledge).reduced(),
            items.get(2).toIntDefault(),
            knowledge.expand(items.get(3))));
  }

  /** z^exponent, with a phasor; not evaluated. */
  IExpr power(int exponent) {
    IExpr turn = Phasors.of(Expressions.times(F.ZZ(exponent), angle.written()));
    return Expressions.times(Expressions.power(radius, exponent), turn);
  }

  /** z itself, as Symja writes it. */
  IExpr ratio(Knowledge knowledge) {
    return knowledge.evaluate(Phasors.asExponentials(power(1)));
  }

  /** The start, if it is a fraction in (0, 1]. */
  Optional<Rational> fraction() {
    return Expressions.rational(start)
        .filter(a -> a.signum() > 0 && a.compareTo(Rational.ONE) <= 0);
  }

  Lerch from(IExpr otherStart) {
    return new Lerch(radius, angle, order, otherStart);
  }

  /** The value at the opposite angle. */
  Lerch conjugate(Knowledge knowledge) {
    return new Lerch(radius, angle.times(F.CN1, knowledge).reduced(), order, start);
  }
}
