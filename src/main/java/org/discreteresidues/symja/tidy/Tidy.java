package org.discreteresidues.symja.tidy;

import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.interfaces.IExpr;

/** The stage that every closed form passes last. No step changes the form's value. */
public final class Tidy {
  /** Nobody reads a longer form, and rewriting it would take longer than finding it did. */
  private static final int MAX_LEAVES = 1500;

  private Tidy() {}

  /** The evaluated form as a person would write it. */
  public static IExpr of(IExpr given, Knowledge knowledge) {
    if (!given.isAST() || given.leafCount() > MAX_LEAVES || Predicates.isUndefined(given)) {
      return given;
    }
    IExpr form = Signs.reduced(given, knowledge);
    form = RealForms.of(form, knowledge);
    form = SineProducts.of(form, knowledge);
    form = Digamma.of(form, knowledge);
    form = DoubleAngles.of(form, knowledge);
    form = Factorials.of(form, knowledge);
    form = CommonFactors.withPowersMerged(form, knowledge);
    return CommonFactors.withSignInside(CommonFactors.of(form, knowledge), knowledge);
  }
}
