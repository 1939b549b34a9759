package org.discreteresidues.symja.harmonic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.SpecialValue;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Spells a form that is proved for long ranges, and gives a case to each short one that it misses.
 */
record ShortRanges(IExpr term, ISymbol k, Quantity lower, Quantity upper, Knowledge knowledge) {
  /** With more terms than this, a range is not written out. */
  private static final int MAX_COUNT = 24;

  private Quantity count() {
    return upper.subtract(lower).add(1);
  }

  /**
   * The value over any range that is not reversed.
   *
   * @param proved the forms, for ranges of the least count and more
   */
  Cases<IExpr> joined(Cases<IExpr> proved, int least, Facts facts) {
    // Some forms have cases for short ranges themselves, and those are found anew.
    for (int count = least; count <= MAX_COUNT; count++) {
      Facts longer = facts.and(Condition.atMost(Quantity.of(count), count()));
      Optional<IExpr> general = proved.flatMap(longer, (known, form) -> Cases.of(form)).only();
      if (general.isPresent() && !longer.isContradictory()) {
        return withCases(Cases.of(spelled(general.get(), longer, facts)), count, facts);
      }
    }
    Facts longer = facts.and(Condition.atMost(Quantity.of(least), count()));
    return withCases(
        proved.flatMap(longer, (known, form) -> Cases.of(spelled(form, known, known))),
        least,
        facts);
  }

  /** It must have a value where it is proved, and should have one wherever it may be asked. */
  private IExpr spelled(IExpr form, Facts proved, Facts asked) {
    Hazards hazards = new Hazards(knowledge);
    IExpr given = knowledge.evaluate(form);
    IExpr best = new Families(knowledge).bestUnder(given, asked);
    return hazards.isClear(best, proved) || !hazards.isClear(given, proved) ? best : given;
  }

  private Cases<IExpr> withCases(Cases<IExpr> forms, int least, Facts facts) {
    Cases<IExpr> cases = forms;
    for (int count = least - 1; count >= 0; count--) {
      Condition isThere = Condition.equal(count(), Quantity.of(count));
      if (facts.allows(isThere)) {
        Map<IExpr, IExpr> point = point(count);
        IExpr exact = writtenOut(count, point);
        if (forms.only().filter(form -> serves(form, exact, point, facts.and(isThere))).isEmpty()) {
          IExpr value =
              Predicates.isUndefined(exact)
                  ? F.CComplexInfinity
                  : Forms.collected(exact, knowledge);
          cases = Cases.join(isThere, Cases.of(value), cases);
        }
      }
    }
    return withEmptyRange(cases, facts);
  }

  /**
   * The term was presumed to have values at the ends of its range, and an empty range needs none.
   */
  private Cases<IExpr> withEmptyRange(Cases<IExpr> cases, Facts presumed) {
    Condition isEmpty = Condition.equal(count(), Quantity.ZERO);
    if (!knowledge.facts().allows(isEmpty)) {
      return cases;
    }
    Facts there = knowledge.facts().and(isEmpty);
    Hazards hazards = new Hazards(knowledge);
    boolean isServed =
        cases
            .flatMap(there, (known, form) -> Cases.of(hazards.isClear(form, known)))
            .values()
            .stream()
            .allMatch(Boolean::booleanValue);
    return isServed && presumed.allows(isEmpty)
        ? cases
        : Cases.join(isEmpty, Cases.of(F.C0), cases);
  }

  /** The value of a symbol at which the range has this count, if there is one such. */
  private Map<IExpr, IExpr> point(int count) {
    Quantities quantities = knowledge.quantities();
    List<Atom.Symbol> symbols =
        Stream.concat(upper.symbols().stream(), lower.symbols().stream()).toList();
    return SpecialValue.of(count().add(-count), symbols)
        .map(at -> Map.of(quantities.write(at.symbol()), quantities.evaluated(at.value())))
        .orElse(Map.of());
  }

  private IExpr writtenOut(int count, Map<IExpr, IExpr> point) {
    List<IExpr> terms =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Expressions.substitute(
                        term, Map.of(k, knowledge.quantities().evaluated(lower.add(i)))))
            .toList();
    return Forms.withLinearArguments(
        Expressions.substitute(Expressions.plus(terms), point), knowledge);
  }

  private boolean serves(IExpr form, IExpr exact, Map<IExpr, IExpr> point, Facts there) {
    IExpr value = Forms.withLinearArguments(Expressions.substitute(form, point), knowledge);
    if (Predicates.isUndefined(value) || Predicates.isUndefined(exact)) {
      return Predicates.isUndefined(value) && Predicates.isUndefined(exact);
    }
    IExpr difference =
        new Families(knowledge).normal(knowledge.evaluate(Expressions.minus(value, exact)));
    return new Hazards(knowledge).isClear(value, there)
        && (difference.isZero() || knowledge.seemsToBeZero(difference));
  }
}
