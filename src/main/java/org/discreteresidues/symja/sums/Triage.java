package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.road.Options;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tells which calls are ours, without evaluating their terms. */
final class Triage {
  /** Up to this many terms, the host adds them up itself and the term is never tried. */
  static final BigInteger SHORT = BigInteger.valueOf(1000);

  /** Up to this many terms, the host could add them up if it had to. */
  static final BigInteger FEASIBLE = BigInteger.valueOf(100_000_000);

  /** Up to this many terms, the values of a range are put into a nested call one by one. */
  private static final BigInteger ONE_BY_ONE = BigInteger.valueOf(10_000);

  private Triage() {}

  /** A function of the user's own may tell the values apart, so they are put in one by one. */
  static boolean isReadOneByOne(IExpr body, Iteration iteration, EvalEngine engine) {
    Set<IExpr> variable = Set.of(iteration.variable());
    return iteration.isList()
        || (iteration.isAtMost(SHORT, engine)
            && !Screening.admits(body, variable, Screening.Level.ARITHMETIC))
        || (iteration.isAtMost(ONE_BY_ONE, engine)
            && !Screening.admits(body, variable, Screening.Level.CASES));
  }

  /** Whether the body can be read for this iteration, one by one or with a symbol. */
  static boolean isReadable(IExpr body, Iteration iteration, EvalEngine engine) {
    Screening.Level level =
        iteration.isAtMost(FEASIBLE, engine) ? Screening.Level.CASES : Screening.Level.TERM;
    return Screening.admits(body, Set.of(iteration.variable()), level)
        || isReadOneByOne(body, iteration, engine);
  }

  /** The value, if a look tells that it is empty, or the host's to find. */
  static Optional<IExpr> atSight(
      HeldCall call, Iteration first, Supplier<IExpr> byHost, EvalEngine engine) {
    if (!first.isRegular()) {
      return (first.isList() && call.isNested()) ? Optional.empty() : Optional.of(byHost.get());
    }
    Optional<BigInteger> count = first.count(engine);
    if (count.filter(n -> n.signum() == 0).isPresent()) {
      return Optional.of(call.operation().neutral());
    }
    if (call.iterators().size() > 1) {
      return isPlainlyOpen(call) ? Optional.of(byHost.get()) : Optional.empty();
    }
    if (count.filter(n -> n.compareTo(SHORT) <= 0).isPresent()) {
      boolean numeric = first.bounds().orElseThrow().startsAtNumber() && !call.holdsSymbolicRange();
      return (numeric || Screening.isPlainlyForeign(call.term(), first.variable()))
          ? Optional.of(byHost.get())
          : Optional.empty();
    }
    if (Screening.isPlainlyForeign(call.term(), first.variable())
        && !SplitProducts.wouldBeSplit(call)) {
      return Optional.of(byHost.get());
    }
    Optional<IExpr> listed =
        Textbook.lists(call.operation(), call.term(), first)
            ? Optional.of(byHost.get()).filter(IExpr::isPresent)
            : Textbook.geometricSeries(call.operation(), call.term(), first)
                .or(() -> FactorialTable.lookUp(call, first, byHost));
    listed.ifPresent(form -> Authorship.noteForm());
    return listed;
  }

  /** Whether nobody can sum over any of the iterators, as in Σ f[j, k] up to two symbols. */
  private static boolean isPlainlyOpen(HeldCall call) {
    Predicate<IExpr> endsAtFreeSymbol =
        iterator ->
            iterator.isAST(S.List, 4)
                && iterator.second().isInteger()
                && Predicates.isUndefinedSymbol(iterator.last())
                && !call.variables().contains(iterator.last());
    return call.iterators().stream().allMatch(endsAtFreeSymbol)
        && call.variables().stream().allMatch(k -> Screening.isPlainlyForeign(call.term(), k));
  }

  /** Present if the term may be evaluated once with the variables left symbolic, and should be. */
  static Optional<IteratedCall> admit(
      HeldCall call, Iteration first, Options options, EvalEngine engine) {
    if (!first.isRegular() && !(first.isList() && call.isNested())) {
      return Optional.empty();
    }
    boolean readable =
        call.isNested()
            ? isReadable(call.body(), first, engine)
            : Screening.admits(call.body(), Set.of(first.variable()), Screening.Level.TERM);
    if (!readable) {
      return Optional.empty();
    }
    Optional<Census> census =
        call.holdsSymbolicRange() || !hasArithmeticBounds(call)
            ? Optional.empty()
            : Census.of(first, call.inside().iterators(), engine);
    boolean hostAdds =
        census.isPresent() ? isHosts(call, census.get()) : isFiniteInNumbers(call, first, engine);
    return hostAdds
        ? Optional.empty()
        : Optional.of(new IteratedCall(call, first, census, options, engine));
  }

  /** Others cannot be evaluated before the outer variables have their values. */
  private static boolean hasArithmeticBounds(HeldCall call) {
    return call.inside().iterators().stream()
        .flatMap(iterator -> Iteration.boundsOf(iterator).stream())
        .allMatch(bound -> Screening.admits(bound, call.variables(), Screening.Level.ARITHMETIC));
  }

  private static boolean isHosts(HeldCall call, Census census) {
    return census.isEachAtMost(SHORT)
        || (census.isEachAtMost(FEASIBLE)
            && !Screening.admits(call.term(), call.variables(), Screening.Level.ARITHMETIC));
  }

  /** A call without a census is still numeric if it has lists or counts for iterators. */
  private static boolean isFiniteInNumbers(HeldCall call, Iteration first, EvalEngine engine) {
    return first.isNumeric(engine)
        && !call.isSymbolicInside()
        && call.iterators().stream().allMatch(IExpr::isList)
        && !call.hasInfiniteRange();
  }

  /**
   * The host evaluates an inner bound before the outer variable has a value. It takes a symbolic
   * inner range under a numeric outer one for empty, and otherwise counts a reversed one backward.
   */
  static boolean hostMisreads(HeldCall call, Iteration first, EvalEngine engine) {
    if (first.bounds().isEmpty() || !call.isNested()) {
      return false;
    }
    if (first.isNumeric(engine)) {
      boolean counts = call.inside().iterators().stream().anyMatch(i -> i.isAST(S.List, 2));
      return call.iterators().size() > 1
          && (counts
              || call.hasInfiniteRange()
              || call.isSymbolicInside()
              || !hasArithmeticBounds(call));
    }
    Predicate<IExpr> isDependentCall =
        part ->
            (part.isAST(S.Sum) || part.isAST(S.Product))
                && Expressions.contains(part, Predicate.isEqual(first.variable()));
    return call.iterators().size() > 1 || Expressions.contains(call.term(), isDependentCall);
  }
}
