package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Sums t = Δg + rest over a finite range. The identity holds wherever its parts are continuous, so
 * a few terms at the ends may have to be added by themselves, and shorter ranges get cases.
 */
record FiniteSums(
    ISymbol k, Quantity lower, Quantity upper, Knowledge knowledge, OtherSums others) {
  /** The most terms that are added by themselves. */
  private static final int MAX_TAKEN = 8;

  /** So many terms are left out at each end, in a range that has at least the given count. */
  private record Trim(int first, int last, int count) {}

  /** Empty if no trim keeps the identity clear of poles, or the rest has no sum. */
  Optional<Cases<IExpr>> of(IExpr term, IExpr g, IExpr rest) {
    Interval range = Interval.of(lower, upper);
    Facts facts =
        new Hazards(knowledge)
            .presuming(term, index(), range, knowledge.facts().and(range.isNotReversed()));
    if (facts.isContradictory()) {
      return Optional.empty();
    }
    return trims()
        .filter(trim -> isClear(trim, g, rest, facts))
        .findFirst()
        .flatMap(trim -> sum(trim, term, g, rest, facts));
  }

  private Quantity count() {
    return upper.subtract(lower).add(1);
  }

  private Atom.Symbol index() {
    return knowledge.quantities().symbol(k);
  }

  /** By the count that they need. */
  private static Stream<Trim> trims() {
    List<Trim> all = new ArrayList<>();
    for (int count = 0; count <= MAX_TAKEN; count++) {
      for (int taken = count; taken >= Math.max(0, count - 2); taken--) {
        for (int first = 0; first <= taken; first++) {
          all.add(new Trim(first, taken - first, count));
        }
      }
    }
    return all.stream();
  }

  private Facts longEnough(Trim trim, Facts facts) {
    return facts.and(Condition.atMost(Quantity.of(trim.count), count()));
  }

  private boolean isClear(Trim trim, IExpr g, IExpr rest, Facts facts) {
    Hazards hazards = new Hazards(knowledge);
    Facts known = longEnough(trim, facts);
    Quantity at = Quantity.of(index());
    Interval inner = Interval.of(lower.add(trim.first), upper.add(-trim.last));
    Interval wider = Interval.of(lower.add(trim.first), upper.add(1L - trim.last));
    return hazards.isClear(g, known.and(wider.contains(at)))
        && hazards.isClear(rest, known.and(inner.contains(at)));
  }

  /** Not evaluated, so that all integers can go in at once. */
  private IExpr at(IExpr expr, Quantity point) {
    return Expressions.substitute(expr, Map.of(k, knowledge.quantities().evaluated(point)));
  }

  private Optional<Cases<IExpr>> sum(Trim trim, IExpr term, IExpr g, IExpr rest, Facts facts) {
    Quantity first = lower.add(trim.first);
    Quantity last = upper.add(-trim.last);
    List<IExpr> parts =
        new ArrayList<>(List.of(Expressions.minus(at(g, last.add(1)), at(g, first))));
    IntStream.range(0, trim.first).forEach(i -> parts.add(at(term, lower.add(i))));
    IntStream.range(0, trim.last).forEach(i -> parts.add(at(term, upper.add(-i))));
    IExpr ends = Forms.withLinearArguments(Expressions.plus(parts), knowledge);
    Facts known = longEnough(trim, facts);
    Optional<Cases<IExpr>> inner =
        rest.isZero()
            ? Optional.of(Cases.of(F.C0))
            : others.over(rest, Interval.of(first, last), known);
    ShortRanges shorter = new ShortRanges(term, k, lower, upper, knowledge);
    return inner
        .filter(found -> !Predicates.isUndefined(ends))
        .map(
            found ->
                shorter.joined(
                    found.map(value -> Expressions.plus(ends, value)), trim.count, facts));
  }
}
