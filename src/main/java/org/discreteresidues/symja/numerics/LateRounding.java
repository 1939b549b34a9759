package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;

/** Keeps a form exact while it still has a symbol, if rounding it now would spoil it for later. */
public final class LateRounding {
  /** From here on, two neighbouring tails agree in their first digits. */
  private static final double FAR_OUT = 100;

  private LateRounding() {}

  /**
   * Whether a decimal has gone into a combination of tails of sums that still has a symbol. The
   * tails cancel when that gets its value, if they are far out or have partial fractions for
   * weights.
   */
  static boolean mayCancelLater(IExpr form) {
    Set<IExpr> tails = Expressions.parts(form, LateRounding::isTail);
    List<IExpr> open = tails.stream().filter(tail -> !Shape.of(tail).isConstant()).toList();
    if (tails.size() < 2 || open.isEmpty() || Shape.of(form).isActive()) {
      return false;
    }
    Predicate<IExpr> isLarge =
        part -> part instanceof INum x && Math.abs(x.doubleValue()) > FAR_OUT;
    Predicate<IExpr> isWeight =
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && !part.base().isExactNumber()
                && !part.base().equals(S.Pi);
    return open.stream().anyMatch(tail -> Expressions.contains(tail, isLarge))
        || Expressions.contains(form, isWeight);
  }

  /**
   * Whether it is a form that {@link #exactUnderADecimal} wrote, which rounding would still spoil.
   */
  static boolean isKeptExact(IExpr form) {
    if (!form.isTimes() || !form.first().isInexactNumber()) {
      return false;
    }
    if (isSumOfPowersKeptExact(form)) {
      return true;
    }
    Predicate<IExpr> isLargeWeight = part -> part.isRational() && Math.abs(part.evalf()) > FAR_OUT;
    return Expressions.arguments(form).stream()
        .filter(sum -> sum.isPlus() && !Shape.of(sum).hasDecimal() && !Shape.of(sum).isConstant())
        .filter(sum -> Expressions.parts(sum, LateRounding::isTail).size() > 1)
        .anyMatch(sum -> mayCancelLater(form) || Expressions.contains(sum, isLargeWeight));
  }

  private static boolean isTail(IExpr part) {
    return Known.isReflected(part)
        || part.isAST(S.PolyGamma)
        || part.isAST(S.HarmonicNumber)
        || RootSum.isCall(part);
  }

  /**
   * 2.0·(a/2 + b/2) with a and b exact, so that the value is a decimal in the end. Symja drops 1.0.
   */
  static IExpr exactUnderADecimal(IExpr form) {
    return Expressions.rewrite(
        Arguments.exact(form),
        part -> {
          if (isTail(part) || (part.isAST() && !part.isPlus() && !part.isTimes())) {
            return Optional.of(part);
          }
          if (!part.isPlus() || !Expressions.contains(part, LateRounding::isTail)) {
            return Optional.empty();
          }
          List<IExpr> halves =
              Expressions.arguments(part).stream()
                  .map(term -> Expressions.times(F.C1D2, term))
                  .toList();
          return Optional.of(Expressions.times(F.num(2.0), Expressions.plus(halves)));
        });
  }

  /**
   * An exact form under the factor 2.0, which rounds it only when its symbols have their values.
   */
  public static IExpr keptExact(IExpr form) {
    return Expressions.inEachCase(form, LateRounding::halvedUnderTwo);
  }

  private static IExpr halvedUnderTwo(IExpr form) {
    // A constant factor outside the sum would be rounded at once.
    List<IExpr> factors = new ArrayList<>(Expressions.operands(form, S.Times));
    IExpr sum =
        factors.stream()
            .filter(f -> f.isPlus() && !Shape.of(f).isConstant())
            .findFirst()
            .orElse(F.C1);
    factors.remove(sum);
    Partition<IExpr> byConstancy = Partition.of(factors, f -> Shape.of(f).isConstant());
    IExpr constants = Expressions.times(byConstancy.passing());
    List<IExpr> halves =
        Expressions.operands(sum, S.Plus).stream()
            .map(term -> Expressions.times(F.C1D2, constants, term))
            .toList();
    List<IExpr> outside = new ArrayList<>(byConstancy.others());
    outside.addAll(List.of(F.num(2.0), Expressions.plus(halves)));
    return Expressions.times(outside);
  }

  /** With 1/10 for 0.1, so that 1/(10x − 1) keeps the pole that Symja finds there. */
  static IExpr asTyped(IExpr form) {
    return Expressions.rewrite(
        form,
        part ->
            part.isAST() && !Shape.isPlain(part.head())
                ? Optional.of(part)
                : Expressions.apcomplex(part).map(finite -> Arguments.exact(part)));
  }

  /** Whether it has the factor 2.0 that {@link #keptExact} writes. */
  static boolean isUnderADecimal(IExpr form) {
    return form.isTimes() && form.first().equals(F.num(2.0));
  }

  /** Whether it is such a form in powers, with or without values for its symbols. */
  public static boolean isSumOfPowersKeptExact(IExpr form) {
    return isUnderADecimal(form)
        && Expressions.arguments(form).stream().anyMatch(IExpr::isPlus)
        && Expressions.contains(form, LateRounding::isPowerOrWave);
  }

  /** Whether it is what a bound stands in, in the closed form of a sum of powers. */
  public static boolean isPowerOrWave(IExpr part) {
    return (part.isPower() && !part.exponent().isExactNumber()) || Predicates.isWave(part);
  }

  /** Beside a symbol, 200.0! would be infinite before the symbol had its value; 200! waits. */
  static IExpr withOverflowsExact(IExpr expr) {
    boolean overflows =
        expr.isTimes()
            && Expressions.contains(
                expr, part -> Known.isSpecial(part) && Estimation.overflows(part))
            && Expressions.contains(
                expr, part -> Known.isSpecial(part) && !Shape.of(part).isConstant());
    return overflows || SecondOpinion.hasOutsizeCoefficient(expr) ? Arguments.exact(expr) : expr;
  }
}
