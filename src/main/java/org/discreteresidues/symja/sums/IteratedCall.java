package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.numerics.LateRounding;
import org.discreteresidues.symja.numerics.LostDigits;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Answer;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.road.Nest;
import org.discreteresidues.symja.road.Options;
import org.discreteresidues.symja.road.OutermostCall;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One call of Sum or Product, on its way to the method that suits it: the host, adding its terms
 * up, or the road to a closed form.
 *
 * @param call with the iterators of directly nested calls among its own
 * @param census how many terms there are, if all ranges are numeric
 */
record IteratedCall(
    HeldCall call, Iteration first, Optional<Census> census, Options options, EvalEngine engine) {
  /** Up to this many terms, the answer is what adding them gives. */
  static final BigInteger ADDED = BigInteger.valueOf(100_000);

  /** Up to this many integers, the host multiplies them within a minute. */
  private static final BigInteger MULTIPLIED = BigInteger.valueOf(500_000);

  static Answer solve(HeldCall call, Iteration first, Options options, EvalEngine engine) {
    Answer answer =
        Triage.admit(call, first, options, engine)
            .map(IteratedCall::solve)
            .orElse(Answer.None.LEFT_TO_HOST);
    if (answer == Answer.None.LEFT_TO_HOST
        && SplitProducts.wouldBeSplit(call)
        && SplitProducts.hasPlainFactor(call, first)) {
      return Answer.None.STAYS;
    }
    if (answer == Answer.None.LEFT_TO_HOST && Triage.hostMisreads(call, first, engine)) {
      boolean numeric = !call.isSymbolicInside() && first.isAtMost(Triage.FEASIBLE, engine);
      return (numeric || first.isAtMost(Triage.SHORT, engine))
          ? byOuterTerms(call, first, engine)
          : Answer.None.STAYS;
    }
    return answer;
  }

  private Operation operation() {
    return call.operation();
  }

  private boolean hasTermsAtMost(BigInteger count) {
    return census.filter(terms -> terms.hasTermsAtMost(count)).isPresent();
  }

  private Answer solve() {
    if (census.isPresent() && !hasTermsAtMost(ADDED) && first.isAtMost(Triage.SHORT, engine)) {
      return byOuterTerms(call, first, engine);
    }
    Answer form;
    try {
      NestReader.Trial trial = trial(Arguments::exact);
      if (hasTermsAtMost(ADDED) || isProductOfIntegers(trial)) {
        return Answer.of(trial.isInexact() ? Optional.empty() : byAdding(trial));
      }
      if (trial.isInexact()) {
        return inexactForm(trial);
      }
      form = closedForm(trial);
      if (form == Answer.None.LEFT_TO_HOST && SplitProducts.wouldBeSplit(call)) {
        return Answer.of(SplitProducts.merged(call, first, trial));
      }
    } catch (DeclinedException e) {
      return leaveToHostOrThrow(e);
    }
    return form.map(IteratedCall::workedOut);
  }

  private NestReader.Trial trial(UnaryOperator<IExpr> exact) {
    return NestReader.read(operation(), call.body(), first, exact, engine);
  }

  private Answer closedForm(NestReader.Trial trial) {
    Answer answer =
        first.bounds().isEmpty()
            ? OutermostCall.indefinite(
                operation(), trial.exact(), first.variable(), options, engine)
            : OutermostCall.definite(Nest.of(trial.exact()).orElseThrow(), options, engine);
    if (answer == Answer.None.STAYS && census.isPresent()) {
      // The host can still add it up.
      return Answer.None.LEFT_TO_HOST;
    }
    answer.form().ifPresent(written -> Authorship.noteForm());
    return answer.map(written -> Expressions.substitute(written, trial.typed()));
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

  private static boolean hasExponentials(IExpr expr) {
    return Expressions.contains(
        expr, part -> part.isPower() && !part.exponent().isNumber() && !part.base().isMinusOne());
  }

  /**
   * A finite geometric sum is taken at the binary value of its decimal ratio. That power comes back
   * as a decimal, and the 1/(q − 1) beside it must belong to the very same q. Any other term counts
   * as typed, and so does this one if the binary fraction would show. A form that would cancel is
   * not rounded at all.
   */
  private Answer inexactForm(NestReader.Trial trial) {
    Answer typed = closedForm(trial);
    if (typed.form().filter(LostDigits::cancelsAtSmallBounds).isPresent()) {
      return typed.map(form -> LateRounding.keptExact(LongNumbers.released(form)));
    }
    UnaryOperator<IExpr> restored = form -> Decimals.restored(form, trial.source(), engine);
    if (census.isEmpty() && !call.hasInfiniteRange() && Decimals.hasPlainPowers(trial.exact())) {
      Answer binary =
          closedForm(trial(expr -> Arguments.exact(Decimals.inBinary(expr)))).map(restored);
      if (binary.form().filter(form -> !Decimals.showsBinaryFraction(form)).isPresent()) {
        return binary;
      }
    }
    return typed.map(restored);
  }

  /** The closed form over a finite range, if it is a number, with its long parts not worked out. */
  Optional<IExpr> constantForm() {
    if (census.isEmpty()) {
      return Optional.empty();
    }
    NestReader.Trial trial = trial(Arguments::exact);
    List<IExpr> variables = List.copyOf(trial.typed().keySet());
    boolean numbers =
        Nest.within(trial.exact()).stream()
            .map(nest -> Expressions.rewrite(nest.term(), IteratedCall::withoutNest))
            .allMatch(t -> variables.containsAll(Expressions.parts(t, Predicates::isVariable)));
    return numbers && !trial.isInexact()
        ? closedForm(trial)
            .form()
            .map(LongNumbers::unheld)
            .filter(form -> Shape.of(form).isKnownConstant())
        : Optional.empty();
  }

  private static Optional<IExpr> withoutNest(IExpr part) {
    return Nest.isNest(part) ? Optional.of(F.C1) : Optional.empty();
  }

  private boolean isProductOfIntegers(NestReader.Trial trial) {
    return operation() == Operation.PRODUCT
        && hasTermsAtMost(MULTIPLIED)
        && !trial.isInexact()
        && Addition.of(operation(), trial.exact()).filter(Addition::isOfIntegers).isPresent();
  }

  private Optional<IExpr> byAdding(NestReader.Trial trial) {
    Optional<Addition> addition = Addition.of(operation(), trial.exact());
    boolean arithmetic = addition.filter(Addition::isOfNumbers).isPresent();
    Optional<IExpr> number =
        arithmetic && hasExponentials(trial.exact()) ? closedNumber(trial) : Optional.empty();
    return number
        .or(() -> addition.flatMap(Addition::value).map(IteratedCall::notedAsAdded))
        .or(() -> arithmetic ? atAPole(trial) : Optional.empty());
  }

  private static IExpr notedAsAdded(IExpr value) {
    Transcript.note(() -> Finding.Kind.ADDED);
    return value;
  }

  /** The terms of a geometric sum are long numbers themselves, and its closed form has just two. */
  private Optional<IExpr> closedNumber(NestReader.Trial trial) {
    try {
      return closedForm(trial).form().flatMap(form -> Addition.number(LongNumbers.unheld(form)));
    } catch (DeclinedException e) {
      return leaveToHostOrThrow(e).form();
    }
  }

  /** The host would add all the other terms, at length, before it came to the same. */
  private Optional<IExpr> atAPole(NestReader.Trial trial) {
    return closedForm(trial).form().map(engine::evaluate).filter(IExpr::isDirectedInfinity);
  }

  private static Answer byOuterTerms(HeldCall call, Iteration first, EvalEngine engine) {
    IExpr terms = engine.evaluate(Expressions.call(S.Table, call.body(), first.written()));
    return new Answer.Form(call.operation().combine(Expressions.arguments(terms)));
  }

  /** A refusal stands only where the host would run on for ever, or give a wrong answer. */
  private Answer leaveToHostOrThrow(DeclinedException refusal) {
    boolean hostCan =
        census.isPresent()
            ? first.isAtMost(Triage.FEASIBLE, engine) || hasNoPoles()
            : isLoneAndFinite()
                && hasNoPoles()
                && !HyperReader.hasGamma(call.term(), first.variable());
    if (!hostCan || refusal.reason() == DeclinedException.Reason.DIVERGENT) {
      throw refusal;
    }
    return Answer.None.LEFT_TO_HOST;
  }

  private boolean isLoneAndFinite() {
    return call.iterators().size() == 1 && first.bounds().map(Bounds::isFinite).orElse(true);
  }

  private boolean hasNoPoles() {
    return !Expressions.contains(
        call.term(),
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && Expressions.contains(part.base(), Expressions.among(call.variables())));
  }
}
