package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The iterators of one call, outermost first, each with a fresh symbol in place of its variable. A
 * value that the user has given to the variable can then never leak in.
 */
final class Scope {
  private final EvalEngine engine;
  private final Map<IExpr, IExpr> fresh = new LinkedHashMap<>();
  private final List<Iteration> iterations = new ArrayList<>();

  private final List<IExpr> strides = new ArrayList<>();

  private Scope(EvalEngine engine) {
    this.engine = engine;
  }

  /** Empty if an iterator has a form that is the host's, or a variable comes twice. */
  static Optional<Scope> of(Iteration first, List<IExpr> inner, EvalEngine engine) {
    Scope scope = new Scope(engine);
    scope.add(first);
    for (IExpr held : inner) {
      Optional<Iteration> next =
          Iteration.of(held, bound -> Engines.quietly(engine, () -> scope.evaluate(bound)));
      if (next.isEmpty()
          || !next.get().isRegular()
          || scope.fresh.containsKey(next.get().variable())) {
        return Optional.empty();
      }
      scope.add(next.get());
    }
    return Optional.of(scope);
  }

  private void add(Iteration iteration) {
    // An indefinite variable has no value, and stays in the answer.
    ISymbol symbol =
        iteration.bounds().isEmpty()
            ? iteration.variable()
            : F.Dummy(iteration.variable().getSymbolName());
    fresh.put(iteration.variable(), symbol);
    iteration.bounds().ifPresent(b -> strides.addAll(List.of(b.lower(), b.step())));
    iterations.add(
        new Iteration(
            symbol,
            iteration
                .bounds()
                .map(bounds -> bounds.map(bound -> engine.evaluate(Arguments.exact(bound))))));
  }

  /** The iterations that enclose the one of this variable. */
  List<Iteration> outside(ISymbol variable) {
    return iterations.stream().takeWhile(i -> !i.variable().equals(variable)).toList();
  }

  /** The lower bounds and steps as given. A decimal among them makes the variable a decimal. */
  List<IExpr> strides() {
    return strides;
  }

  List<Iteration> iterations() {
    return iterations;
  }

  /** Evaluates as Block would, and leaves the fresh symbols in the value. */
  IExpr evaluate(IExpr held) {
    Supplier<IExpr> value = () -> Expressions.substitute(engine.evaluate(held), fresh);
    return engine.evalBlock(value, Expressions.call(S.List, List.copyOf(fresh.keySet())));
  }

  /** The expression with the user's variables again, for a call that stays held. */
  IExpr restore(IExpr expr) {
    Map<IExpr, IExpr> back = new HashMap<>();
    fresh.forEach((variable, symbol) -> back.put(symbol, variable));
    return Expressions.substitute(expr, back);
  }

  boolean isNumeric() {
    return lengths().isPresent();
  }

  /** Whether every range is numeric and no longer than this. */
  boolean isAtMost(BigInteger length) {
    return lengths()
        .filter(all -> all.stream().allMatch(n -> n.compareTo(length) <= 0))
        .isPresent();
  }

  /** Whether every range is numeric, and there are no more terms than this in all. */
  boolean hasTermsAtMost(BigInteger count) {
    return lengths()
        .map(all -> all.stream().reduce(BigInteger.ONE, BigInteger::multiply))
        .filter(n -> n.compareTo(count) <= 0)
        .isPresent();
  }

  /** The greatest length of each range, judged at the ends of the outer ones. */
  private Optional<List<BigInteger>> lengths() {
    List<BigInteger> longest =
        new ArrayList<>(Collections.nCopies(iterations.size(), BigInteger.ONE));
    for (Function<Bounds, IExpr> end :
        List.<Function<Bounds, IExpr>>of(Bounds::lower, Bounds::upper)) {
      Map<IExpr, IExpr> outer = new HashMap<>();
      UnaryOperator<IExpr> atEnds =
          bound ->
              Engines.quietly(engine, () -> engine.evaluate(Expressions.substitute(bound, outer)));
      for (int i = 0; i < iterations.size(); i++) {
        Optional<Bounds> bounds = iterations.get(i).bounds().map(b -> b.map(atEnds));
        Optional<BigInteger> count = bounds.flatMap(b -> b.count(engine));
        if (count.isEmpty()) {
          return Optional.empty();
        }
        longest.set(i, longest.get(i).max(count.get()));
        outer.put(iterations.get(i).variable(), end.apply(bounds.orElseThrow()));
      }
    }
    return Optional.of(longest);
  }

  /** Whether no range is infinite and no variable is in a denominator: the host is safe there. */
  boolean isFinitePolynomial(IExpr term) {
    return iterations.stream()
            .flatMap(i -> i.bounds().stream())
            .noneMatch(b -> b.lower().isDirectedInfinity() || b.upper().isDirectedInfinity())
        && !Expressions.contains(
            term,
            part ->
                part.isPower()
                    && part.exponent().isNegative()
                    && Expressions.contains(part.base(), Expressions.among(fresh.keySet())));
  }
}
