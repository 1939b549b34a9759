package org.discreteresidues.symja.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A limit to take, from the given sides: 1 is above, and −1 below. */
record Question(IExpr expr, ISymbol variable, IExpr point, List<Integer> sides) {
  /** Twelve digits, which is more than people type. */
  private static final int TYPED_BITS = 40;

  /** Reads a call of Limit; empty if it has a form or an option that is the host's. */
  static Optional<Question> of(IAST call) {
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
        && (!InputField.isRational(point, S.Null)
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

  /** Whether the variable stands in some part with this mark. */
  boolean holds(Predicate<IExpr> mark) {
    return Expressions.contains(
        expr, part -> mark.test(part) && Expressions.contains(part, Predicate.isEqual(variable)));
  }

  /** Whether the variable stands only in functions that are continuous off their poles and cuts. */
  boolean isContinuous() {
    return !holds(
        part ->
            part.isAST()
                && Known.of(part).isEmpty()
                && !RootSum.isCall(part)
                && !part.isAST(S.Function));
  }

  static boolean isSpecial(IExpr part) {
    return RootSum.isCall(part) || Known.isSpecial(part) || part.isAST(S.Subfactorial, 2);
  }

  static boolean isFibonacci(IExpr part) {
    return part.isAST(S.Fibonacci, 2) || part.isAST(S.LucasL, 2);
  }

  static boolean isStepwise(IExpr part) {
    return Stream.of(S.Piecewise, S.Boole, S.Floor, S.Ceiling).anyMatch(part::isAST);
  }

  private static boolean isWave(IExpr part) {
    boolean complexExponential =
        part.isPower() && Expressions.contains(part.exponent(), IExpr::isComplex);
    return complexExponential
        || Stream.of(S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc).anyMatch(part::isAST);
  }

  /** A sine or a complex exponential of the variable says that it is meant to be real. */
  private boolean runsThroughIntegers() {
    return point.isDirectedInfinity()
        && (holds(Question::isSpecial) || holds(ResidueClasses::isSign))
        && !holds(Question::isWave);
  }

  /** The limit, which is declined if it is not found. */
  IExpr answer(EvalEngine engine) {
    IExpr exact = engine.evaluate(Arguments.exact(withBoundsShown(engine)));
    try {
      IExpr value = Engines.quietly(engine, () -> withStepsNamed(exact, engine));
      boolean degenerate = !isFinite(value) || (point.isDirectedInfinity() && value.isZero());
      if (degenerate && hasRoundedDecimal()) {
        throw NoExpansionException.because("it may depend on the rounding error of a decimal");
      }
      return Expressions.contains(expr, IExpr::isInexactNumber)
          ? Expressions.call(S.N, value)
          : value;
    } catch (NoExpansionException e) {
      throw DeclinedException.undecided("The limit was not found: " + e.getMessage() + ".");
    }
  }

  private IExpr withBoundsShown(EvalEngine engine) {
    return point.isDirectedInfinity() ? expr : new Untidy(variable, engine).of(expr);
  }

  /** A constant Floor[n/4] is 0 at small sample values, and so gets a symbol of its own. */
  private IExpr withStepsNamed(IExpr exact, EvalEngine engine) {
    Predicate<IExpr> isConstantStep =
        part -> part.isAST(S.Floor, 2) && !Expressions.contains(part, Predicate.isEqual(variable));
    Map<IExpr, IExpr> names = new HashMap<>();
    Map<IExpr, IExpr> meanings = new HashMap<>();
    for (IExpr step :
        isStepwise(exact) ? Set.<IExpr>of() : Expressions.parts(exact, isConstantStep)) {
      ISymbol name = F.Dummy("q" + names.size());
      names.put(step, name);
      meanings.put(name, step);
    }
    IExpr limit = inEitherReading(engine.evaluate(Expressions.substitute(exact, names)), engine);
    return Expressions.substitute(limit, meanings);
  }

  /** Whether some integer values of the symbols put the form on a pole at the point. */
  boolean hasHiddenPoles(EvalEngine engine) {
    HiddenPoles poles = new HiddenPoles(variable, point, engine);
    IExpr form = withBoundsShown(engine);
    return poles.in(form) != HiddenPoles.Presence.NEVER
        || poles.inDenominators(form) != HiddenPoles.Presence.NEVER
        || poles.inLerchValues(form);
  }

  /** Whether a decimal has all its digits, and so is a rounded value and not one that was typed. */
  boolean hasRoundedDecimal() {
    return Expressions.contains(
        expr,
        part ->
            part.isInexactNumber()
                && Expressions.parts(Arguments.exact(part), IExpr::isExactNumber).stream()
                    .anyMatch(Question::isLong));
  }

  private static boolean isLong(IExpr number) {
    return Stream.of(number.re(), number.im())
        .anyMatch(
            part -> Expressions.rational(part).orElseThrow().numerator().bitLength() > TYPED_BITS);
  }

  /** For generic parameters, but with those that may be bounds whole where that matters. */
  private IExpr inEitherReading(IExpr exact, EvalEngine engine) {
    HiddenPoles poles = new HiddenPoles(variable, point, engine);
    if (poles.inDenominators(exact) == HiddenPoles.Presence.FOR_SOME) {
      throw NoExpansionException.because("it depends on whether a factor meets its pole");
    }
    if (poles.inLerchValues(exact)) {
      throw NoExpansionException.because("it depends on whether a pole of LerchPhi is met");
    }
    return switch (poles.in(exact)) {
      case ALWAYS -> fromEachSide(poles.shown(exact), engine);
      case FOR_SOME -> {
        IExpr generic = fromEachSide(exact, engine);
        if (!isFinite(generic) || !poles.remainIn(generic, exact)) {
          throw NoExpansionException.because("it depends on whether a pole of PolyGamma is met");
        }
        yield generic;
      }
      case NEVER -> {
        try {
          yield fromEachSide(exact, engine);
        } catch (NoExpansionException e) {
          if (!point.isDirectedInfinity() || poles.shown(exact).equals(exact)) {
            throw e;
          }
          yield fromEachSide(poles.shown(exact), engine);
        }
      }
    };
  }

  /** Whether two answers are certainly not the same. */
  boolean differ(IExpr a, IExpr b, EvalEngine engine) {
    try {
      Approach any = Approach.of(variable, point, 1, Reading.of(expr, variable, false), engine);
      boolean decimal = Expressions.contains(b, IExpr::isInexactNumber);
      return !decimal && !any.agree(a, b);
    } catch (NoExpansionException e) {
      return false;
    }
  }

  private static boolean isFinite(IExpr value) {
    return !value.isIndeterminate() && !Expressions.contains(value, IExpr::isDirectedInfinity);
  }

  private IExpr fromEachSide(IExpr form, EvalEngine engine) {
    Reading generic = Reading.of(form, variable, runsThroughIntegers());
    IExpr value = fromEachSide(form, generic, engine);
    if (isFinite(value) || point.isDirectedInfinity()) {
      return value;
    }
    // Sin[n x]/Sin[x] has a pole at π, but not if n counts the terms of a sum.
    Reading whole = generic.withMultiples(form, variable);
    List<IExpr> conditions =
        whole.integers().stream()
            .filter(n -> !generic.integers().contains(n))
            .sorted()
            .<IExpr>map(n -> Expressions.call(S.Element, n, S.Integers))
            .toList();
    IExpr there = conditions.isEmpty() ? value : fromEachSide(form, whole, engine);
    return isFinite(there)
        ? Expressions.call(S.ConditionalExpression, there, Expressions.call(S.And, conditions))
        : value;
  }

  private IExpr fromEachSide(IExpr form, Reading reading, EvalEngine engine) {
    Approach first = Approach.of(variable, point, sides.get(0), reading, engine);
    IExpr value = first.limit(form);
    for (int side : sides.subList(1, sides.size())) {
      if (!first.agree(value, Approach.of(variable, point, side, reading, engine).limit(form))) {
        return S.Indeterminate;
      }
    }
    return value;
  }
}
