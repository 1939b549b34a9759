package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.PlainSums;
import org.discreteresidues.symja.sequences.FreshSums;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sends a sum down the road from its start. */
public record FreshCalls(EvalEngine engine) implements FreshSums {
  @Override
  public Optional<IExpr> forLarge(IExpr term, IExpr iterator, ISymbol n, long least) {
    ISymbol k = F.Dummy("k");
    IExpr renamed =
        Engines.quietly(
            engine,
            () -> engine.evaluate(Expressions.substitute(term, Map.of(iterator.first(), k))));
    Nest nest =
        new Nest(Operation.SUM, renamed, k, new Bounds(iterator.second(), iterator.last(), F.C1));
    Options options = new Options(List.of(Expressions.call(S.GreaterEqual, n, F.ZZ(least))), false);
    Predicate<IExpr> isUnfinished =
        part -> part.equals(k) || part.isAST(S.Piecewise) || part.isAST(S.ConditionalExpression);
    return OutermostCall.definite(nest, options, engine)
        .form()
        .filter(form -> !Expressions.contains(form, isUnfinished) && !Predicates.isUndefined(form));
  }

  @Override
  public PlainSums plain() {
    return OutermostCall.plain(engine);
  }
}
