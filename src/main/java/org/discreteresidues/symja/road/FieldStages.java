package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.range.SpecialValue;
import org.discreteresidues.summation.ClosedForms;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.Reading;
import org.discreteresidues.symja.terms.TermField;
import org.discreteresidues.symja.terms.TermFindings;
import org.discreteresidues.symja.tidy.CommonFactors;
import org.discreteresidues.work.Stages;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The stages that work over a field: takes a reading of the term there, closes it, and writes it.
 */
record FieldStages(SingleIteration iteration, IExpr term) {
  private Setting setting() {
    return iteration.setting();
  }

  Optional<IExpr> indefinite(Reading reading, ISymbol x) {
    Quantities quantities = setting().quantities();
    Quantity start = Quantity.of(quantities.symbol(x));
    return indefinite(
        TermField.of(reading, List.of(start), Set.of(), quantities, Facts.NONE), start, x);
  }

  private <K> Optional<IExpr> indefinite(TermField<K> field, Quantity start, ISymbol x) {
    // An indefinite sum is a certificate, and so stays rational where it can.
    ClosedForms<K> forms = closedForms(field, x, Facts.NONE, true);
    return Stages.run(
            "closed form", () -> forms.indefinite(field.term(), field.coordinates(), start))
        .map(formula -> write(field, formula, false, Facts.NONE));
  }

  /**
   * The reading over its indices, which is the term over its range.
   *
   * @param specials values at which the form is known to fail, besides those that its divisors show
   */
  Optional<Cases<IExpr>> definite(
      Reading reading, Interval indices, Interval range, List<SpecialValue> specials, Facts facts) {
    List<Quantity> bounds =
        Stream.of(indices.lower(), indices.upper()).flatMap(Optional::stream).toList();
    boolean linear = iteration.operation() == Operation.SUM && indices.isFinite();
    Set<IExpr> coefficients = linear ? specialCoefficients() : Set.of();
    TermField<?> field = TermField.of(reading, bounds, coefficients, setting().quantities(), facts);
    return definite(field, indices, new MeetingPoles(iteration, term, range, specials), facts);
  }

  /**
   * The values of special functions outside the denominators, as an inner sum leaves them. A finite
   * sum is linear in those, so the costly watch for hidden relations among them can be spared.
   */
  private Set<IExpr> specialCoefficients() {
    Set<IExpr> values = Expressions.parts(term, Known::isSpecial);
    Expressions.parts(term, part -> part.isPower() && !part.exponent().isPositive())
        .forEach(power -> values.removeIf(v -> Expressions.contains(power, Predicate.isEqual(v))));
    return values;
  }

  private <K> Optional<Cases<IExpr>> definite(
      TermField<K> field, Interval indices, MeetingPoles meeting, Facts facts) {
    Range<K> range = new Range<>(field.coordinates(), indices, facts);
    ClosedForms<K> forms = closedForms(field, iteration.k(), facts, isSummedAgain(indices));
    BiFunction<Facts, Formula<K>, Cases<IExpr>> written =
        (known, formula) ->
            meeting.guard(
                write(field, formula, !indices.isFinite(), known),
                meeting.specialValues(formula, field),
                known);
    return Stages.run("closed form", () -> forms.definite(field.term(), range))
        .map(cases -> cases.flatMap(facts, written));
  }

  /** Whether the value varies with the variable of an outer iterator. */
  private boolean isSummedAgain(Interval indices) {
    IExpr iterator =
        new Indexed(iteration.operation(), term, iteration.k(), indices)
            .iterator(setting().quantities());
    IExpr all =
        Expressions.substitute(Expressions.list(term, iterator), Map.of(iteration.k(), F.C0));
    return setting().presumptions().holdsIndex(all);
  }

  private <K> ClosedForms<K> closedForms(
      TermField<K> field, ISymbol index, Facts facts, boolean keepsRuns) {
    Knowledge knowledge = setting().knowing(facts);
    TermFindings<K> findings = new TermFindings<>(field, index, knowledge);
    return new ClosedForms<>(
        new ComplexPlane<>(field, knowledge, setting().presumptions()),
        keepsRuns,
        grounds -> Transcript.noteAll(() -> findings.of(grounds.get())));
  }

  private <K> IExpr write(TermField<K> field, Formula<K> formula, boolean ofSeries, Facts facts) {
    Knowledge knowledge = setting().knowing(facts);
    return CommonFactors.withContentOutside(field.write(formula, ofSeries, knowledge), knowledge);
  }
}
