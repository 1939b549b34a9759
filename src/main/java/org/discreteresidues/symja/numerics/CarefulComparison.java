package org.discreteresidues.symja.numerics;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Decides comparisons that numbers have just been put into. The host rounds each side, be it exact,
 * and so may compare two infinities, two zeros, or digits that have cancelled.
 *
 * @param mayCancel whether a near tie is more likely lost digits than a tie within rounding
 */
record CarefulComparison(SecondOpinion opinion, boolean mayCancel) {
  /** An estimate with this relative error has the right sign. */
  private static final double SURE_SIGN = 1e-3;

  /** A difference that is above this, and known to this, is far outside the host's tolerance. */
  private static final double APART = 1e-6;

  /** An argument up to here gives exact numbers that are still quick to work with. */
  private static final double MAX_EXACT = 50_000;

  /** Two decimals that share so many digits are equal, as they are to the host. */
  private static final int EQUAL_DIGITS = 14;

  /** With each comparison that needs it decided, or made exact until its symbols have values. */
  IExpr inAll(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (Comparisons.isComparison(part)) {
            return Optional.of(of(SettledSteps.of(part, opinion.engine())).orElse(part));
          }
          return Shape.takesValues(part) ? Optional.empty() : Optional.of(part);
        });
  }

  /** Empty if the host will do it as well. */
  private Optional<IExpr> of(IExpr comparison) {
    Shape shape = Shape.of(Comparisons.difference(comparison));
    if (!shape.isConstant()) {
      return shape.hasMachineDecimal() && !shape.isActive()
          ? waiting(comparison)
          : Optional.empty();
    }
    if (!shape.isKnownConstant()) {
      return Optional.empty();
    }
    if (Comparisons.isInequality(comparison)) {
      return shape.hasDecimal() ? inDecimals(comparison) : exactly(comparison);
    }
    return shape.hasMachineDecimal() ? equation(comparison) : Optional.empty();
  }

  private static Optional<IExpr> waiting(IExpr comparison) {
    IExpr difference = Comparisons.difference(comparison);
    boolean isSpoilt =
        !LostDigits.staysInRange(difference)
            || Expressions.arguments(comparison).stream().anyMatch(LostDigits::losesAFactor);
    return isSpoilt && LostDigits.isCheapIfExact(difference, MAX_EXACT)
        ? Optional.of(LateRounding.asTyped(comparison))
        : Optional.empty();
  }

  private Optional<IExpr> inDecimals(IExpr inequality) {
    Estimate estimate = Estimation.value(Comparisons.difference(inequality));
    boolean isTieWithinRounding = estimate.isInRange() && !mayCancel;
    return sign(estimate)
        .or(
            () ->
                isTieWithinRounding
                    ? Optional.empty()
                    : certainSign(Comparisons.difference(LateRounding.asTyped(inequality))))
        .map(sign -> withSign(inequality, sign));
  }

  /** The sides are worked out once, as the host would. Digits cannot prove that they are equal. */
  private Optional<IExpr> exactly(IExpr inequality) {
    IExpr worked = Expressions.mapArguments(inequality, opinion.engine()::evaluate);
    if (worked.first() instanceof IRational a && worked.second() instanceof IRational b) {
      BigInteger left = a.toBigNumerator().multiply(b.toBigDenominator());
      BigInteger right = b.toBigNumerator().multiply(a.toBigDenominator());
      return Optional.of(withSign(inequality, left.compareTo(right)));
    }
    IExpr difference = opinion.engine().evaluate(Comparisons.difference(worked));
    Optional<Integer> sign;
    if (difference instanceof IRational number) {
      sign = Optional.of(number.toBigNumerator().signum());
    } else if (Shape.of(difference).isKnownConstant()) {
      sign =
          sign(Estimation.value(difference)).or(() -> certainSign(difference).filter(s -> s != 0));
    } else {
      sign = Optional.empty();
    }
    return Optional.of(sign.map(found -> withSign(inequality, found)).orElse(worked));
  }

  /** Empty unless the estimate is real, and clear of 0. */
  private static Optional<Integer> sign(Estimate estimate) {
    boolean isSure = estimate.isGoodTo(SURE_SIGN) && estimate.re() != 0 && estimate.im() == 0;
    return isSure ? Optional.of(estimate.re() < 0 ? -1 : 1) : Optional.empty();
  }

  /** Empty unless the constant is a real number. */
  private Optional<Integer> certainSign(IExpr constant) {
    return opinion.certain(constant).filter(ball -> ball.imaginarySign() == 0).map(Ball::realSign);
  }

  /** Within the range of machine numbers, equality keeps the host's tolerance. */
  private Optional<IExpr> equation(IExpr given) {
    Estimate difference = Estimation.value(Comparisons.difference(given));
    if (difference.isInRange()) {
      boolean areApart = difference.isGoodTo(APART) && difference.size() > APART;
      return areApart ? Optional.of(withSign(given, 1)) : Optional.empty();
    }
    List<Apcomplex> sides =
        Expressions.arguments(LateRounding.asTyped(given)).stream()
            .flatMap(side -> opinion.certain(side).stream())
            .map(ball -> ball.toApcomplex(Accuracy.MACHINE.wanted()))
            .toList();
    if (sides.size() < 2) {
      return Optional.empty();
    }
    Apcomplex gap = new Precision(Accuracy.MACHINE.wanted()).subtract(sides.get(0), sides.get(1));
    boolean areEqual =
        Precision.isZero(gap) || Precision.isNegligible(gap, sides.get(1), EQUAL_DIGITS);
    return Optional.of(withSign(given, areEqual ? 0 : 1));
  }

  /** The truth of a comparison whose difference has this sign. */
  private static IExpr withSign(IExpr comparison, int sign) {
    List<IExpr> holding =
        switch (sign) {
          case -1 -> List.of(S.Less, S.LessEqual, S.Unequal);
          case 0 -> List.of(S.LessEqual, S.Equal, S.GreaterEqual);
          default -> List.of(S.Greater, S.GreaterEqual, S.Unequal);
        };
    return holding.contains(comparison.head()) ? S.True : S.False;
  }
}
