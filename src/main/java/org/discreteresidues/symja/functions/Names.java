package org.discreteresidues.symja.functions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The user's variables, which may have indices, as plain symbols. */
record Names(List<IExpr> typed, List<ISymbol> plain) {
  static Names of(IExpr... variables) {
    List<IExpr> typed = Stream.of(variables).map(Call::variable).toList();
    if (typed.stream().distinct().count() < typed.size()) {
      throw DeclinedException.argument("The two variables must differ.");
    }
    return new Names(
        typed,
        typed.stream()
            .map(x -> x instanceof ISymbol symbol ? symbol : F.Dummy(Messages.quote(x)))
            .toList());
  }

  IExpr toPlain(IExpr expr) {
    return renamed(expr, typed, plain);
  }

  IExpr toTyped(IExpr expr) {
    return renamed(LongNumbers.released(expr), plain, typed);
  }

  private static IExpr renamed(IExpr expr, List<? extends IExpr> from, List<? extends IExpr> to) {
    Map<IExpr, IExpr> rules = new HashMap<>();
    IntStream.range(0, from.size()).forEach(i -> rules.put(from.get(i), to.get(i)));
    return from.equals(to) ? expr : Expressions.substitute(expr, rules);
  }
}
