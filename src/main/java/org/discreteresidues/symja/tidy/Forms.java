package org.discreteresidues.symja.tidy;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.matheclipse.core.expression.S;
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

  /** The same, whatever its length. */
  public static IExpr combination(IExpr form, Knowledge knowledge) {
    return Combination.collected(form, knowledge);
  }

  /** The evaluated form. Symja would leave n − (k + n) in an argument as it is. */
  public static IExpr withLinearArguments(IExpr form, Knowledge knowledge) {
    Predicate<IExpr> isSpecial = part -> Known.isSpecial(part) || part.isAST(S.Binomial);
    return knowledge.evaluate(
        Expressions.rewrite(
            form,
            part ->
                isSpecial.test(part)
                    ? Optional.of(
                        Expressions.call(
                            part.head(),
                            Expressions.arguments(part).stream().map(knowledge::expand).toList()))
                    : Optional.empty()));
  }

  /** The form with its parts rewritten and evaluated; the same object if none was. */
  @SuppressWarnings("ReferenceEquality") // Only to spare an evaluation.
  static IExpr rewritten(IExpr form, Function<IExpr, Optional<IExpr>> rule, Knowledge knowledge) {
    IExpr changed = Expressions.rewrite(form, rule);
    return changed == form ? form : knowledge.evaluate(changed);
  }
}
