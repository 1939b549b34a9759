package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One call of Sum or Product, with its iterators read and its term screened: it may be evaluated
 * once with the variables left symbolic.
 *
 * @param held the term as typed
 * @param inner the iterators after the first, as typed
 */
record IteratedCall(
    Operation operation,
    IExpr held,
    Iteration first,
    List<IExpr> inner,
    Scope scope,
    EvalEngine engine) {
  /** Up to this many terms, the host adds them up itself and the term is never tried. */
  static final BigInteger SHORT = BigInteger.valueOf(1000);

  /** Up to this many terms, the answer is what adding them gives. */
  private static final BigInteger ADDED = BigInteger.valueOf(100_000);

  /** Up to this many integers, the host multiplies them within a minute. */
  private static final BigInteger MULTIPLIED = BigInteger.valueOf(500_000);

  /** Up to this many terms, the host could add them up if it had to. */
  private static final BigInteger FEASIBLE = BigInteger.valueOf(100_000_000);

  /** Empty if the call is the host's, by its iterators, its shortness or the nature of its term. */
  static Optional<IteratedCall> of(
      Operation operation, IAST call, Iteration first, EvalEngine engine) {
    // Sum[Sum[f, inner], outer] is Sum[f, outer, inner], which has the care for empty inner ranges.
    IExpr term = call.arg1();
    List<IExpr> inner = new ArrayList<>(Expressions.arguments(call).subList(2, call.size() - 1));
    for (; term.isAST(operation.symbol()) && term.size() > 2; term = term.first()) {
      inner.addAll(Expressions.arguments(term).subList(1, term.size() - 1));
    }
    Set<IExpr> variables = new HashSet<>(List.of(first.variable()));
    inner.forEach(iterator -> variables.add(Iteration.variableOf(iterator)));
    if (!Screening.admits(term, variables, first.isAtMost(FEASIBLE, engine) && inner.isEmpty())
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
    return Optional.of(
        new IteratedCall(operation, term, first, List.copyOf(inner), scope.get(), engine));
  }

  /** The value; empty if the host is to find it. */
  Optional<IExpr> solve() {
    boolean added = scope.hasTermsAtMost(ADDED);
    if (!added && !inner.isEmpty() && first.isAtMost(SHORT, engine)) {
      return Optional.of(byOuterTerms());
    }
    Optional<Term> tried = unlessTheHostCan(() -> Optional.of(term()));
    if (tried.isEmpty()) {
      return Optional.empty();
    }
    Term term = tried.get();
    if (added || isProductOfIntegers(term)) {
      return term.isInexact() ? Optional.empty() : unlessTheHostCan(() -> byAdding(term.exact()));
    }
    if (!term.isInexact()) {
      return unlessTheHostCan(() -> closedForm(term.exact())).map(IteratedCall::workedOut);
    }
    return unlessTheHostCan(() -> inBinary(term).or(() -> closedForm(term.exact())))
        .map(form -> Decimals.restored(form, term.source(), engine));
  }

  /**
   * A fraction of long powers is put together here, where the gcds are quick and can be stopped.
   */
  private static IExpr workedOut(IExpr form) {
    IExpr released = LongNumbers.released(form);
    boolean fractions =
        !released.equals(form)
            && Expressions.contains(
                released,
                part ->
                    part.isPower() && (part.base().isFraction() || part.exponent().isNegative()));
    return fractions ? Addition.number(released).orElse(released) : released;
  }

  /**
   * The form of a term in a decimal to the k, at the decimal's binary value. That power comes back
   * as a decimal, and the 1/(q − 1) beside it must belong to the very same q.
   */
  private Optional<IExpr> inBinary(Term term) {
    boolean exponential =
        Expressions.contains(
            term.exact(),
            part -> part.isPower() && !part.exponent().isNumber() && !part.base().isMinusOne());
    if (!exponential || scope.isNumeric()) {
      return Optional.empty();
    }
    IExpr binary =
        Engines.quietly(engine, () -> scope.evaluate(Arguments.exact(Decimals.inBinary(held))));
    return closedForm(engine.evaluate(Decimals.inBinary(binary)));
  }

  /** The closed form over a finite range, if it is a number, with its long parts not worked out. */
  Optional<IExpr> constantForm() {
    if (!scope.isNumeric()) {
      return Optional.empty();
    }
    Term term = term();
    boolean numbers =
        variables().containsAll(Expressions.parts(term.exact(), Expressions::isVariable));
    return numbers && !term.isInexact()
        ? closedForm(term.exact())
            .map(LongNumbers::unheld)
            .filter(form -> Shape.of(form).isKnownConstant())
        : Optional.empty();
  }

  /** The term with its decimals made exact, and all that may have held decimals. */
  private record Term(IExpr exact, IExpr source) {
    boolean isInexact() {
      return Expressions.contains(source, IExpr::isInexactNumber);
    }
  }

  private Term term() {
    IExpr trial = Engines.quietly(engine, () -> scope.evaluate(Arguments.exact(held)));
    IExpr source = Expressions.list(held, trial, Expressions.call(S.List, scope.strides()));
    return new Term(engine.evaluate(Arguments.exact(trial)), source);
  }

  private List<IExpr> variables() {
    return scope.iterations().stream().<IExpr>map(Iteration::variable).toList();
  }

  private boolean isProductOfIntegers(Term term) {
    return operation == Operation.PRODUCT
        && scope.hasTermsAtMost(MULTIPLIED)
        && scope.iterations().stream().allMatch(Iteration::visitsIntegers)
        && !term.isInexact()
        && Addition.isArithmetic(term.exact(), variables())
        && Bounds.isIntegerValued(term.exact());
  }

  private Optional<IExpr> byAdding(IExpr term) {
    Optional<IExpr> number = isGeometric(term) ? closedNumber(term) : Optional.empty();
    return number.or(() -> Addition.of(operation, term, scope)).or(() -> atAPole(term));
  }

  private boolean isGeometric(IExpr term) {
    return Addition.isArithmetic(term, variables())
        && Expressions.contains(
            term,
            part -> part.isPower() && !part.base().isMinusOne() && !part.exponent().isNumber());
  }

  /** The terms of a geometric sum are long numbers themselves, and its closed form has just two. */
  private Optional<IExpr> closedNumber(IExpr term) {
    return unlessTheHostCan(() -> closedForm(term))
        .flatMap(form -> Addition.number(LongNumbers.unheld(form)));
  }

  /** The host would add all the other terms, at length, before it came to the same. */
  private Optional<IExpr> atAPole(IExpr term) {
    return Addition.isArithmetic(term, variables())
        ? closedForm(term).map(engine::evaluate).filter(IExpr::isDirectedInfinity)
        : Optional.empty();
  }

  private IExpr byOuterTerms() {
    IExpr each =
        Expressions.call(
            operation.symbol(), Stream.concat(Stream.of(held), inner.stream()).toList());
    return operation.combine(
        Expressions.arguments(engine.evaluate(Expressions.call(S.Table, each, first.written()))));
  }

  private Optional<IExpr> closedForm(IExpr term) {
    Optional<IExpr> form = new NestedIterations(operation, scope, engine).evaluate(term);
    form.ifPresent(written -> Authorship.noteForm());
    return form;
  }

  /** A refusal stands only where the host would run on for ever, or give a wrong answer. */
  private <T> Optional<T> unlessTheHostCan(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (DeclinedException e) {
      boolean hostCan = first.isAtMost(FEASIBLE, engine) || scope.isFinitePolynomial(held);
      if (hostCan && e.reason() != DeclinedException.Reason.DIVERGENT) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
