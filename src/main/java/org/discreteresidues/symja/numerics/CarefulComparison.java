package org.discreteresidues.symja.numerics;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Decides comparisons that numbers have just been put into. The host rounds each side, be it exact,
 * and so may compare two infinities, two zeros, or digits that have cancelled.
 *
 * @param isSuspect whether the sides are forms in which the host may lose more than a last digit
 */
record CarefulComparison(SecondOpinion opinion, boolean isSuspect) {
  /** An argument up to here gives exact numbers that are still quick to work with. */
  private static final double MAX_EXACT = 50_000;

  /** With each comparison that needs it decided, or made exact until its symbols have values. */
  IExpr inAll(IExpr expr) {
    Guards guards = new Guards(opinion.engine());
    if (Comparisons.isComparison(expr)) {
      return of(expr).orElse(expr);
    }
    if (Guards.isJunction(expr)) {
      return guards.junction(expr, position -> inAll(expr.getAt(position)));
    }
    if (Guards.hasCases(expr)) {
      return guards.cases(expr, this::inAll);
    }
    return Shape.takesValues(expr) ? Expressions.mapArguments(expr, this::inAll) : expr;
  }

  /** Empty if the host will do it as well. */
  private Optional<IExpr> of(IExpr given) {
    Shape shape = Shape.of(given);
    if (shape.isActive()) {
      return Optional.empty();
    }
    if (!shape.hasDecimal()) {
      return shape.isConstant() ? Optional.of(exactly(given)) : Optional.empty();
    }
    IExpr comparison = SettledSteps.of(given, opinion.engine());
    if (!shape.isConstant()) {
      return shape.hasMachineDecimal() ? waiting(comparison) : Optional.empty();
    }
    return Shape.of(Comparisons.difference(comparison)).isKnownConstant()
        ? signs().inDecimals(comparison).map(sign -> withSign(comparison, sign))
        : Optional.empty();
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

  /** The sides are worked out once, as the host would. */
  private IExpr exactly(IExpr given) {
    IExpr worked = Expressions.mapArguments(given, opinion.engine()::evaluate);
    if (worked.first() instanceof IRational a && worked.second() instanceof IRational b) {
      BigInteger left = a.toBigNumerator().multiply(b.toBigDenominator());
      BigInteger right = b.toBigNumerator().multiply(a.toBigDenominator());
      return withSign(given, left.compareTo(right));
    }
    if (!Shape.of(Comparisons.difference(worked)).isKnownConstant()) {
      return worked;
    }
    IExpr difference = opinion.engine().evaluate(Comparisons.difference(worked));
    return signs().ofExact(given, difference).map(sign -> withSign(given, sign)).orElse(worked);
  }

  private DifferenceSigns signs() {
    return new DifferenceSigns(opinion, isSuspect);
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
