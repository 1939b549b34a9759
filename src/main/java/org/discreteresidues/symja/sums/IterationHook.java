package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Refinement;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Stands before the built-in Sum or Product, and passes on whatever is not ours. */
public final class IterationHook implements Evaluators.Hook {
  /** Up to this many terms, the host adds them up itself and the term is never tried. */
  private static final BigInteger SHORT = BigInteger.valueOf(1000);

  /** Up to this many terms, the host could add them up if it had to. */
  private static final BigInteger FEASIBLE = BigInteger.valueOf(100_000_000);

  private final Operation operation;
  private final Boundary boundary;

  public IterationHook(Operation operation, Boundary boundary) {
    this.operation = operation;
    this.boundary = boundary;
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> host) {
    Optional<Iteration> first =
        call.size() < 3
            ? Optional.empty()
            : Iteration.of(
                call.arg2(),
                bound ->
                    bound.isNumber()
                        ? bound
                        : Engines.exactly(engine, () -> engine.evaluate(bound)));
    if (first.isEmpty()) {
      return host.apply(call);
    }
    // The bounds are evaluated by now, and must not have their effects twice.
    IAST passed =
        first.get().bounds().isEmpty()
            ? call
            : call.setAtCopy(2, withEvaluatedBounds(call.arg2(), first.get()));
    if (!first.get().isRegular()) {
      return host.apply(passed);
    }
    Optional<BigInteger> count = first.get().count(engine);
    if (count.filter(n -> n.signum() == 0).isPresent()) {
      return operation.neutral();
    }
    if (call.size() == 3 && count.filter(n -> n.compareTo(SHORT) <= 0).isPresent()) {
      return host.apply(passed);
    }
    AtomicBoolean ours = new AtomicBoolean(true);
    IExpr result =
        boundary.run(
            call,
            engine,
            () -> {
              Optional<IExpr> value = attempt(call, first.get(), count, engine);
              ours.set(value.isPresent());
              return value.orElse(F.NIL);
            },
            () -> call);
    return ours.get() ? result : host.apply(passed);
  }

  private static IExpr withEvaluatedBounds(IExpr held, Iteration iteration) {
    return held.isAST(S.List, 3)
        ? Expressions.list(iteration.variable(), iteration.bounds().orElseThrow().upper())
        : iteration.written();
  }

  private Optional<IExpr> attempt(
      IAST call, Iteration first, Optional<BigInteger> count, EvalEngine engine) {
    // Sum[Sum[f, inner], outer] is Sum[f, outer, inner], which has the care for empty inner ranges.
    IExpr term = call.arg1();
    List<IExpr> inner = new ArrayList<>(Expressions.arguments(call).subList(2, call.size() - 1));
    for (; term.isAST(operation.symbol()) && term.size() > 2; term = term.first()) {
      inner.addAll(Expressions.arguments(term).subList(1, term.size() - 1));
    }
    Set<IExpr> variables = new HashSet<>(List.of(first.variable()));
    inner.forEach(
        iterator ->
            variables.add(iterator.isList() && iterator.size() > 1 ? iterator.first() : iterator));
    boolean feasible = count.filter(n -> n.compareTo(FEASIBLE) <= 0).isPresent();
    if (!Screening.admits(term, variables, feasible && inner.isEmpty())
        || !inner.stream()
            .flatMap(iterator -> Expressions.arguments(iterator).stream())
            .allMatch(bound -> Screening.admits(bound, variables, true))) {
      return Optional.empty();
    }
    Optional<Scope> scope = Scope.of(first, inner, engine);
    if (scope.isEmpty()
        || scope.get().isAtMost(SHORT)
        || (scope.get().isAtMost(FEASIBLE) && !Screening.admits(term, variables, true))) {
      return Optional.empty();
    }
    if (!inner.isEmpty() && count.filter(n -> n.compareTo(SHORT) <= 0).isPresent()) {
      IExpr each =
          Expressions.call(
              operation.symbol(), Stream.concat(Stream.of(term), inner.stream()).toList());
      return Optional.of(
          operation.combine(
              Expressions.arguments(
                  engine.evaluate(Expressions.call(S.Table, each, first.written())))));
    }
    return closedForm(term, scope.get(), feasible, engine);
  }

  private Optional<IExpr> closedForm(IExpr held, Scope scope, boolean feasible, EvalEngine engine) {
    try {
      IExpr trial = Engines.quietly(engine, () -> scope.evaluate(Arguments.exact(held)));
      IExpr given = Expressions.list(held, trial, Expressions.call(S.List, scope.strides()));
      boolean inexact = Expressions.contains(given, IExpr::isInexactNumber);
      IExpr term = engine.evaluate(Arguments.exact(trial));
      // A sum of decimals is a decimal, as it is in the host.
      return new NestedIterations(operation, scope, engine)
          .evaluate(term)
          .map(
              value ->
                  inexact
                      ? Refinement.like(given, engine.evaluate(value), engine).orElse(value)
                      : value);
    } catch (DeclinedException e) {
      if (e.reason() != DeclinedException.Reason.DIVERGENT
          && (feasible || scope.isFinitePolynomial(held))) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
