package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.Reading;
import org.discreteresidues.symja.terms.TermReader;
import org.discreteresidues.symja.terms.TwistedSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** One index over one interval, for a term without cases: chooses the way to its closed form. */
record SingleIteration(Operation operation, ISymbol k, Setting setting) {
  TermReader reader(Facts facts) {
    return new TermReader(operation, k, setting.knowing(facts));
  }

  /** The indefinite form in the symbol x; empty if the term is not ours. */
  Optional<IExpr> indefinite(IExpr term, ISymbol x) {
    return Parts.indefinite(
        operation,
        () -> Expressions.substitute(term, Map.of(k, x)),
        x,
        () -> indefiniteByKind(term, x));
  }

  private Optional<IExpr> indefiniteByKind(IExpr term, ISymbol x) {
    TermReader reader = reader(Facts.NONE);
    FieldStages stages = new FieldStages(this, term);
    return reader
        .rational(List.of(term))
        .or(() -> reader.twisted(List.of(term)).map(TwistedSum::reading))
        .or(() -> reader.geometric(term))
        .flatMap(reading -> stages.indefinite(reading, x))
        .or(() -> new PeriodicTerms(this, Facts.NONE).indefinite(term, x))
        .or(
            () ->
                Transcript.ifFruitful(
                    () -> new LogarithmSums(this, Facts.NONE).indefinite(term, x)));
  }

  /** The value over an interval that is not reversed; empty if the term is not ours. */
  Optional<Cases<IExpr>> definite(IExpr term, Interval interval, Facts facts) {
    return asPart(term, interval, facts, () -> byKind(term, interval, facts));
  }

  /** Runs work on the term as a part of the transcript. */
  Optional<Cases<IExpr>> asPart(
      IExpr term, Interval interval, Facts facts, Supplier<Optional<Cases<IExpr>>> work) {
    return new Parts(setting.quantities())
        .definite(new Indexed(operation, term, k, interval), facts, work);
  }

  private Optional<Cases<IExpr>> byKind(IExpr term, Interval interval, Facts facts) {
    if (interval.hasAtMost(0)) {
      return Optional.of(Cases.of(operation.neutral()));
    }
    if (interval.lower().isEmpty() && interval.upper().isPresent()) {
      IExpr reflected = Expressions.substitute(term, Map.of(k, Expressions.times(F.CN1, k)));
      return definite(setting.knowing(facts).evaluate(reflected), interval.reflected(), facts);
    }
    return inTurn(List.of(term), new FieldStages(this, term), interval, interval, facts)
        .map(value -> withoutLerchWaves(value, term, interval, facts))
        .or(
            () ->
                Transcript.ifFruitful(
                    () -> new PeriodicTerms(this, facts).definite(term, interval)))
        .or(() -> geometric(term, interval, facts))
        .or(
            () ->
                Transcript.ifFruitful(
                    () -> new LogarithmSums(this, facts).definite(term, interval)));
  }

  /**
   * Rational or twisted terms at each of the indices in turn. They are the whole's over its range.
   */
  Optional<Cases<IExpr>> inTurn(
      List<IExpr> terms, FieldStages stages, Interval indices, Interval range, Facts facts) {
    TermReader reader = reader(facts);
    Supplier<Optional<Cases<IExpr>>> work =
        () -> {
          Optional<Reading> rational = reader.rational(terms);
          return rational.isPresent()
              ? stages.definite(rational.get(), indices, range, List.of(), facts)
              : reader.twisted(terms).map(sum -> twisted(sum, stages, indices, range, facts));
        };
    List<IExpr> shown = terms.stream().filter(term -> !term.equals(operation.neutral())).toList();
    return terms.size() == 1 ? work.get() : asPart(operation.combine(shown), indices, facts, work);
  }

  private Cases<IExpr> twisted(
      TwistedSum sum, FieldStages stages, Interval indices, Interval range, Facts facts) {
    FullTurns turns = new FullTurns(setting.knowing(facts));
    Optional<Condition> open =
        sum.ratios().stream()
            .flatMap(z -> turns.isOne(z).stream())
            .filter(facts::allows)
            .findFirst();
    if (open.isPresent()) {
      TwistedSum flat = sum.withOneFor(z -> turns.isOne(z).equals(open));
      return Cases.branch(
          facts,
          open.get(),
          known -> twisted(flat, stages, indices, range, known),
          known -> twisted(sum, stages, indices, range, known));
    }
    Function<Reading, Cases<IExpr>> value =
        reading ->
            stages.definite(reading, indices, range, turns.specialValues(sum), facts).orElseThrow();
    Reading reading = sum.reading();
    try {
      return value.apply(reading);
    } catch (DeclinedException e) {
      // What seems to diverge may be 0 by a relation that the stand-ins hide.
      if (e.reason() == DeclinedException.Reason.DIVERGENT && reading.hasStandIns()) {
        return value.apply(sum.exactReading());
      }
      throw e;
    }
  }

  /**
   * A wave of a rational period that leaves complex Lerch values leaves real ones class by class.
   */
  private Cases<IExpr> withoutLerchWaves(
      Cases<IExpr> value, IExpr term, Interval interval, Facts facts) {
    Predicate<IExpr> isComplexSeries = part -> Known.isPolylogarithm(part) && isComplex(part);
    boolean isClumsy =
        Expressions.contains(term, part -> part.isAST(S.Sin) || part.isAST(S.Cos))
            && value.values().stream()
                .anyMatch(form -> Expressions.contains(form, isComplexSeries));
    List<IExpr> classes = isClumsy ? reader(facts).classesWithoutWaves(term) : List.of();
    return classes.size() > ResidueClasses.FEW
        ? value
        : new ResidueClasses(this, term, classes).definite(interval, facts).orElse(value);
  }

  private static boolean isComplex(IExpr z) {
    return Expressions.contains(
        z, part -> part.isComplex() || (part.isPower() && part.base().isMinusOne()));
  }

  /** A pole at q^n would have to be compared with the bounds through its logarithm. */
  private Optional<Cases<IExpr>> geometric(IExpr term, Interval interval, Facts facts) {
    return reader(facts)
        .geometric(term)
        .filter(reading -> !hasMovingPoles(reading))
        .flatMap(
            q -> new FieldStages(this, term).definite(q, interval, interval, List.of(), facts));
  }

  private boolean hasMovingPoles(Reading reading) {
    return Expressions.contains(
        reading.functions().get(0),
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && Expressions.contains(part.base(), Predicate.isEqual(reading.variable()))
                && Expressions.contains(part.base(), setting.quantities()::isBound));
  }
}
