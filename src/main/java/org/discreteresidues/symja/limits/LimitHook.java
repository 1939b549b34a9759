package org.discreteresidues.symja.limits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.LateRounding;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands before Limit. The host takes 0 for the limit of most quotients of Gamma values, and knows
 * none of PolyGamma's; so a closed form is expanded here. Any other limit is the host's, and comes
 * here only if the host has no answer, or one that a sample value speaks against.
 */
public record LimitHook(Boundary boundary) implements BuiltIns.Hook {
  /** The host has limits of these, where one of them stands alone. */
  private static final List<IExpr> KNOWN_TO_HOST = List.of(S.Gamma, S.Factorial, S.PolyLog);

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    Optional<Question> read = Question.of(call);
    if (read.isEmpty()) {
      return host.answer(call, engine);
    }
    Question question = read.get();
    if (!question.holds(LimitHook::marksClosedForm)) {
      return whereTheHostFails(call, question, engine, host);
    }
    Optional<IExpr> value = atRegularPoint(question, engine);
    if (value.isPresent()) {
      return question.isContinuous() ? value.get() : host.answer(call, engine);
    }
    // The host's rule for 0/0 bears with rounding errors, which an expansion takes for a pole.
    boolean rounded = !question.point().isDirectedInfinity() && question.hasRoundedDecimal();
    if (rounded || !misleadsTheHost(question)) {
      return attempt(question, engine).orElseGet(() -> host.answer(call, engine));
    }
    return boundary.run(call, engine, () -> question.answer(engine), () -> call);
  }

  /**
   * Besides the Gamma family: cases, steps, signs, Fibonacci numbers, forms that are kept exact,
   * what the reflection formula leaves, and Csch, of which the host takes Sinh[2 x]·Csch[x] for 0
   * at 0.
   */
  private static boolean marksClosedForm(IExpr part) {
    return Question.isSpecial(part)
        || Question.isStepwise(part)
        || Known.isReflected(part)
        || isRealFormOfReflection(part)
        || part.isAST(S.Csch)
        || part.isAST(S.Sech)
        || ResidueClasses.isSign(part)
        || LateRounding.isSumOfPowersKeptExact(part)
        || Question.isFibonacci(part);
  }

  private static boolean isRealFormOfReflection(IExpr part) {
    return (part.isAST(S.Cosh) || part.isAST(S.Sinh))
        && Expressions.contains(part, Predicate.isEqual(S.Pi));
  }

  /** The value at the point, if that can simply be put in, as the host would. */
  private static Optional<IExpr> atRegularPoint(Question question, EvalEngine engine) {
    if (question.point().isDirectedInfinity()
        || question.holds(Question::isStepwise)
        || question.hasHiddenPoles(engine)) {
      return Optional.empty();
    }
    IExpr there =
        Expressions.substitute(question.expr(), Map.of(question.variable(), question.point()));
    if (Expressions.contains(there, part -> isSingularLerchValue(part, engine))) {
      return Optional.empty();
    }
    Engines.Rehearsal value = Engines.rehearse(engine, () -> engine.evaluate(there));
    boolean singular = value.warned() || Expressions.contains(value.value(), LimitHook::isSingular);
    return singular ? Optional.empty() : Optional.of(value.value());
  }

  /** The host leaves the value at z = 1 as it is, and skips the pole at a start of 0, −1, … */
  private static boolean isSingularLerchValue(IExpr part, EvalEngine engine) {
    if (!Known.isLerch(part)) {
      return false;
    }
    UnaryOperator<IExpr> value = e -> Engines.quietly(engine, () -> engine.evaluate(e));
    IExpr z = value.apply(part.first());
    IExpr start = value.apply(part.last());
    return z.isOne() || z.isZero() || (start.isInteger() && !start.isPositive());
  }

  private static boolean isSingular(IExpr part) {
    return part.isDirectedInfinity()
        || part.isIndeterminate()
        || (part.isAST(S.PolyGamma, 3) && part.last().isZero());
  }

  /** The host takes an unknown limit times 0 for 0, which a product or a sum of these invites. */
  private static boolean misleadsTheHost(Question question) {
    Predicate<IExpr> varyingSpecial =
        part ->
            Question.isSpecial(part)
                && Expressions.contains(part, Predicate.isEqual(question.variable()));
    Set<IExpr> special = Expressions.parts(question.expr(), varyingSpecial);
    Predicate<IExpr> dividesByRealForm =
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && part.base().isPlus()
                && Expressions.contains(part, LimitHook::isRealFormOfReflection);
    boolean hasPartialSum = !special.isEmpty() && question.holds(part -> part.isAST(S.Gamma, 3));
    return question.holds(dividesByRealForm)
        || hasPartialSum
        || special.size() > 1
        || special.stream().anyMatch(part -> !KNOWN_TO_HOST.contains(part.head()));
  }

  private IExpr whereTheHostFails(
      IAST call, Question question, EvalEngine engine, BuiltIns.Host host) {
    // At a finite point, the host fails only on a form of ours with several terms or a cosecant.
    boolean candidate =
        question.point().isDirectedInfinity()
            || question.holds(part -> part.isPlus() || part.isAST(S.Csc));
    if (!candidate || Shape.of(question.expr()).isActive()) {
      return host.answer(call, engine);
    }
    Supplier<IExpr> theirs =
        () -> {
          IExpr answer = host.answer(call, engine);
          return answer.isPresent() && !answer.isAST(S.Limit) ? engine.evaluate(answer) : answer;
        };
    return Engines.unlessImproved(engine, theirs, answer -> improvement(answer, question, engine));
  }

  private Optional<IExpr> improvement(IExpr theirs, Question question, EvalEngine engine) {
    if (isFailure(theirs)) {
      return attempt(question, engine);
    }
    // The host leaves Infinity beside a factor that is 0, or in a quotient of two.
    if (!theirs.isDirectedInfinity() && Expressions.contains(theirs, IExpr::isDirectedInfinity)) {
      return attempt(question, engine).filter(ours -> !Predicates.isUndefined(ours));
    }
    // The host's partial fractions can leave poles at n = 0 and 1 that the function has not.
    if (theirs.leafCount() > 2 * question.expr().leafCount() && question.isContinuous()) {
      Optional<IExpr> plain = atRegularPoint(question, engine);
      if (plain.isPresent()) {
        return plain;
      }
    }
    if (!Plausibility.doubts(question, theirs)) {
      return Optional.empty();
    }
    return boundary.attempt(
        S.Limit,
        engine,
        () ->
            Optional.of(question.answer(engine))
                .filter(ours -> question.differ(ours, theirs, engine)));
  }

  private static boolean isFailure(IExpr answer) {
    return !answer.isPresent()
        || Expressions.contains(answer, part -> part.equals(S.Limit) || part.isIndeterminate());
  }

  private Optional<IExpr> attempt(Question question, EvalEngine engine) {
    return boundary.attempt(S.Limit, engine, () -> Optional.of(question.answer(engine)));
  }
}
