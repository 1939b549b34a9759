package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.road.Bounds;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** An iterator of Sum or Product: a variable with bounds, or alone for the indefinite case. */
record Iteration(ISymbol variable, Optional<Bounds> bounds) {
  /** The variable of an iterator that only counts. */
  private static final ISymbol COUNTER = F.Dummy("count");

  /**
   * Reads {n}, {k, b}, {k, a, b}, {k, a, b, s} or k, evaluating the bounds. Other forms are the
   * host's.
   */
  static Optional<Iteration> of(IExpr held, UnaryOperator<IExpr> evaluate) {
    if (held instanceof ISymbol symbol) {
      return !symbol.isBuiltInSymbol() && !symbol.hasAssignedSymbolValue()
          ? Optional.of(new Iteration(symbol, Optional.empty()))
          : Optional.empty();
    }
    List<IExpr> items = Expressions.arguments(held);
    if (held.isAST(S.List, 2)) {
      Bounds count = new Bounds(F.C1, evaluate.apply(held.first()), F.C1);
      return Optional.of(new Iteration(COUNTER, Optional.of(count)));
    }
    if (!held.isList()
        || items.size() < 2
        || items.size() > 4
        || !(items.get(0) instanceof ISymbol variable)
        || variable.isBuiltInSymbol()) {
      return Optional.empty();
    }
    List<IExpr> values = items.stream().skip(1).map(evaluate).toList();
    return Optional.of(
        new Iteration(
            variable,
            Optional.of(
                values.size() == 1
                    ? new Bounds(F.C1, values.get(0), F.C1)
                    : new Bounds(
                        values.get(0), values.get(1), values.size() == 3 ? values.get(2) : F.C1))));
  }

  boolean isRegular() {
    return bounds.map(Bounds::isRegular).orElse(true);
  }

  /** Whether this is {k, list}, with the list for an upper bound. */
  boolean isList() {
    return bounds
        .filter(b -> b.upper().isList() && b.lower().isOne() && b.step().isOne())
        .isPresent();
  }

  /** Whether the range has a count, and its values are numbers. */
  boolean isNumeric(EvalEngine engine) {
    if (isList()) {
      return !Expressions.contains(bounds.orElseThrow().upper(), Predicates::isVariable);
    }
    return bounds.filter(Bounds::startsAtNumber).isPresent() && count(engine).isPresent();
  }

  boolean visitsIntegers() {
    return bounds
        .filter(b -> b.lower().isDirectedInfinity() || Bounds.isIntegerValued(b.lower()))
        .filter(b -> Bounds.isIntegerValued(b.step()))
        .isPresent();
  }

  Optional<BigInteger> count(EvalEngine engine) {
    return isList()
        ? bounds.map(b -> BigInteger.valueOf(b.upper().size() - 1L))
        : bounds.flatMap(b -> b.count(engine));
  }

  boolean isAtMost(BigInteger length, EvalEngine engine) {
    return count(engine).filter(n -> n.compareTo(length) <= 0).isPresent();
  }

  /** The variable of an iterator as typed. */
  static IExpr variableOf(IExpr iterator) {
    if (iterator.isAST(S.List, 2)) {
      return COUNTER;
    }
    return iterator.isList() && iterator.size() > 1 ? iterator.first() : iterator;
  }

  /** The bounds and the step of an iterator as typed, or the items of its list. */
  static List<IExpr> boundsOf(IExpr iterator) {
    return Expressions.arguments(iterator).stream()
        .skip(iterator.size() > 2 ? 1 : 0)
        .flatMap(bound -> Expressions.operands(bound, S.List).stream())
        .toList();
  }

  /** The iterator as Symja writes it. */
  IExpr written() {
    if (variable.equals(COUNTER)) {
      return Expressions.list(bounds.orElseThrow().upper());
    }
    return bounds
        .<IExpr>map(b -> isList() ? Expressions.list(variable, b.upper()) : b.asList(variable))
        .orElse(variable);
  }
}
