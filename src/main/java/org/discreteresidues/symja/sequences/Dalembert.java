package org.discreteresidues.symja.sequences;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperRecurrences;
import org.discreteresidues.symja.hyper.HyperRecurrences.Solved;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.telescoping.DefiniteSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Solves a recurrence with its initial values. What the hypergeometric solver leaves is reduced in
 * order, by d'Alembert's method, with one sum for each factor of the first order.
 */
public record Dalembert(FreshSums sums) {
  /** A sum is asked for with so many terms or more, which spares it the cases of short ranges. */
  public static final int LONG_RANGE = 6;

  /**
   * Empty if no form is found.
   *
   * @param least the recurrence holds from here on, wherever it has values
   * @param values the sequence's, from there on
   */
  public Optional<Solved> solve(
      LinearRecurrence recurrence, long least, LongFunction<IExpr> values) {
    OptionalLong regular = recurrence.regularFrom(least);
    if (regular.isEmpty()) {
      return Optional.empty();
    }
    long from = regular.getAsLong();
    return fromRegular(recurrence, from, values)
        .map(solved -> earliest(solved, recurrence, least, values));
  }

  private Optional<Solved> fromRegular(
      LinearRecurrence recurrence, long from, LongFunction<IExpr> values) {
    if (recurrence.order() == 0) {
      IExpr unit = Expressions.power(recurrence.coefficients().get(0), -1);
      return Optional.of(
          new Solved(recurrence.knowledge().call(S.Times, recurrence.right(), unit), from));
    }
    List<IExpr> first = LongStream.range(from, from + recurrence.order()).mapToObj(values).toList();
    if (first.stream().anyMatch(Predicates::isUndefined)) {
      return Optional.empty();
    }
    return recurrence
        .operator()
        .solve(recurrence.right(), from, first, sums.plain())
        .or(() -> byFactors(recurrence, from, values));
  }

  /** The same by a factor of the first order, for a recurrence that holds from a start on. */
  public Optional<Solved> byFactors(
      LinearRecurrence recurrence, long from, LongFunction<IExpr> values) {
    return recurrence.operator().factorizations(from).stream()
        .filter(factors -> factors.onset() - from <= LinearRecurrence.MAX_DELAY)
        .flatMap(factors -> byFactor(recurrence, factors, values).stream())
        .findFirst()
        .map(solved -> earliest(solved, recurrence, from, values));
  }

  /** With z = y(n + 1) − r·y(n), the quotient y/h grows by z(n)/h(n + 1) at each step. */
  private Optional<Solved> byFactor(
      LinearRecurrence recurrence, HyperRecurrences.Factored factors, LongFunction<IExpr> values) {
    Knowledge knowledge = recurrence.knowledge();
    ISymbol n = recurrence.n();

    LongFunction<IExpr> z =
        point ->
            Forms.combination(
                Expressions.minus(
                    values.apply(point + 1),
                    Expressions.times(recurrence.at(factors.ratio(), point), values.apply(point))),
                knowledge);
    Optional<Solved> lower =
        solve(recurrence.with(factors.left(), recurrence.right()), factors.onset(), z);
    if (lower.isEmpty()) {
      return lower;
    }
    long start = lower.get().onset();
    IExpr h = factors.solution();
    IExpr next =
        Forms.withLinearArguments(
            Expressions.substitute(h, Map.of(n, Expressions.plus(n, F.C1))), knowledge);
    ISymbol j = F.Dummy("j");
    IExpr step =
        Expressions.substitute(
            Expressions.times(lower.get().form(), Expressions.power(next, -1)), Map.of(n, j));
    IExpr first =
        Expressions.times(values.apply(start), Expressions.power(recurrence.at(h, start), -1));
    IExpr iterator = Expressions.list(j, F.ZZ(start), knowledge.call(S.Plus, n, F.CN1));
    return sums.forLarge(step, iterator, n, start + LONG_RANGE)
        .map(
            sum ->
                knowledge.call(
                    S.Times, h, Forms.collected(knowledge.call(S.Plus, first, sum), knowledge)))
        .map(form -> new Solved(form, start + LONG_RANGE));
  }

  /** The form with its onset moved back, as far as it has the values. */
  private static Solved earliest(
      Solved solved, LinearRecurrence recurrence, long least, LongFunction<IExpr> values) {
    long onset = solved.onset();
    DefiniteSum.requireNear(onset, least);
    while (onset > least && recurrence.agrees(solved.form(), onset - 1, values.apply(onset - 1))) {
      onset--;
    }
    return new Solved(solved.form(), onset);
  }
}
