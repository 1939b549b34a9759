package org.discreteresidues.symja.limits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.Notation;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.RootSum;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Stands before Limit. The host takes 0 for the limit of most quotients of Gamma values, and knows
 * none of PolyGamma's; so a closed form is expanded here. Any other limit is the host's, and comes
 * here only if the host has no answer.
 */
public record LimitHook(Boundary boundary) implements Evaluators.Hook {
  /** A limit to take, from the given sides: 1 is above, and −1 below. */
  private record Question(IExpr expr, ISymbol variable, IExpr point, List<Integer> sides) {
    /**
     * Whether the variable stands only in functions that are continuous off their poles and cuts.
     */
    boolean isContinuous() {
      return !holds(
          part ->
              part.isAST()
                  && Known.of(part).isEmpty()
                  && !RootSum.isCall(part)
                  && !part.isAST(S.Function));
    }

    boolean holds(Predicate<IExpr> mark) {
      return Expressions.contains(
          expr, part -> mark.test(part) && Expressions.contains(part, Predicate.isEqual(variable)));
    }
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Evaluators.Host host) {
    Optional<Question> read = question(call);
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
    if (!misleadsTheHost(question)) {
      return attempt(question, engine).orElseGet(() -> host.answer(call, engine));
    }
    return boundary.run(call, engine, () -> limit(question, engine), () -> call);
  }

  private static Optional<Question> question(IAST call) {
    if (call.size() < 3
        || call.size() > 4
        || !call.arg2().isRuleAST()
        || call.arg1().isList()
        || !(call.arg2().first() instanceof ISymbol variable)
        || variable.isBuiltInSymbol()) {
      return Optional.empty();
    }
    IExpr point = call.arg2().second();
    boolean infinite = point.isInfinity() || point.isNegativeInfinity();
    if (!infinite
        && (!Notation.isRational(point, S.Null)
            || Expressions.contains(point, Predicate.isEqual(variable)))) {
      return Optional.empty();
    }
    Optional<List<Integer>> sides =
        call.size() == 3 ? Optional.of(List.of(1, -1)) : sides(call.arg3());
    return sides.map(
        given -> new Question(call.arg1(), variable, point, infinite ? List.of(1) : given));
  }

  private static Optional<List<Integer>> sides(IExpr option) {
    if (!option.isRuleAST() || !option.first().equals(S.Direction)) {
      return Optional.empty();
    }
    IExpr value = option.second();
    if (value.isMinusOne() || value.isString("FromAbove")) {
      return Optional.of(List.of(1));
    }
    if (value.isOne() || value.isString("FromBelow")) {
      return Optional.of(List.of(-1));
    }
    boolean both = value.equals(S.Reals) || value.equals(S.Automatic) || value.isString("TwoSided");
    return both ? Optional.of(List.of(1, -1)) : Optional.empty();
  }

  private static boolean isSpecial(IExpr part) {
    return RootSum.isCall(part) || Known.of(part).filter(Known::isSpecial).isPresent();
  }

  private static boolean isWave(IExpr part) {
    boolean complexExponential =
        part.isPower() && Expressions.contains(part.exponent(), IExpr::isComplex);
    return complexExponential
        || Stream.of(S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc).anyMatch(part::isAST);
  }

  private static boolean isStepwise(IExpr part) {
    return part.isAST(S.Piecewise)
        || part.isAST(S.Boole)
        || part.isAST(S.Floor)
        || part.isAST(S.Ceiling);
  }

  /** Besides the Gamma family: cases, steps, signs, and what the reflection formula leaves. */
  private static boolean marksClosedForm(IExpr part) {
    boolean reflected =
        Known.of(part).filter(Known::hasPoles).isPresent()
            && Expressions.contains(part, Predicate.isEqual(S.Pi));
    return isSpecial(part)
        || isStepwise(part)
        || reflected
        || (part.isPower() && part.base().isMinusOne());
  }

  /** The value at the point, if that can simply be put in, as the host would. */
  private static Optional<IExpr> atRegularPoint(Question question, EvalEngine engine) {
    if (question.point.isDirectedInfinity() || question.holds(LimitHook::isStepwise)) {
      return Optional.empty();
    }
    IExpr there = Expressions.substitute(question.expr, Map.of(question.variable, question.point));
    Engines.Rehearsal value = Engines.rehearse(engine, () -> engine.evaluate(there));
    boolean singular = value.warned() || Expressions.contains(value.value(), LimitHook::isSingular);
    return singular ? Optional.empty() : Optional.of(value.value());
  }

  private static boolean isSingular(IExpr part) {
    return part.isDirectedInfinity()
        || part.isIndeterminate()
        || (part.isAST(S.PolyGamma, 3) && part.last().isZero());
  }

  /** The host takes an unknown limit times 0 for 0, which a product or a sum of these invites. */
  private static boolean misleadsTheHost(Question question) {
    Predicate<IExpr> varyingSpecial =
        part -> isSpecial(part) && Expressions.contains(part, Predicate.isEqual(question.variable));
    Set<IExpr> special = Expressions.parts(question.expr, varyingSpecial);
    return special.size() > 1
        || special.stream().anyMatch(part -> !part.isAST(S.Gamma) && !part.isAST(S.Factorial));
  }

  private IExpr whereTheHostFails(
      IAST call, Question question, EvalEngine engine, Evaluators.Host host) {
    // At a finite point, a form of ours fails in the host only by terms that cancel.
    boolean candidate = question.point.isDirectedInfinity() || question.holds(IExpr::isPlus);
    if (!candidate || !question.holds(IExpr::isAST) || Shape.of(question.expr).isActive()) {
      return host.answer(call, engine);
    }
    Supplier<IExpr> theirs =
        () -> {
          IExpr answer = host.answer(call, engine);
          return answer.isPresent() && !answer.isAST(S.Limit) ? engine.evaluate(answer) : answer;
        };
    return Engines.unlessImproved(
        engine, theirs, answer -> isFailure(answer) ? attempt(question, engine) : Optional.empty());
  }

  private static boolean isFailure(IExpr answer) {
    return !answer.isPresent()
        || Expressions.contains(answer, part -> part.equals(S.Limit) || part.isIndeterminate());
  }

  private Optional<IExpr> attempt(Question question, EvalEngine engine) {
    return boundary.attempt(S.Limit, engine, () -> Optional.of(limit(question, engine)));
  }

  private static IExpr limit(Question question, EvalEngine engine) {
    IExpr expr = engine.evaluate(Arguments.exact(question.expr));
    // A sine or an exponential of the variable says that it is meant to be real.
    boolean alongIntegers =
        question.holds(LimitHook::isSpecial) && !question.holds(LimitHook::isWave);
    List<IExpr> values;
    try {
      values =
          Engines.quietly(
              engine,
              () ->
                  question.sides.stream()
                      .map(
                          side ->
                              Approach.of(
                                      question.variable,
                                      question.point,
                                      side,
                                      alongIntegers,
                                      engine)
                                  .limit(expr))
                      .toList());
      if (!Approach.agree(values.get(0), values.get(values.size() - 1), engine)) {
        return S.Indeterminate;
      }
    } catch (NoExpansionException e) {
      throw DeclinedException.undecided("The limit was not found: " + e.getMessage() + ".");
    }
    boolean decimal = Expressions.contains(question.expr, IExpr::isInexactNumber);
    return decimal ? Expressions.call(S.N, values.get(0)) : values.get(0);
  }
}
