package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands before N, and brings its argument to a value for {@link Approximation}. The host would
 * work the argument out exactly; where that makes long numbers, the closed form is passed on
 * instead.
 */
record CarefulN(Boundary boundary, LongRanges longRanges) implements BuiltIns.Hook {
  /** From this many terms or factors on, an exact value of the Gamma family is a long number. */
  private static final double LONG_RUN = 1000;

  @Override
  public IExpr evaluate(IAST typed, EvalEngine engine, BuiltIns.Host host) {
    if (typed.size() < 2
        || typed.size() > 3
        || typed.arg1().isListOrAssociation()
        || typed.arg1().isRuleAST()) {
      return host.answer(typed, engine);
    }
    // The digits are evaluated once, here, for they may have effects.
    IAST call =
        typed.size() == 2 || typed.arg2().isNumber()
            ? typed
            : typed.setAtCopy(2, engine.evaluateNonNumeric(typed.arg2()));
    long digits = digits(call, engine);
    if (digits <= 0 || digits > Config.MAX_PRECISION_APFLOAT) {
      return host.answer(call, engine);
    }
    Approximation approximation =
        new Approximation(call, Accuracy.ofDigits(digits), host, boundary, engine);
    IExpr given = call.arg1();
    Shape shape = Shape.of(given);
    // The host rounds a numeric function as it stands, unless it is given a count of digits.
    boolean asItStands =
        !shape.isDelicate()
            || (call.size() == 2 && (shape.isKnownConstant() || given.isNumericFunction(true)));
    return !shape.isActive() && asItStands
        ? approximation.of(given, shape, false)
        : afterEvaluation(given, approximation, engine);
  }

  private static long digits(IAST call, EvalEngine engine) {
    if (call.size() == 3) {
      return call.arg2().toIntDefault();
    }
    return engine.isArbitraryMode() ? engine.getNumericPrecision() : 1;
  }

  private IExpr afterEvaluation(IExpr given, Approximation approximation, EvalEngine engine) {
    Optional<IExpr> series =
        given.isAST(S.Sum) || given.isAST(S.Product)
            ? longRanges
                .digits((IAST) given, approximation.accuracy().wanted(), engine)
                .flatMap(approximation::written)
            : Optional.empty();
    if (series.isPresent()) {
      return series.get();
    }
    long formsBefore = Authorship.formsWritten();
    IExpr substituted = throughArithmetic(given, part -> substituted(part, engine));
    IExpr closed = throughArithmetic(substituted, part -> closed(part, engine));
    Optional<IExpr> direct =
        withoutLongNumbers(closed, Authorship.formsWritten() != formsBefore, approximation);
    if (direct.isPresent()) {
      return direct.get();
    }
    IExpr value = engine.evaluate(substituted);
    return value.isInexactNumber()
        ? value
        : approximation.of(value, Shape.of(value), Authorship.formsWritten() != formsBefore);
  }

  /** Rewrites the parts that only arithmetic separates from the whole. */
  private static IExpr throughArithmetic(IExpr held, UnaryOperator<IExpr> rule) {
    if (Known.of(held).isEmpty()) {
      return rule.apply(held);
    }
    return Expressions.rewrite(
        held,
        part -> Known.of(part).isPresent() ? Optional.empty() : Optional.of(rule.apply(part)));
  }

  /** form /. n → 10^5, with the number put in and nothing worked out. */
  private static IExpr substituted(IExpr held, EvalEngine engine) {
    if (!held.isAST(S.ReplaceAll, 3) || !areExactValues(held.second())) {
      return held;
    }
    IExpr form = engine.evaluate(held.first());
    IExpr rules = engine.evaluate(held.second());
    Shape shape = Shape.of(form);
    return areExactValues(rules) && shape.isDelicate() && !shape.isActive() && !shape.hasDecimal()
        ? form.replaceAll((IAST) rules).orElse(form)
        : Expressions.call(S.ReplaceAll, form, rules);
  }

  private static boolean areExactValues(IExpr rules) {
    for (IExpr rule : Expressions.operands(rules, S.List)) {
      if (!rule.isAST(S.Rule, 3) || !rule.first().isSymbol()) {
        return false;
      }
      Shape value = Shape.of(rule.second());
      if (!value.isConstant() || value.hasDecimal()) {
        return false;
      }
    }
    return true;
  }

  private IExpr closed(IExpr held, EvalEngine engine) {
    IExpr value = Shape.valueOf(held).orElse(held);
    return value.isAST(S.Sum) || value.isAST(S.Product)
        ? longRanges.constantForm((IAST) value, engine).orElse(held)
        : value;
  }

  /** The digits of a form whose exact value may be long; empty if it is short, or no number. */
  private static Optional<IExpr> withoutLongNumbers(
      IExpr closed, boolean ours, Approximation approximation) {
    if (!ours && !Shape.of(closed).isDelicate()) {
      return Optional.empty();
    }
    IExpr form = SettledSteps.of(closed, approximation.engine());
    Shape shape = Shape.of(form);
    boolean wanted =
        shape.isKnownConstant() && !shape.hasDecimal() && (ours || hasLongNumbers(form));
    return wanted ? approximation.certain(form, ours) : Optional.empty();
  }

  /** At an integer, a Lerch value becomes a logarithm less a fraction that cancels its digits. */
  private static boolean hasLongNumbers(IExpr form) {
    return Expressions.contains(
        form,
        part ->
            Known.isPolylogarithm(part)
                || (Known.isSpecial(part)
                    && Expressions.arguments(part).stream()
                        .anyMatch(argument -> Estimation.value(argument).size() > LONG_RUN)));
  }
}
