package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Keeps the digits of sums that cancel, such as the forms of Σ k⁴⁰ and Σ k⁶·z^k, when decimals have
 * gone into them. There is one rule, wherever the sum stands: a constant gets its right digits now,
 * and a sum that must wait for a symbol's value waits exactly.
 *
 * @param source the form as it was before the decimals went in
 */
record CancellingSums(SecondOpinion opinion, IExpr source) {
  /** In fewer leaves, a polynomial has no coefficients that are large enough to cancel. */
  private static final int LONG_FORM = 30;

  /** In fewer leaves, a quotient has no pole for its numerator to cancel. */
  private static final int LONG_QUOTIENT = 10;

  /** From this power on, a form may lose digits at a small bound, or near the ratio 1. */
  private static final int HIGH_POWER = 3;

  /** Whether a form is worth the look. Its powers show only before the numbers go in. */
  static boolean mayBeIn(IExpr source) {
    long leaves = source.leafCount();
    if (leaves < LONG_QUOTIENT || !Expressions.contains(source, CancellingSums::isHighPower)) {
      return LateRounding.isSumOfPowersKeptExact(source);
    }
    Predicate<IExpr> isWarning =
        part ->
            LostDigits.divides(part)
                || part.isInexactNumber()
                || (part.isFraction() && Shape.length(part) > Integer.SIZE);
    return leaves >= LONG_FORM || Expressions.contains(source, isWarning);
  }

  /** Whether rounding an exact form now would spoil its values at small bounds. */
  static boolean wouldSpoil(IExpr form) {
    return mayBeIn(form) && LostDigits.cancelsBesideSymbols(form, tolerance(form));
  }

  /** A short form is likely to be the user's own, and is left as it is unless it loses much. */
  private static double tolerance(IExpr form) {
    return form.leafCount() < LONG_FORM ? 100 * LostDigits.TOLERABLE : LostDigits.TOLERABLE;
  }

  /** A double pole counts too, and so does a wave, which is a sum of powers. */
  private static boolean isHighPower(IExpr part) {
    if (part.isPower() && part.exponent().isReal()) {
      return part.exponent().evalf() >= HIGH_POWER || part.exponent().evalf() <= -2;
    }
    return LateRounding.isPowerOrWave(part)
        && Expressions.contains(part.last(), Predicates::isVariable);
  }

  /** The expression, not evaluated, with nothing left in it that rounding would spoil. */
  IExpr mended(IExpr expr) {
    IExpr inside =
        Expressions.rewrite(
            expr, part -> isArithmetic(part) ? Optional.empty() : Optional.of(mendedCall(part)));
    return mendedArithmetic(inside);
  }

  private static boolean isArithmetic(IExpr expr) {
    return expr.isAST() && Known.of(expr).isPresent();
  }

  /** A list, a comparison, a step or a call of the user's: each argument is a form of its own. */
  private IExpr mendedCall(IExpr call) {
    if (!Shape.takesValues(call)) {
      return call;
    }
    return Comparisons.isComparison(call) && waitsAsAWhole(call)
        ? LateRounding.asTyped(call)
        : SettledSteps.of(Expressions.mapArguments(call, this::mended), opinion.engine());
  }

  /** The host moves a number across a comparison, so one that must wait does so as a whole. */
  private boolean waitsAsAWhole(IExpr comparison) {
    IExpr difference = Comparisons.difference(comparison);
    return !Shape.of(difference).isConstant()
        && LateRounding.isUnderADecimal(mendedArithmetic(difference));
  }

  private IExpr mendedArithmetic(IExpr expr) {
    Shape shape = Shape.of(expr);
    if (!isArithmetic(expr) || !shape.hasDecimal()) {
      return expr;
    }
    IExpr rounded = withConstantsRounded(expr);
    if (shape.isConstant()) {
      return rounded;
    }
    if (Expressions.operands(expr, S.Times).stream().noneMatch(IExpr::isPlus)) {
      return Expressions.mapArguments(rounded, this::mendedArithmetic);
    }
    boolean waits =
        opinion.accuracy().machine()
            && LostDigits.isCheapIfExact(expr)
            && (LostDigits.losesAConstant(rounded)
                || LostDigits.cancelsBesideSymbols(rounded, tolerance(source)));
    return waits
        ? LateRounding.keptExact(opinion.engine().evaluate(LateRounding.asTyped(expr)))
        : rounded;
  }

  private IExpr withConstantsRounded(IExpr expr) {
    if (!isArithmetic(expr) || !Expressions.contains(expr, IExpr::isPlus)) {
      return expr;
    }
    Shape shape = Shape.of(expr);
    if (!shape.hasDecimal()) {
      return expr;
    }
    if (shape.isKnownConstant()) {
      return digits(expr).orElse(expr);
    }
    List<IExpr> operands = SecondOpinion.withConstantsTogether((IAST) expr);
    List<IExpr> rounded = operands.stream().map(this::withConstantsRounded).toList();
    return rounded.equals(operands) ? expr : Expressions.call(expr.head(), rounded);
  }

  /** Empty if the host will do it well enough, or if it must wait for other factors. */
  private Optional<IExpr> digits(IExpr constant) {
    boolean hostWillDo =
        opinion.accuracy().machine()
            && (Estimation.value(constant).isGoodTo(SecondOpinion.USUAL)
                || Estimation.underflows(constant));
    return hostWillDo ? Optional.empty() : opinion.ours(LateRounding.asTyped(constant));
  }
}
