package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.hyper.NaturalRange;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Whoever sums Binomial[n, k]·Binomial[k, m] from k = 0 means a natural m. If the sum for a generic
 * m has no closed form, or one that fails at such values, it is taken over its {@link
 * NaturalRange}.
 */
record NaturalParameters(Nest nest, Options options, Knowledge knowledge) {
  Answer improve(Answer generic) {
    Bounds bounds = nest.bounds();
    boolean isPlain =
        nest.operation() == Operation.SUM
            && HyperReader.hasGamma(nest.term(), nest.variable())
            && bounds.step().isOne()
            && Bounds.isIntegerValued(bounds.lower())
            && (bounds.upper().isInfinity()
                || knowledge.quantities().read(bounds.upper(), Facts.NONE).isInteger());
    Optional<NaturalRange> natural =
        isPlain
            ? NaturalRange.of(
                nest.term(), nest.variable(), bounds.lower(), bounds.upper(), knowledge)
            : Optional.empty();
    return Transcript.ifFruitful(
            () ->
                natural
                    .flatMap(range -> over(range).map(form -> choice(generic, form, range)))
                    .filter(chosen -> !chosen.equals(generic)))
        .orElse(generic);
  }

  /** As an inner sum, whose range may be reversed. */
  private Optional<IExpr> over(NaturalRange range) {
    List<IExpr> assumptions = new ArrayList<>(options.assumptions());
    assumptions.addAll(range.conditions());
    if (nest.bounds().isFinite()) {
      assumptions.add(
          knowledge.call(
              S.GreaterEqual,
              Expressions.plus(nest.bounds().upper(), F.C1),
              nest.bounds().lower()));
    }
    Nest inner = nest.over(new Bounds(range.lower(), range.upper(), F.C1));
    Nest once =
        new Nest(Operation.SUM, inner.inert(), F.Dummy("once"), new Bounds(F.C1, F.C1, F.C1));
    return OutermostCall.definite(
            once, new Options(assumptions, options.generateConditions()), knowledge.engine())
        .form()
        .filter(form -> !Expressions.contains(form, Predicate.isEqual(S.Sum)));
  }

  private Answer choice(Answer generic, IExpr natural, NaturalRange range) {
    IExpr condition = condition(range);
    Optional<IExpr> closed =
        generic
            .form()
            .filter(
                form ->
                    !Expressions.contains(
                        form, part -> part.equals(S.Sum) || part.equals(S.HypergeometricPFQ)));
    if (condition.isTrue() || closed.isEmpty()) {
      return new Answer.Form(Expressions.call(S.ConditionalExpression, natural, condition));
    }
    return range.isServedBy(closed.get(), natural, knowledge)
        ? generic
        : new Answer.Form(
            Expressions.call(
                S.Piecewise, Expressions.list(Expressions.list(natural, condition)), closed.get()));
  }

  /** What has not been assumed already. */
  private IExpr condition(NaturalRange range) {
    List<IExpr> open = new ArrayList<>(range.conditions());
    open.removeIf(
        c -> knowledge.facts().implies(Condition.atMost(read(c.second()), read(c.first()))));
    range.parameters().stream()
        .filter(m -> !options.elementsOf(List.of(S.Integers)).contains(m))
        .forEach(m -> open.add(Expressions.call(S.Equal, Expressions.call(S.Mod, m, F.C1), F.C0)));
    return knowledge.evaluate(Expressions.call(S.And, open));
  }

  private Quantity read(IExpr expr) {
    return knowledge.quantities().read(expr, knowledge.facts());
  }
}
