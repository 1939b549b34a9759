package org.discreteresidues.symja.sums;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** One iteration: takes the terms that are ours together, and hands the others to the host. */
record MixedTerms(Operation operation, Iteration iteration, Scope scope, EvalEngine engine) {
  /** The value; empty if no part of the term is ours. */
  Optional<IExpr> evaluate(IExpr term) {
    Optional<IExpr> whole = closed(term);
    if (whole.isPresent() || operation == Operation.PRODUCT) {
      return whole;
    }
    // The host would expand the term too, and then bring us its rational pieces one at a time.
    Map<Boolean, List<IExpr>> pieces =
        pieces(term).stream()
            .collect(
                Collectors.partitioningBy(piece -> Parity.isRational(piece, iteration.variable())));
    List<IExpr> rational = pieces.getOrDefault(true, List.of());
    if (rational.isEmpty()) {
      return Optional.empty();
    }
    IExpr others = Expressions.plus(pieces.getOrDefault(false, List.of()));
    Supplier<IExpr> rest =
        () -> engine.evaluate(scope.restore(Expressions.call(S.Sum, others, iteration.written())));
    Optional<IExpr> ours;
    try {
      ours = closed(Expressions.plus(rational)).map(engine::evaluate);
    } catch (DeclinedException e) {
      throw e.reason() == DeclinedException.Reason.DIVERGENT
              && !isFinite(Engines.quietly(engine, rest))
          ? undecided()
          : e;
    }
    if (ours.filter(value -> value.isInfinity() || value.isNegativeInfinity()).isPresent()
        && !isFinite(Engines.quietly(engine, rest))) {
      throw undecided();
    }
    return ours.map(
            value -> Expressions.plus(value, Expressions.call(S.Sum, others, iteration.written())))
        .map(this::withUserVariable);
  }

  /**
   * The host's part may stay unevaluated, and should then show the variable that the user chose.
   */
  private IExpr withUserVariable(IExpr value) {
    return Expressions.substitute(
        value, Map.of(iteration.variable(), scope.restore(iteration.variable())));
  }

  private List<IExpr> pieces(IExpr term) {
    ISymbol k = iteration.variable();
    if (term.isPlus()) {
      return Expressions.arguments(term).stream().flatMap(piece -> pieces(piece).stream()).toList();
    }
    if (Parity.isRational(term, k)) {
      return List.of(term);
    }
    boolean spreads =
        Expressions.operands(term, S.Times).stream()
            .map(
                f ->
                    f.isPower() && f.exponent().isInteger() && f.exponent().isPositive()
                        ? f.base()
                        : f)
            .anyMatch(f -> f.isPlus() && !Parity.isRational(f, k));
    return spreads
        ? Expressions.operands(engine.evaluate(Expressions.call(S.Expand, term)), S.Plus)
        : List.of(term);
  }

  private static boolean isFinite(IExpr value) {
    return !Expressions.contains(
        value, part -> part.equals(S.Sum) || part.isDirectedInfinity() || part.isIndeterminate());
  }

  private static DeclinedException undecided() {
    return DeclinedException.undecided(
        "The rational terms diverge by themselves; whether the other terms make up for that is not"
            + " known.");
  }

  private Optional<IExpr> closed(IExpr term) {
    ClosedForms forms =
        new ClosedForms(
            operation, iteration.variable(), scope.outside(iteration.variable()), engine);
    return (iteration.bounds().isEmpty()
            ? forms.indefinite(term)
            : forms.definite(term, iteration.bounds().get()))
        .map(value -> Tidy.of(value, engine));
  }
}
