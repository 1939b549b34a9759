package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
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
      return inequality(comparison, shape);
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

  private Optional<IExpr> inequality(IExpr given, Shape shape) {
    Estimate estimate = Estimation.value(Comparisons.difference(given));
    if (estimate.isGoodTo(SURE_SIGN) && estimate.re() != 0 && estimate.im() == 0) {
      return Optional.of(withSign(given, (int) Math.signum(estimate.re())));
    }
    if (!shape.hasDecimal()) {
      return exactly(given);
    }
    if (estimate.isInRange() && !mayCancel) {
      return Optional.empty();
    }
    return opinion
        .certain(Comparisons.difference(LateRounding.asTyped(given)))
        .filter(ball -> ball.imaginarySign() == 0)
        .map(ball -> withSign(given, ball.realSign()));
  }

  /** Digits cannot prove a tie, so that is left to the exact difference. */
  private Optional<IExpr> exactly(IExpr given) {
    EvalEngine engine = opinion.engine();
    IExpr difference =
        Engines.quietly(engine, () -> engine.evaluate(Comparisons.difference(given)));
    if (difference instanceof IRational number) {
      return Optional.of(withSign(given, number.toBigNumerator().signum()));
    }
    Optional<Ball> value =
        Shape.of(difference).isKnownConstant() ? opinion.certain(difference) : Optional.empty();
    return value
        .filter(ball -> ball.imaginarySign() == 0 && ball.realSign() != 0)
        .map(ball -> withSign(given, ball.realSign()));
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
