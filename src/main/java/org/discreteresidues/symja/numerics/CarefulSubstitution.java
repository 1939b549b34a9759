package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Stands behind ReplaceAll, the one place where a closed form is seen whole with its decimals. A
 * moment later Symja has made Pochhammer[1.5, 200] infinite, and 1/200! zero.
 */
record CarefulSubstitution(Boundary boundary) implements BuiltIns.Hook {
  /** In fewer leaves, a polynomial has no coefficients that are large enough to cancel. */
  private static final int LONG_FORM = 30;

  /** From this power on, a form may lose digits at a small bound, or near the ratio 1. */
  private static final int HIGH_POWER = 3;

  private static final List<IExpr> FRAGILE = List.of(S.Log, S.ArcTan, S.ArcTanh, S.Cosh);

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IExpr substituted = host.answer(call, engine);
    return substituted.isPresent() && !engine.isArbitraryMode()
        ? withDigits(substituted, call.arg1(), engine)
        : substituted;
  }

  private IExpr withDigits(IExpr expr, IExpr source, EvalEngine engine) {
    Shape shape = Shape.of(expr);
    if (!shape.hasMachineDecimal()) {
      return expr;
    }
    if (!shape.isConstant() && LateRounding.wouldCancelWithDecimals(expr)) {
      return Expressions.times(expr.first(), Arguments.exact(expr.second()));
    }
    boolean isLong = isLongInPowers(source);
    if (isLong && !shape.isConstant() && LostDigits.cancelsBesideSymbols(expr)) {
      return LateRounding.withSumsKeptExact(expr, engine);
    }
    boolean holdsForms = expr.isList() || isInertCall(expr);
    boolean isSumOfPowers = isLong && (shape.isConstant() || holdsForms);
    boolean isMarked = shape.isDelicate() || isFragile(expr, shape);
    if (!isMarked && !isSumOfPowers) {
      return expr;
    }
    if (holdsForms) {
      return withDigitsInEach(expr, source, engine);
    }
    SecondOpinion opinion = new SecondOpinion(S.ReplaceAll, Accuracy.MACHINE, boundary, engine);
    IExpr form = shape.isKnownConstant() ? expr : SettledSteps.of(expr, engine);
    if (!shape.isKnownConstant() && !Shape.of(form).isKnownConstant()) {
      return LateRounding.mayCancelLater(form)
          ? LateRounding.exactUnderADecimal(form)
          : LateRounding.withOverflowsExact(
              opinion.withPartsRepaired(form, Shape::hasMachineDecimal));
    }
    boolean hasBecomeExact = !isMarked && !Shape.of(form).hasMachineDecimal();
    if (hasBecomeExact || (SecondOpinion.isLone(form) && !isLong)) {
      return expr;
    }
    Estimate estimate = Estimation.value(form);
    if (estimate.isGoodTo(SecondOpinion.USUAL)) {
      return opinion.checked(engine.evaluate(expr), form, estimate);
    }
    IExpr meant = isMarked ? form : asTyped(form);
    return opinion.ours(meant).orElseGet(() -> pastMachineNumbers(expr, meant, opinion));
  }

  /** With 1/10 for 0.1, so that 1/(10x − 1) keeps the pole that Symja finds there. */
  private static IExpr asTyped(IExpr form) {
    return Expressions.rewrite(
        form, part -> Expressions.apcomplex(part).map(finite -> Arguments.exact(part)));
  }

  /** Whether it is a call of a symbol that has no rules, and does not hold its arguments. */
  private static boolean isInertCall(IExpr expr) {
    return Expressions.isUndefinedSymbol(expr.head())
        && ((ISymbol) expr.head()).getAttributes() == 0;
  }

  /** A list or a call of the user's, each of whose arguments is a form of its own. */
  private IExpr withDigitsInEach(IExpr expr, IExpr source, EvalEngine engine) {
    List<IExpr> items = Expressions.arguments(expr);
    boolean isParallel =
        source.isAST() && source.size() == expr.size() && source.head().equals(expr.head());
    List<IExpr> careful = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      careful.add(withDigits(items.get(i), isParallel ? source.getAt(i + 1) : source, engine));
    }
    return Expressions.withArguments(expr, items, careful);
  }

  /**
   * Whether it is an elementary number of a kind that sums leave, such as (x + log(1 − x))/x², csc
   * x·sin 5x − 5 or (x^(n + 1) − 1)/(x − 1). Those cancel near a pole of their terms, or overflow.
   */
  private static boolean isFragile(IExpr expr, Shape shape) {
    if (!shape.isConstant()) {
      return false;
    }
    Predicate<IExpr> divides =
        part -> part.isPower() && part.exponent().isNegative() && !part.base().isExactNumber();
    Predicate<IExpr> isPowerAtBound = part -> part.isPower() && part.exponent().isPlus();
    boolean isQuotient =
        Expressions.contains(expr, divides)
            && Expressions.contains(expr, isPowerAtBound.or(FRAGILE::contains));
    return isQuotient
        || Expressions.contains(expr, part -> part.equals(S.Csc) || part.equals(S.Csch))
        || LateRounding.isSumOfPowersKeptExact(expr);
  }

  /**
   * Whether it is a form such as that of Σ k⁶·z^k or Σ k⁴⁰. Its powers of z and n show only before
   * the numbers go in.
   */
  private static boolean isLongInPowers(IExpr source) {
    return source.leafCount() >= LONG_FORM
        && Expressions.contains(source, CarefulSubstitution::isSymbolicOrHighPower);
  }

  private static boolean isSymbolicOrHighPower(IExpr part) {
    if (!part.isPower()) {
      return false;
    }
    return part.exponent().isReal()
        ? Math.abs(part.exponent().evalf()) >= HIGH_POWER
        : Expressions.contains(part.exponent(), Expressions::isVariable);
  }

  /** The host's Infinity will do for a value that is too large. Infinity/Infinity will not. */
  private static IExpr pastMachineNumbers(IExpr expr, IExpr form, SecondOpinion opinion) {
    EvalEngine engine = opinion.engine();
    Engines.Rehearsal theirs = Engines.rehearse(engine, () -> engine.evaluate(expr));
    if (theirs.value() instanceof INum x && Double.isInfinite(x.doubleValue())) {
      return theirs.value();
    }
    return opinion.certain(form).map(opinion.accuracy()::writeAnySize).orElse(expr);
  }
}
