package org.discreteresidues.symja.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The equations on which a derivation rests. They must be held, or Symja would decide them. */
record Identities(Derivation derivation, EvalEngine engine) {
  List<IExpr> all() {
    List<IExpr> all = new ArrayList<>();
    derivation.all(Finding.Expansion.class).stream()
        .filter(found -> !found.term().equals(derivation.call().first()))
        .forEach(found -> all.add(equal(derivation.call().first(), found.term())));
    derivation.all(Finding.Reduction.class).forEach(found -> all.add(of(found)));
    derivation.all(Finding.Telescoper.class).forEach(found -> all.add(of(found)));
    derivation
        .all(Finding.KnownSeries.class)
        .forEach(found -> all.add(provided(equal(found.sum(), found.value()))));
    derivation.all(Finding.Recurrence.class).forEach(found -> all.addAll(of(found)));
    derivation.value().ifPresent(value -> all.add(ofValue(value)));
    return all;
  }

  private IExpr of(Finding.Reduction found) {
    List<IExpr> right =
        Stream.of(difference(found.certificate()), found.remainder())
            .filter(part -> !part.isZero())
            .toList();
    return equal(found.term(), Expressions.plus(right));
  }

  private IExpr of(Finding.Telescoper found) {
    List<IExpr> shifts = new ArrayList<>();
    for (IExpr coefficient : found.operator()) {
      shifts.add(
          evaluated(
              Expressions.times(coefficient, shifted(found.term(), found.n(), shifts.size()))));
    }
    return equal(Expressions.plus(shifts), difference(found.certificate()));
  }

  /** With the sums themselves for y. */
  private static List<IExpr> of(Finding.Recurrence found) {
    UnaryOperator<IExpr> inSums =
        equation ->
            Expressions.rewrite(
                equation,
                part ->
                    part.isAST(Finding.Recurrence.SEQUENCE)
                        ? Optional.of(
                            Expressions.substitute(
                                found.sequence(), Map.of(found.n(), part.first())))
                        : Optional.empty());
    return Stream.concat(Stream.of(found.statement()), found.initialValues().stream())
        .map(inSums)
        .toList();
  }

  private IExpr ofValue(IExpr value) {
    IExpr call = derivation.call();
    if (derivation.isIndefinite()) {
      return call.isAST(S.Sum)
          ? equal(differenceOfAnswer(value), call.first())
          : equal(shifted(value, derivation.index(), 1), Expressions.times(call.first(), value));
    }
    return provided(equal(call, value));
  }

  /** A part of the answer may be a sum that stays. Its difference is its term. */
  private IExpr differenceOfAnswer(IExpr value) {
    Predicate<IExpr> stays =
        part -> part.isAST(S.Sum, 3) && part.second().equals(derivation.index());
    Partition<IExpr> summands =
        Partition.of(
            Expressions.operands(value, S.Plus), part -> Expressions.contains(part, stays));
    if (summands.passing().isEmpty()) {
      return difference(value);
    }
    IExpr terms =
        Expressions.rewrite(
            Expressions.plus(summands.passing()),
            part -> stays.test(part) ? Optional.of(part.first()) : Optional.empty());
    return Expressions.plus(difference(Expressions.plus(summands.others())), evaluated(terms));
  }

  private IExpr provided(IExpr equation) {
    IExpr given = given();
    return given.isTrue() ? equation : Expressions.call(S.Implies, given, equation);
  }

  /** All that the value presumes. */
  IExpr given() {
    List<IExpr> conditions =
        derivation.all(Finding.Given.class).stream().map(Finding.Given::condition).toList();
    return conditions.size() > 1
        ? Expressions.call(S.And, conditions)
        : conditions.stream().findFirst().orElseGet(this::presumedByHost);
  }

  /** The host's formulas are for a range that is not reversed. */
  private IExpr presumedByHost() {
    IExpr range = derivation.call().second();
    boolean isHosts =
        derivation.findings().isEmpty()
            && derivation.parts().isEmpty()
            && derivation.value().isPresent();
    if (!isHosts || !range.isAST(S.List, 3, 4) || Predicates.isUndefined(range)) {
      return S.True;
    }
    IExpr lower = range.isAST(S.List, 3) ? F.C1 : range.second();
    return evaluated(
        Expressions.call(S.GreaterEqual, range.last(), Expressions.minus(lower, F.C1)));
  }

  private IExpr difference(IExpr g) {
    return g.isZero()
        ? g
        : Expressions.plus(
            evaluated(shifted(g, derivation.index(), 1)), evaluated(Expressions.times(F.CN1, g)));
  }

  /** Each side's terms are tidied one by one, so that nothing cancels among them. */
  private IExpr evaluated(IExpr term) {
    return Engines.quietly(engine, () -> engine.evaluate(term));
  }

  private static IExpr shifted(IExpr expr, IExpr symbol, int steps) {
    return steps == 0
        ? expr
        : Expressions.substitute(expr, Map.of(symbol, Expressions.plus(symbol, F.ZZ(steps))));
  }

  private static IExpr equal(IExpr left, IExpr right) {
    return Expressions.call(S.Equal, left, right);
  }
}
