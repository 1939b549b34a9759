package org.discreteresidues.symja.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.RecurrenceEquations;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads the range and the sequence of a call of SumRecurrence. */
final class SumRecurrenceCall {
  private SumRecurrenceCall() {}

  static IExpr answer(Call call) {
    IExpr iterator = call.get(1);
    IExpr sequence = call.get(2);
    if (!iterator.isAST(S.List, 4)) {
      throw DeclinedException.argument(
          "Argument 2 must be a range {k, a, b}, not " + Messages.quote(iterator) + ".");
    }
    if (!sequence.isAST1() || !Predicates.isVariable(sequence.head())) {
      throw DeclinedException.argument(
          "Argument 3 must name the sequence, as y[n] does, not " + Messages.quote(sequence) + ".");
    }
    if (Expressions.contains(
        Expressions.list(call.get(0), iterator), Predicate.isEqual(sequence.head()))) {
      throw DeclinedException.argument(
          "The sequence "
              + Messages.quote(sequence.head())
              + " must not occur in the other arguments.");
    }
    Names names = Names.of(iterator.first(), sequence.first());
    ISymbol k = names.plain().get(0);
    ISymbol n = names.plain().get(1);
    Quantities quantities =
        new Quantities(Map.of(k, Atom.Role.INTEGER, n, Atom.Role.INTEGER), call.engine());
    Interval range =
        new Interval(
            bound(names.toPlain(iterator.second()), F.CNInfinity, n, quantities),
            bound(names.toPlain(iterator.last()), F.CInfinity, n, quantities).map(Quantity::floor));
    if (!range.lower().map(Quantity::isInteger).orElse(true)) {
      throw DeclinedException.argument(
          "The lower bound "
              + Messages.quote(iterator.second())
              + " must be an integer wherever "
              + Messages.quote(sequence.first())
              + " is one.");
    }
    Knowledge knowledge = new Knowledge(quantities, Facts.NONE, Set.of());
    List<IExpr> equations =
        RecurrenceEquations.of(
            names.toPlain(call.oneTerm()),
            k,
            range,
            n,
            index -> Expressions.call(sequence.head(), index),
            knowledge);
    return names.toTyped(Expressions.call(S.List, equations));
  }

  private static Optional<Quantity> bound(
      IExpr given, IExpr infinity, ISymbol n, Quantities quantities) {
    if (given.equals(infinity)) {
      return Optional.empty();
    }
    if (Expressions.contains(given, part -> Predicates.isVariable(part) && !part.equals(n))
        || Predicates.isUndefined(given)) {
      throw DeclinedException.argument(
          "The bound "
              + Messages.quote(given)
              + " is not linear in "
              + Messages.quote(n)
              + " alone.");
    }
    return Optional.of(quantities.read(given, Facts.NONE));
  }
}
