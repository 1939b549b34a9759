package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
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
import org.matheclipse.core.expression.S;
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
  /**
   * The natural values of a parameter up to here are compared with the form of a series that they
   * end.
   */
  private static final int MAX_REACH = 40;

  Optional<Cases<IExpr>> of(IExpr given, Interval range) {
    Quantity origin = range.lower().filter(first -> !first.isConstant()).orElse(Quantity.ZERO);
    IExpr term =
        Axis.put(
            given, k, Expressions.plus(k, knowledge.quantities().evaluated(origin)), knowledge);
    Optional<Long> first =
        range.lower().map(bound -> Onset.exactly(bound.subtract(origin).constant().floor()));
    List<Axis> endings = endings(term, first);
    Optional<Cases<IExpr>> ofIntegers =
        endings.stream()
            .filter(this::isKnownNatural)
            .flatMap(axis -> new DefiniteSums(knowledge, plain).along(axis).stream())
            .findFirst();
    if (ofIntegers.isPresent()) {
      return ofIntegers;
    }
    Axis endless =
        new Axis(
            term,
            k,
            Affine.constant(first.orElse(0L)),
            Affine.constant(Long.MAX_VALUE),
            F.Dummy("n"),
            Quantity.ZERO);
    Series.Outcome outcome =
        first
            .filter(start -> new Continuity(endless, knowledge).ofTerm())
            .flatMap(
                start ->
                    HyperField.of(List.of(term), List.of(k), knowledge)
                        .map(field -> new Series<>(field, k, plain).from(start)))
            .orElse(Series.Outcome.None.UNKNOWN);
    boolean diverges = outcome == Series.Outcome.None.DIVERGES;
    Optional<Series.Outcome.Value> value =
        Optional.of(outcome)
            .filter(Series.Outcome.Value.class::isInstance)
            .map(Series.Outcome.Value.class::cast);
    Optional<Cases<IExpr>> closed =
        value.filter(Series.Outcome.Value::isClosed).flatMap(v -> withEndings(v, endings));
    Optional<Cases<IExpr>> ended =
        closed.isPresent()
            ? Optional.empty()
            : endings.stream().flatMap(axis -> forNaturals(axis, diverges).stream()).findFirst();
    if (ended.isPresent()) {
      return ended;
    }
    if (diverges && endings.isEmpty()) {
      throw Convergence.noLimit();
    }
    Optional<Cases<IExpr>> found =
        closed.or(() -> value.filter(v -> !v.isClosed()).map(v -> Cases.of(v.sum())));
    found.ifPresent(
        cases -> value.orElseThrow().conditions().forEach(presumptions::forConvergence));
    return found;
  }

  /**
   * The sum as a finite one, for each symbol, or difference such as m − n, whose natural values end
   * it.
   */
  private List<Axis> endings(IExpr term, Optional<Long> first) {
    List<IExpr> calls = HyperReader.gammas(term, k);
    Set<IExpr> lengths =
        new LinkedHashSet<>(
            Expressions.parts(Expressions.call(S.List, calls), Expressions::isVariable));
    lengths.remove(k);
    calls.stream()
        .filter(call -> call.isAST(S.Binomial, 3))
        .map(call -> Axis.put(Expressions.minus(call.first(), call.second()), k, F.C0, knowledge))
        .map(knowledge::expand)
        .filter(length -> Expressions.parts(length, Expressions::isVariable).size() > 1)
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
        .filter(Expressions::isVariable)
        .findFirst()
        .map(
            symbol ->
                Axis.put(
                    expr,
                    symbol,
                    knowledge.call(S.Plus, n, Expressions.minus(symbol, length)),
                    knowledge));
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

  /**
   * A series that ends converges, also at the few natural parameters outside the general region,
   * and they get cases. Empty if the form fails at those inside.
   */
  private Optional<Cases<IExpr>> withEndings(Series.Outcome.Value value, List<Axis> endings) {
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
    return Optional.of(new DefiniteSums(knowledge, plain).withCases(axis, form, missed, check));
  }
}
