package org.discreteresidues.symja.hyper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A sum over an infinite range is a {@link Series} for generic parameters, and a finite sum for
 * those natural values of one that end it.
 *
 * @param integers the parameters that are assumed to be integers
 */
record InfiniteSums(
    ISymbol k,
    Knowledge knowledge,
    Presumptions presumptions,
    Set<IExpr> integers,
    PlainSums plain) {
  Optional<Cases<IExpr>> of(IExpr given, Interval range) {
    Quantity origin = range.lower().filter(first -> !first.isConstant()).orElse(Quantity.ZERO);
    IExpr term =
        Axis.put(
            given, k, Expressions.plus(k, knowledge.quantities().evaluated(origin)), knowledge);
    Optional<Long> first =
        range
            .lower()
            .map(bound -> bound.subtract(origin).constant())
            .or(() -> new Axes(term, k, knowledge).startOfSupport())
            .map(start -> Onset.exactly(start.floor()));
    List<Axis> endings = new Endings(k, knowledge).of(term, first);
    return endings.stream()
        .filter(this::isKnownNatural)
        .flatMap(axis -> new DefiniteSums(knowledge, plain).along(axis).stream())
        .findFirst()
        .or(
            () ->
                choice(
                    term,
                    first.map(start -> series(term, start)).orElse(Series.Outcome.None.UNKNOWN),
                    endings));
  }

  private Series.Outcome series(IExpr term, long start) {
    Axis endless =
        new Axis(
            term,
            k,
            Affine.constant(start),
            Affine.constant(Long.MAX_VALUE),
            F.Dummy("n"),
            Quantity.ZERO);
    return HyperField.of(List.of(term), List.of(k), knowledge)
        .filter(field -> new Continuity(endless, knowledge).ofTerm())
        .map(field -> new Series<>(field, k, plain).from(start))
        .orElse(Series.Outcome.None.UNKNOWN);
  }

  /**
   * A closed form for all parameters, or else one for natural ones, or else the name of the series.
   */
  private Optional<Cases<IExpr>> choice(IExpr term, Series.Outcome outcome, List<Axis> endings) {
    boolean diverges = outcome == Series.Outcome.None.DIVERGES;
    if (diverges && endings.isEmpty()) {
      throw Convergence.noLimit();
    }
    Supplier<Optional<Cases<IExpr>>> ended =
        () -> endings.stream().flatMap(axis -> forNaturals(axis, diverges).stream()).findFirst();
    if (!(outcome instanceof Series.Outcome.Value value)) {
      return ended.get();
    }
    UnaryOperator<Cases<IExpr>> inItsRegion =
        cases -> {
          value.conditions().forEach(presumptions::forConvergence);
          return cases;
        };
    return value.isClosed()
        ? new Endings(k, knowledge).withCases(value, endings).map(inItsRegion).or(ended)
        : ended
            .get()
            .or(
                () ->
                    new LowerParameters(term, k, knowledge, presumptions)
                        .excludingPoles(value.sum())
                        .map(inItsRegion));
  }

  private boolean isKnownNatural(Axis axis) {
    boolean isInteger =
        axis.value().isInteger()
            || integers.contains(knowledge.quantities().evaluated(axis.value()));
    return isInteger && knowledge.facts().implies(Condition.atMost(Quantity.ZERO, axis.value()));
  }

  /** Whoever sums Binomial[n, k]·2^k to infinity means a natural n. */
  private Optional<Cases<IExpr>> forNaturals(Axis axis, boolean divergesElsewhere) {
    Condition isNatural = Condition.atMost(Quantity.ZERO, axis.value());
    Optional<Cases<IExpr>> value =
        knowledge.facts().allows(isNatural)
            ? new DefiniteSums(knowledge, plain).along(axis)
            : Optional.empty();
    if (value.isPresent()) {
      CasesWriter writer = new CasesWriter(knowledge.quantities(), knowledge.engine());
      Consumer<IExpr> presume =
          divergesElsewhere ? presumptions::forConvergence : presumptions::forValidity;
      Stream.of(isNatural, Condition.isInteger(axis.value()))
          .filter(condition -> !knowledge.facts().implies(condition))
          .map(writer::write)
          .forEach(presume);
    }
    return value;
  }
}
