package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;

/**
 * Stands before N. It checks the host's digits of a closed form, and supplies digits where the host
 * has none. All else goes to the host untouched.
 *
 * @param longRanges gives the closed form of a Sum or Product whose exact value is too long for a
 *     detour, with nothing in it worked out
 */
record CarefulN(Boundary boundary, BiFunction<IAST, EvalEngine, Optional<IExpr>> longRanges)
    implements Evaluators.Hook {
  /** At more than machine precision, the share of its error by which the host may lose digits. */
  private static final double FEW_DIGITS = 1e-13;

  /** From this many terms on, a harmonic number is a long fraction. */
  private static final double LONG_RUN = 1000;

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Evaluators.Host host) {
    if (call.size() < 2
        || call.size() > 3
        || call.arg1().isListOrAssociation()
        || call.arg1().isRuleAST()) {
      return host.answer(call, engine);
    }
    // The digits are evaluated once, here, for they may have effects.
    IAST passed =
        call.size() == 2 || call.arg2().isNumber()
            ? call
            : call.setAtCopy(2, engine.evaluateNonNumeric(call.arg2()));
    long digits =
        passed.size() == 3
            ? passed.arg2().toIntDefault()
            : engine.isArbitraryMode() ? engine.getNumericPrecision() : 1;
    if (digits <= 0 || digits > Config.MAX_PRECISION_APFLOAT) {
      return host.answer(passed, engine);
    }
    return new Request(this, passed, Accuracy.ofDigits(digits), host, engine).answer();
  }

  /** One call of N. */
  private record Request(
      CarefulN hook, IAST call, Accuracy accuracy, Evaluators.Host host, EvalEngine engine) {
    IExpr answer() {
      IExpr given = call.arg1();
      Shape shape = Shape.of(given);
      if (!shape.isActive()) {
        // With a count of digits the host works exactly first, and little may be left to check.
        boolean exactFirst = call.size() == 3 && shape.isDelicate();
        return exactFirst ? ofValue(engine.evaluate(given), false) : ofValue(given, shape, false);
      }
      long formsBefore = Authorship.formsWritten();
      IExpr substituted = throughArithmetic(given, this::substituted);
      IExpr closed = throughArithmetic(substituted, this::closed);
      if (!closed.equals(given)) {
        Optional<IExpr> direct = withoutDetour(closed, Authorship.formsWritten() != formsBefore);
        if (direct.isPresent()) {
          return direct.get();
        }
      }
      IExpr value = engine.evaluate(substituted);
      return value.isInexactNumber()
          ? value
          : ofValue(value, Authorship.formsWritten() != formsBefore);
    }

    /** Rewrites the parts that only arithmetic separates from the whole. */
    private static IExpr throughArithmetic(IExpr held, UnaryOperator<IExpr> rule) {
      return Expressions.rewrite(
          held,
          part -> Known.of(part).isPresent() ? Optional.empty() : Optional.of(rule.apply(part)));
    }

    /** form /. n → 10^5, with the number put in and nothing worked out. */
    private IExpr substituted(IExpr held) {
      if (!held.isAST(S.ReplaceAll, 3) || !isPlainRules(held.second())) {
        return held;
      }
      IExpr form = engine.evaluate(held.first());
      IExpr rules = engine.evaluate(held.second());
      IExpr call = Expressions.call(S.ReplaceAll, form, rules);
      return isPlainRules(rules) && Shape.of(form).isDelicate() && !Shape.of(form).isActive()
          ? form.replaceAll((IAST) rules).orElse(form)
          : call;
    }

    private static boolean isPlainRules(IExpr rules) {
      return Expressions.operands(rules, S.List).stream()
          .allMatch(
              rule ->
                  rule.isAST(S.Rule, 3)
                      && rule.first().isSymbol()
                      && isExactConstant(rule.second()));
    }

    private static boolean isExactConstant(IExpr expr) {
      Shape shape = Shape.of(expr);
      return shape.isConstant() && !shape.hasDecimal();
    }

    private IExpr closed(IExpr held) {
      IExpr value = Shape.valueOf(held).orElse(held);
      return value.isAST(S.Sum) || value.isAST(S.Product)
          ? hook.longRanges.apply((IAST) value, engine).orElse(held)
          : held;
    }

    /**
     * The digits of a form whose exact value would be long; empty if it is not, or is no number.
     */
    private Optional<IExpr> withoutDetour(IExpr closed, boolean ours) {
      IExpr form = Cases.settled(closed, engine);
      Shape shape = Shape.of(form);
      if (!shape.isKnownConstant() || !(ours || shape.isDelicate())) {
        return Optional.empty();
      }
      boolean isLong = ours || !Estimation.value(form).isInRange() || hasLargeArgument(form);
      return isLong ? anySize(form, accuracyOf(shape), ours) : Optional.empty();
    }

    private static boolean hasLargeArgument(IExpr form) {
      return Expressions.contains(
          form,
          part ->
              part.isAST(S.HarmonicNumber)
                  && part.size() > 1
                  && Estimation.value(part.first()).size() > LONG_RUN);
    }

    private Accuracy accuracyOf(Shape shape) {
      return shape.hasMachineDecimal() ? Accuracy.MACHINE : accuracy;
    }

    private SecondOpinion opinion(Accuracy wanted) {
      return new SecondOpinion(S.N, wanted, hook.boundary, engine);
    }

    private IExpr ofValue(IExpr value, boolean ours) {
      return ofValue(value, Shape.of(value), ours);
    }

    /**
     * N of what needs no exact evaluation first; {@code ours} if the plugin has just written it.
     */
    private IExpr ofValue(IExpr value, Shape shape, boolean ours) {
      if (value.isListOrAssociation()) {
        return ours ? byElements(value) : byHost(value);
      }
      boolean watched = shape.isDelicate() || (ours && value.isAST() && !shape.hasDecimal());
      if (!watched || (accuracy.machine() && !ours && SecondOpinion.isLone(value))) {
        return orWhereLost(value, shape);
      }
      Accuracy wanted = accuracyOf(shape);
      if (!shape.isKnownConstant()) {
        IExpr repaired = opinion(wanted).withPartsRepaired(value, any -> true);
        return orWhereLost(repaired, Shape.of(repaired));
      }
      boolean lone = !ours && SecondOpinion.isLone(value);
      double tolerance =
          ours
              ? SecondOpinion.LAST_DIGIT
              : wanted.machine() || lone ? SecondOpinion.USUAL : FEW_DIGITS;
      Estimate estimate = Estimation.value(value);
      if (estimate.isGoodTo(tolerance) && (wanted.machine() || lone || !shape.isSlowInHost())) {
        return opinion(wanted).checked(byHost(value), value, estimate);
      }
      return anySize(value, wanted, ours).orElseGet(() -> byHost(value));
    }

    private IExpr byElements(IExpr list) {
      return list.isList()
          ? Expressions.list(Expressions.arguments(list), item -> ofValue(item, true))
          : byHost(list);
    }

    @SuppressWarnings("ReferenceEquality") // Only to spare a copy.
    private IExpr byHost(IExpr value) {
      return host.answer(value == call.arg1() ? call : call.setAtCopy(1, value), engine);
    }

    /** The host's answer, unless a constant has overflowed on the way. */
    private IExpr orWhereLost(IExpr value, Shape shape) {
      if (!shape.isConstant()
          || shape.hasDecimal()
          || !value.isAST()
          || value.isDirectedInfinity()) {
        return byHost(value);
      }
      Engines.Rehearsal theirs = Engines.rehearse(engine, () -> byHost(value));
      boolean wanted = isLost(theirs.value()) && (shape.isDelicate() || !Engines.isProbing());
      Optional<IExpr> ours = wanted ? anySize(value, accuracy, false) : Optional.empty();
      return ours.orElseGet(() -> theirs.warned() ? byHost(value) : theirs.value());
    }

    private static boolean isLost(IExpr answer) {
      if (answer instanceof IInexactNumber z && !Accuracy.isLong(z)) {
        return !Double.isFinite(z.reDoubleValue()) || !Double.isFinite(z.imDoubleValue());
      }
      return answer.isPresent()
          && !answer.isNumber()
          && Expressions.contains(
              answer,
              part ->
                  part.isIndeterminate()
                      || part.isComplexInfinity()
                      || part.equals(S.Overflow)
                      || Known.of(part).filter(Known::isSpecial).isPresent());
    }

    /**
     * The plugin's digits. Past the range of machine numbers they come as a long decimal, which
     * Symja's own code must not get: its Floor would pad the digits with zeros.
     */
    private Optional<IExpr> anySize(IExpr constant, Accuracy wanted, boolean ours) {
      SecondOpinion opinion = opinion(wanted);
      if (!wanted.machine() || (!ours && Estimation.underflows(constant))) {
        return opinion.ours(constant);
      }
      if (Estimation.overflows(constant) && Engines.isProbing()) {
        return Optional.empty();
      }
      return opinion
          .certain(constant)
          .flatMap(
              z -> {
                IExpr number = wanted.writeAnySize(z);
                return Accuracy.isLong(number) && Engines.isProbing()
                    ? wanted.write(z)
                    : Optional.of(number);
              });
    }
  }
}
