package org.discreteresidues.symja.terms;

import java.util.Objects;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Lerch;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Writes the powers of a term's ratios, and its Lerch values, as the term had those ratios. */
record Powers<K>(TermField<K> field, Knowledge knowledge) implements FormulaWriter.Twists<K> {
  /** A tail that is seen from the other end has the inverse ratio. */
  Ratio ratio(K z) {
    Ratio own = field.ratios().get(z);
    if (own != null) {
      return own;
    }
    K inverse = field.coordinates().field().inverse(z);
    return Objects.requireNonNull(field.ratios().get(inverse)).pow(F.CN1, knowledge);
  }

  @Override
  public IExpr power(K z, K exponent) {
    Field<K> elements = field.coordinates().field();
    return elements.isOne(z) || elements.isZero(exponent)
        ? F.C1
        : ratio(z).power(field.constant(exponent), knowledge);
  }

  @Override
  public IExpr lerch(K z, int order, IExpr start) {
    Ratio.Polar polar = ratio(z).polar(knowledge);
    IExpr radius = polar.radius().value(knowledge);
    boolean negative =
        knowledge.isNegative(radius) || (radius.isTimes() && radius.first().isNegative());
    return new Lerch(
            negative ? Expressions.times(F.CN1, radius) : radius,
            polar.angle().turned(negative ? Rational.ONE : Rational.ZERO),
            order,
            start)
        .inert();
  }
}
