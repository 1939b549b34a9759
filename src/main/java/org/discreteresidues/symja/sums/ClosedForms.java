package org.discreteresidues.symja.sums;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brings one iteration to integer bounds and the step 1, and to a term without (−1)^k in its poles.
 */
record ClosedForms(Operation operation, ISymbol k, List<Iteration> outer, EvalEngine engine) {
  /** The symbols of the range, and those of the outer iterations that the term holds. */
  private Set<IExpr> varying(IExpr term, Bounds bounds) {
    Set<IExpr> symbols = new LinkedHashSet<>(bounds.symbols());
    outer.stream()
        .flatMap(Iteration::symbols)
        .filter(symbol -> Expressions.contains(term, Predicate.isEqual(symbol)))
        .forEach(symbols::add);
    return symbols;
  }

  private IExpr substitute(IExpr term, IExpr value) {
    return Expressions.substitute(term, Map.of(k, value));
  }

  private IExpr negate(IExpr e) {
    return engine.evaluate(Expressions.times(F.CN1, e));
  }

  private boolean splitsByParity(IExpr term) {
    return operation == Operation.PRODUCT ? Parity.occursIn(term, k) : Parity.movesPoles(term, k);
  }

  /** The term at k = 2j + r, with k standing for j. */
  private IExpr half(IExpr term, int r) {
    return substitute(
        Parity.at(term, k, r == 0 ? 1 : -1), Expressions.plus(Expressions.times(F.C2, k), F.ZZ(r)));
  }

  /** The last j with 2j + r ≤ bound. */
  private IExpr halfFloor(IExpr bound, int r) {
    return bound.isDirectedInfinity()
        ? bound
        : Bounds.floor(
            engine.evaluate(
                Expressions.call(
                    S.Expand, Expressions.times(F.C1D2, Expressions.plus(bound, F.ZZ(-r))))),
            engine);
  }

  Optional<IExpr> indefinite(IExpr term) {
    Evaluation evaluation = new Evaluation(operation, k, Set.of(), Set.of(), engine);
    if (!Parity.isRational(term, k)) {
      return operation == Operation.SUM
          ? GeometricTerm.of(term, k, engine).flatMap(evaluation::indefinite)
          : Optional.empty();
    }
    if (!splitsByParity(term)) {
      return Optional.of(evaluation.indefinite(term));
    }
    return Optional.of(
        operation.combine(
            IntStream.of(0, 1)
                .mapToObj(
                    r -> substitute(evaluation.indefinite(half(term, r)), halfFloor(k, r - 1)))
                .toList()));
  }

  Optional<IExpr> definite(IExpr term, Bounds bounds) {
    Optional<IExpr> generic = generic(term, bounds);
    Set<IExpr> outerVariables = outer.stream().map(Iteration::variable).collect(Collectors.toSet());
    return generic.map(
        value ->
            new SpecialValues(term, bounds, varying(term, bounds), outerVariables, engine)
                .guard(value, this::definite));
  }

  private Optional<IExpr> generic(IExpr term, Bounds bounds) {
    IExpr a = bounds.lower();
    IExpr b = bounds.upper();
    if (bounds.step().isNegativeResult()) {
      return generic(substitute(term, negate(k)), bounds.map(this::negate));
    }
    if (a.isInfinity()
        || b.isNegativeInfinity()
        || bounds.count(engine).filter(n -> n.signum() == 0).isPresent()) {
      return Optional.of(operation.neutral());
    }
    if (a.isNegativeInfinity() && !b.isInfinity()) {
      return generic(
          substitute(term, negate(k)), new Bounds(negate(b), F.CInfinity, bounds.step()));
    }
    boolean integral = a.isNegativeInfinity() || Bounds.isIntegerValued(a);
    Set<IExpr> integers = new LinkedHashSet<>(new Bounds(integral ? a : F.C0, b, F.C1).symbols());
    Set<IExpr> varying = varying(term, bounds);
    for (Iteration iteration : outer) {
      if (iteration.visitsIntegers() && varying.contains(iteration.variable())) {
        integers.add(iteration.variable());
      }
    }
    Evaluation evaluation = new Evaluation(operation, k, integers, varying, engine);
    if (integral && bounds.step().isOne()) {
      return overIntegers(term, a, b.isInfinity() ? b : Bounds.floor(b, engine), evaluation);
    }
    // From −∞, a step does not say which numbers it visits.
    return a.isNegativeInfinity()
        ? Optional.empty()
        : overIntegers(
            substitute(term, Expressions.plus(a, Expressions.times(bounds.step(), k))),
            F.C0,
            b.isInfinity() ? b : bounds.lastIndex(engine),
            evaluation);
  }

  private Optional<IExpr> overIntegers(IExpr term, IExpr a, IExpr b, Evaluation evaluation) {
    if (!Parity.isRational(term, k)) {
      return operation == Operation.SUM && !b.isInfinity()
          ? GeometricTerm.of(term, k, engine)
              .flatMap(geometric -> evaluation.definite(geometric, a, b))
          : Optional.empty();
    }
    if (!splitsByParity(term)) {
      return Optional.of(evaluation.definite(term, a, b));
    }
    IExpr firstEven = halfFloor(a, -1);
    IExpr firstOdd = halfFloor(a, 0);
    if (!b.isInfinity()) {
      return Optional.of(
          operation.combine(
              List.of(
                  evaluation.definite(half(term, 0), firstEven, halfFloor(b, 0)),
                  evaluation.definite(half(term, 1), firstOdd, halfFloor(b, 1)))));
    }
    // Convergence is a matter of the whole, so the terms go in pairs, after a first odd one.
    IExpr pairs = evaluation.interleaved(half(term, 0), half(term, 1), firstEven);
    return Optional.of(
        a.isNegativeInfinity()
            ? pairs
            : operation.combine(
                List.of(
                    evaluation.definite(
                        half(term, 1),
                        firstOdd,
                        engine.evaluate(Expressions.plus(firstEven, F.CN1))),
                    pairs)));
  }
}
