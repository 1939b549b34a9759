package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Answer;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.road.Options;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Stands before the built-in Sum or Product, and passes on whatever is not ours. */
public final class IterationHook implements BuiltIns.Hook {
  private final Boundary boundary;

  public IterationHook(Boundary boundary) {
    this.boundary = boundary;
  }

  @Override
  public IExpr evaluate(IAST given, EvalEngine engine, BuiltIns.Host host) {
    Optional<HeldCall> held = HeldCall.of(given);
    Optional<Iteration> first = held.flatMap(call -> firstIteration(call, engine));
    if (first.isEmpty()) {
      return host.answer(
          held.map(call -> passed(given, call, first, engine)).orElse(given), engine);
    }
    HeldCall call = held.orElseThrow();
    IAST passed = passed(given, call, first, engine);
    Handover handover = new Handover(host, engine);
    if (call.options().isEmpty()) {
      Optional<IExpr> quick =
          Triage.atSight(call, first.get(), () -> handover.termByTerm(passed), engine);
      if (quick.isPresent()) {
        return quick.get();
      }
    }
    AtomicBoolean ours = new AtomicBoolean(true);
    Supplier<IExpr> work =
        () -> {
          Options options = Options.of(call.options(), engine);
          Answer answer = IteratedCall.solve(call.flattened(), first.get(), options, engine);
          ours.set(answer != Answer.None.LEFT_TO_HOST);
          return answer.form().orElse(F.NIL);
        };
    IExpr result = boundary.run(given, engine, work, () -> withAssumptionsKept(given, call));
    if (ours.get()) {
      return result;
    }
    boolean counted = first.get().count(engine).isPresent();
    return counted ? handover.termByTerm(passed) : handover.byFormula(passed, first.get());
  }

  /** A series that is declined inside Assuming would be summed as soon as it has left it. */
  private static IAST withAssumptionsKept(IAST given, HeldCall call) {
    IExpr assumed = Options.ambientAssumptions();
    IExpr option = Expressions.call(S.Rule, S.Assumptions, assumed);
    boolean isNeeded =
        call.hasInfiniteRange() && !assumed.isTrue() && !call.options().contains(option);
    return isNeeded ? given.appendClone(option) : given;
  }

  /**
   * For N: the closed form of a Sum or Product over a long numeric range, which must not be
   * evaluated. Looking for it has no effects.
   */
  public static Optional<IExpr> constantForm(IAST given, EvalEngine engine, Boundary boundary) {
    Optional<HeldCall> held = HeldCall.of(given).filter(IterationHook::hasConstantBounds);
    Optional<Iteration> first =
        held.flatMap(call -> firstIteration(call, engine))
            .filter(iteration -> iteration.isRegular() && iteration.count(engine).isPresent())
            .filter(iteration -> !iteration.isAtMost(Triage.SHORT, engine));
    if (first.isEmpty()
        || !Screening.admits(
            given.arg1(), Set.of(first.get().variable()), Screening.Level.ARITHMETIC)) {
      return Optional.empty();
    }
    HeldCall call = held.orElseThrow().flattened();
    return boundary.attempt(
        call.operation().symbol(),
        engine,
        () ->
            Triage.admit(call, first.get(), Options.of(call.options(), engine), engine)
                .flatMap(IteratedCall::constantForm));
  }

  private static boolean hasConstantBounds(HeldCall call) {
    IExpr iterator = call.iterators().get(0);
    return iterator.isList()
        && Iteration.boundsOf(iterator).stream().allMatch(bound -> Shape.of(bound).isConstant());
  }

  private static Optional<Iteration> firstIteration(HeldCall call, EvalEngine engine) {
    UnaryOperator<IExpr> exactly =
        bound -> bound.isNumber() ? bound : Engines.exactly(engine, () -> engine.evaluate(bound));
    return Iteration.of(call.iterators().get(0), exactly);
  }

  /** The host knows no options, and the bounds, evaluated by now, must not have effects twice. */
  private static IAST passed(
      IAST given, HeldCall call, Optional<Iteration> first, EvalEngine engine) {
    IAST plain = call.options().isEmpty() ? given : call.written();
    return first
        .filter(iteration -> iteration.bounds().isPresent())
        .map(iteration -> withWholeUpperBound(iteration, engine))
        .<IAST>map(iteration -> plain.setAtCopy(2, withEvaluatedBounds(plain.arg2(), iteration)))
        .orElse(plain);
  }

  /** The host would put any bound into its formulas, and make Pi! of the product of k up to Pi. */
  private static Iteration withWholeUpperBound(Iteration iteration, EvalEngine engine) {
    Bounds bounds = iteration.bounds().orElseThrow();
    if (!(bounds.lower() instanceof IInteger lower)
        || !bounds.step().isOne()
        || bounds.upper().isInteger()
        || !bounds.isRegular()) {
      return iteration;
    }
    return bounds
        .count(engine)
        .map(count -> F.ZZ(lower.toBigNumerator().add(count).subtract(BigInteger.ONE)))
        .map(
            last -> new Iteration(iteration.variable(), Optional.of(new Bounds(lower, last, F.C1))))
        .orElse(iteration);
  }

  static IExpr withEvaluatedBounds(IExpr held, Iteration iteration) {
    return held.isAST(S.List, 3)
        ? Expressions.list(iteration.variable(), iteration.bounds().orElseThrow().upper())
        : iteration.written();
  }
}
