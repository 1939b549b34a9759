package org.discreteresidues.symja.companions;

import java.util.List;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.road.Options;
import org.discreteresidues.symja.road.OutermostCall;
import org.discreteresidues.symja.sums.SymbolicTerms;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** SumConvergence[t, k], with the options of Sum. */
final class SumConvergence {
  private SumConvergence() {}

  static IExpr of(IAST call, EvalEngine engine) {
    List<IExpr> arguments = Expressions.arguments(call);
    if (arguments.size() < 2 || !arguments.stream().skip(2).allMatch(IExpr::isRuleAST)) {
      throw DeclinedException.argument("A term and its variable are expected, and then options.");
    }
    if (!(call.arg2() instanceof ISymbol variable) || variable.isBuiltInSymbol()) {
      throw DeclinedException.argument(Messages.quote(call.arg2()) + " is not a variable.");
    }
    Options options = Options.of(arguments.subList(2, arguments.size()), engine);
    ISymbol k = F.Dummy(variable.getSymbolName());
    IExpr given = SymbolicTerms.of(call.arg1(), variable, k, engine);
    IExpr term = engine.evaluate(Expressions.substitute(given, options.assumedValues()));
    // An assumption that is not understood may name the very values at which the series converges.
    boolean isDoubtful = Expressions.contains(term, Expressions.among(options.partlyUnderstood()));
    return OutermostCall.region(term, k, options, engine)
        .filter(region -> !(isDoubtful && region.isFalse()))
        .orElseThrow(
            () ->
                DeclinedException.undecided(
                    "No expansion of "
                        + Messages.quote(term)
                        + " decides whether its sum converges."));
  }
}
