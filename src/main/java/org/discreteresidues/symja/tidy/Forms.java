package org.discreteresidues.symja.tidy;

import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.interfaces.IExpr;

/** What the steps of tidying share. */
public final class Forms {
  private Forms() {}

  /** The second, if it has fewer leaves. */
  public static IExpr shorter(IExpr first, IExpr second) {
    return second.leafCount() < first.leafCount() ? second : first;
  }

  /** The form with like terms collected, if that shortens it. */
  public static IExpr collected(IExpr form, Knowledge knowledge) {
    return shorter(form, Combination.collected(form, knowledge));
  }

  /** The form with its parts rewritten and evaluated; the same object if none was. */
  @SuppressWarnings("ReferenceEquality") // Only to spare an evaluation.
  static IExpr rewritten(IExpr form, Function<IExpr, Optional<IExpr>> rule, Knowledge knowledge) {
    IExpr changed = Expressions.rewrite(form, rule);
    return changed == form ? form : knowledge.evaluate(changed);
  }
}
