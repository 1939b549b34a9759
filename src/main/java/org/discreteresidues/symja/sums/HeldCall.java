package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** A call of Sum or Product as typed, taken apart. Nothing in it has been evaluated. */
record HeldCall(Operation operation, IExpr term, List<IExpr> iterators, List<IExpr> options) {
  /** These keep the value of what is inside them, or choose among such values. */
  private static final List<IExpr> TRANSPARENT =
      List.of(S.Simplify, S.FullSimplify, S.Expand, S.Factor, S.Together, S.If, S.Which);

  /** The call that the expression is, if any. */
  static Optional<HeldCall> of(IExpr expr) {
    if (!(expr.isAST(S.Sum) || expr.isAST(S.Product)) || expr.size() < 3) {
      return Optional.empty();
    }
    List<IExpr> arguments = Expressions.arguments(expr);
    int end = arguments.size();
    while (end > 2 && !rules(arguments.get(end - 1)).isEmpty()) {
      end--;
    }
    List<IExpr> options = new ArrayList<>();
    arguments.subList(end, arguments.size()).forEach(argument -> options.addAll(rules(argument)));
    Operation operation = expr.isAST(S.Sum) ? Operation.SUM : Operation.PRODUCT;
    return Optional.of(new HeldCall(operation, expr.first(), arguments.subList(1, end), options));
  }

  /** The rules that an argument gives: itself, or as a list of them, or as a symbol's value. */
  private static List<IExpr> rules(IExpr argument) {
    List<IExpr> items = Expressions.operands(Shape.valueOf(argument).orElse(argument), S.List);
    return items.stream().allMatch(IExpr::isRuleAST) ? items : List.of();
  }

  /** The call without its options. */
  IAST written() {
    return over(iterators);
  }

  IAST over(List<IExpr> others) {
    return Expressions.call(
        operation.symbol(), Stream.concat(Stream.of(term), others.stream()).toList());
  }

  /** What the first iterator runs over: Sum[f, outer, inner] is Sum[Sum[f, inner], outer]. */
  IExpr body() {
    return iterators.size() == 1 ? term : over(iterators.subList(1, iterators.size()));
  }

  /** The other way round: with the iterators of a term that is itself such a call. */
  HeldCall flattened() {
    return of(term)
        .filter(inner -> inner.operation == operation)
        .map(
            inner -> {
              List<IExpr> all =
                  Stream.concat(iterators.stream(), inner.iterators.stream()).toList();
              return new HeldCall(operation, inner.term, all, options).flattened();
            })
        .orElse(this);
  }

  Set<IExpr> variables() {
    return iterators.stream().map(Iteration::variableOf).collect(Collectors.toSet());
  }

  /** Whether there is a range inside the first, as an iterator or in the term. */
  boolean isNested() {
    return iterators.size() > 1
        || Expressions.contains(term, part -> part.equals(S.Sum) || part.equals(S.Product));
  }

  boolean hasInfiniteRange() {
    return Expressions.contains(
        Expressions.call(S.List, iterators),
        part -> part.isDirectedInfinity() || part.equals(S.Infinity));
  }

  /** Rewrites the calls in a held term that only arithmetic and functions stand around. */
  static IExpr rewrite(IExpr held, Function<HeldCall, Optional<IExpr>> rule) {
    return Expressions.rewrite(
        held,
        part -> {
          IExpr head = part.head();
          boolean computes =
              Shape.isPlain(head)
                  || Predicates.isUndefinedSymbol(head)
                  || TRANSPARENT.contains(head);
          return part.isAST() && !computes
              ? of(part).flatMap(rule).or(() -> Optional.of(part))
              : Optional.empty();
        });
  }

  /** Whether a bound, here or in a call inside the term, holds a symbol without a value. */
  boolean hasSymbolicRange() {
    return hasSymbolicRange(Set.of());
  }

  /** The same for the ranges inside the first. */
  boolean isSymbolicInside() {
    return inside().hasSymbolicRange(variables());
  }

  /** The call without its first iterator. It may be left with none. */
  HeldCall inside() {
    return new HeldCall(operation, term, iterators.subList(1, iterators.size()), List.of());
  }

  /** Whether the term holds a symbol without a value, besides the variables. */
  boolean hasParameters() {
    return hasFreeSymbol(term, variables());
  }

  /** Whether the term holds a call that {@link #hasSymbolicRange}, the variables aside. */
  boolean holdsSymbolicRange() {
    return holdsSymbolicRange(variables());
  }

  private boolean hasSymbolicRange(Set<IExpr> enclosing) {
    Set<IExpr> variables = new HashSet<>(enclosing);
    variables.addAll(variables());
    return iterators.stream().anyMatch(iterator -> hasFreeSymbol(iterator, variables))
        || holdsSymbolicRange(variables);
  }

  private boolean holdsSymbolicRange(Set<IExpr> variables) {
    return Expressions.parts(term, part -> part.isAST(S.Sum) || part.isAST(S.Product)).stream()
        .flatMap(part -> of(part).stream())
        .anyMatch(call -> call.hasSymbolicRange(variables));
  }

  private static boolean hasFreeSymbol(IExpr expr, Set<IExpr> variables) {
    if (expr.isSymbol()) {
      return !variables.contains(expr)
          && Expressions.contains(Shape.valueOf(expr).orElse(expr), Predicates::isUndefinedSymbol);
    }
    return expr.isAST()
        && (Predicates.isUndefinedSymbol(expr.head())
            || Expressions.arguments(expr).stream().anyMatch(a -> hasFreeSymbol(a, variables)));
  }
}
