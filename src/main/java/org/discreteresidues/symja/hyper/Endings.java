package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The parameters whose natural values end a series, as n does for Binomial[n, k]. */
record Endings(ISymbol k, Knowledge knowledge) {
  /**
   * The natural values of a parameter up to here are compared with the form of a series that they
   * end.
   */
  private static final int MAX_REACH = 40;

  /**
   * The sum as a finite one, for each symbol, or difference such as m − n, whose natural values end
   * it.
   */
  List<Axis> of(IExpr term, Optional<Long> first) {
    List<IExpr> calls = HyperReader.gammas(term, k);
    Set<IExpr> lengths =
        new LinkedHashSet<>(
            Expressions.parts(Expressions.call(S.List, calls), Predicates::isVariable));
    lengths.remove(k);
    calls.stream()
        .filter(call -> call.isAST(S.Binomial, 3))
        .map(call -> Axis.put(Expressions.minus(call.first(), call.second()), k, F.C0, knowledge))
        .map(knowledge::expand)
        .filter(length -> Expressions.parts(length, Predicates::isVariable).size() > 1)
        .forEach(lengths::add);
    List<Axis> found = new ArrayList<>();
    for (IExpr length : lengths) {
      ISymbol n = F.Dummy("n");
      Quantity value = knowledge.quantities().read(length, knowledge.facts());
      inLength(term, length, n)
          .flatMap(
              renamed ->
                  new Axes(renamed, k, knowledge)
                      .overSupport(first.map(Affine::constant), Optional.empty(), n, value))
          .ifPresent(found::add);
    }
    return found;
  }

  /** The expression with n for a length, which must be a symbol or have one among its summands. */
  private Optional<IExpr> inLength(IExpr expr, IExpr length, ISymbol n) {
    return Expressions.operands(length, S.Plus).stream()
        .filter(Predicates::isVariable)
        .findFirst()
        .map(
            symbol ->
                Axis.put(
                    expr,
                    symbol,
                    knowledge.call(S.Plus, n, Expressions.minus(symbol, length)),
                    knowledge));
  }

  /**
   * A series that ends converges, also at the few natural parameters outside the general region,
   * and they get cases. Empty if the form fails at those inside.
   */
  Optional<Cases<IExpr>> withCases(Series.Outcome.Value value, List<Axis> endings) {
    if (endings.isEmpty()) {
      return Optional.of(Cases.of(value.sum()));
    }
    Axis axis = endings.get(0);
    IExpr form =
        inLength(value.sum(), knowledge.quantities().evaluated(axis.value()), axis.n())
            .orElseThrow();
    long inside = Math.min(value.reach() + 2, MAX_REACH);
    SpotCheck check = new SpotCheck(axis, knowledge);
    List<Sample.Verdict> verdicts = List.of(check.of(form, inside), check.of(form, inside + 1));
    if (verdicts.contains(Sample.Verdict.DIFFERS) || verdicts.contains(Sample.Verdict.UNDEFINED)) {
      return Optional.empty();
    }
    LongStream missed = LongStream.range(0, inside).filter(point -> check.fails(form, point));
    return Optional.of(check.withCases(form, missed));
  }
}
