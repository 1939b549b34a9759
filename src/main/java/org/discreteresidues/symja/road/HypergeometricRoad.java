package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.harmonic.Families;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.hyper.HyperRecurrences;
import org.discreteresidues.symja.hyper.HyperSums;
import org.discreteresidues.symja.hyper.PlainSums;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.sequences.Dalembert;
import org.discreteresidues.symja.sequences.LinearRecurrence;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brings a term with factorials to {@link HyperSums}. On the way it turns a range that comes from
 * −∞, splits a Min in a bound, and takes k class by class for (k/2)!.
 */
record HypergeometricRoad(Closing closing) {
  /** The most residue classes of k that are summed one by one. */
  private static final int MAX_PERIOD = 6;

  private Setting setting() {
    return closing.setting();
  }

  private Quantities quantities() {
    return setting().quantities();
  }

  /** Whether the sum of this term is for this road to find, or to leave as it is. */
  boolean takes(Operation operation, IExpr term, ISymbol k) {
    if (operation != Operation.SUM || !HyperReader.hasGamma(term, k)) {
      return false;
    }
    Knowledge knowledge = setting().knowing(Facts.NONE);
    int period = Math.min(HyperReader.period(term, k, knowledge), MAX_PERIOD);
    IExpr onClass =
        period == 1
            ? term
            : knowledge.evaluate(
                Expressions.substitute(term, Map.of(k, Expressions.times(F.ZZ(period), k))));
    return new HyperReader(List.of(k), knowledge).reads(onClass);
  }

  private HyperSums sums(ISymbol k, Facts facts) {
    Set<IExpr> integers = setting().options().elementsOf(List.of(S.Integers));
    return new HyperSums(
        k,
        setting().knowing(facts),
        setting().presumptions(),
        integers,
        new Plain(setting(), facts));
  }

  Optional<IExpr> indefinite(IExpr term, ISymbol x) {
    return sums(x, Facts.NONE).indefinite(term);
  }

  /** Over an interval that is not reversed; empty if there is no closed form. */
  Optional<Cases<IExpr>> definite(Indexed sum, Facts facts) {
    Interval range = sum.interval();
    if (range.lower().isEmpty() && range.upper().isPresent()) {
      IExpr reflected = sum.termAt(Expressions.times(F.CN1, sum.index()), setting().engine());
      return definite(sum.with(reflected, range.reflected()), facts);
    }
    int period = HyperReader.period(sum.term(), sum.index(), setting().knowing(facts));
    if (period > 1) {
      return closing.byClass(
          period, residue -> sum.residueClass(period, residue, setting().engine()), facts);
    }
    if (range.isFinite()
        && Expressions.contains(
            sum.iterator(quantities()), part -> part.isAST(S.Min) || part.isAST(S.Max))) {
      return byBounds(sum, facts);
    }
    return sums(sum.index(), facts)
        .definite(sum.term(), range)
        .flatMap(forms -> new SpecialIntegers(closing, sum).mended(forms, facts));
  }

  /** Up to Min[m, n] is up to m or up to n. */
  private Optional<Cases<IExpr>> byBounds(Indexed sum, Facts facts) {
    IExpr iterator = sum.iterator(quantities());
    Cases<Bounds> choices =
        new Alternatives(quantities(), List.of(), setting().engine())
            .split(new Bounds(iterator.second(), iterator.last(), F.C1), facts);
    if (choices.values().stream()
        .anyMatch(bounds -> Alternatives.mayHaveCases(bounds.asList(F.C0)))) {
      return Optional.empty();
    }
    Cases<IExpr> value =
        choices.flatMap(
            facts,
            (known, bounds) -> {
              Interval range =
                  Interval.of(
                      quantities().read(bounds.lower(), known),
                      quantities().read(bounds.upper(), known));
              return closing.whole(sum.with(sum.term(), range), known);
            });
    return Optional.of(value).filter(found -> !sum.isOpenIn(found));
  }

  /** Sends what turns out to be z^k·r(k) down the road of such terms. */
  record Plain(Setting setting, Facts facts) implements PlainSums {
    @Override
    public Optional<IExpr> finite(IExpr term, ISymbol k, IExpr lower, IExpr upper) {
      // As a call of its own, for the bound is a symbol that the outer call does not know.
      Nest nest = new Nest(Operation.SUM, term, k, new Bounds(lower, upper, F.C1));
      return OutermostCall.definite(nest, new Options(List.of(), false), setting.engine()).form();
    }

    @Override
    public Optional<IExpr> series(IExpr term, ISymbol k, long start) {
      return new SingleIteration(Operation.SUM, k, setting)
          .definite(term, Interval.ALL.from(Quantity.of(start)), facts)
          .flatMap(Cases::only);
    }

    @Override
    public Optional<IExpr> indefinite(IExpr term, ISymbol k) {
      return new Closing(setting).indefinite(Operation.SUM, term, k);
    }

    @Override
    public Optional<HyperRecurrences.Solved> nested(
        HyperRecurrences operator, IExpr right, long least, LongFunction<IExpr> values) {
      LinearRecurrence recurrence =
          LinearRecurrence.of(operator.coefficients(), right, operator.n(), setting.engine());
      return new Dalembert(new FreshCalls(setting.engine()))
          .byFactors(recurrence, least, values)
          .map(
              solved ->
                  new HyperRecurrences.Solved(
                      new Families(recurrence.knowledge())
                          .bestUnder(solved.form(), recurrence.from(0)),
                      solved.onset()));
    }
  }
}
