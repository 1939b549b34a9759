package org.discreteresidues.symja.numerics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Tries a form at small values of its symbols, to learn whether rounding it would lose digits. */
public final class LostDigits {
  /** The relative error that the decimals in a form may bring about. */
  static final double TOLERABLE = 1e-11;

  private static final double MAX_EXPONENT = 2000;

  /** Below about this, Symja takes a decimal beside a symbol for 0. */
  private static final double DROPPED = 1e-14;

  private static final double MAX_ROOT = 1000;

  /** A finite geometric sum divides by powers of 1 − z, and has no pole there. */
  private static final double NEAR_ONE = 1.001;

  /** Where the values of the symbols start: within the unit disc, and outside it. */
  private static final List<Double> UNLIKE_VALUES = List.of(0.93, 2.25);

  private LostDigits() {}

  /** Whether its relative error would pass the tolerance at small values of its symbols. */
  static boolean cancelsBesideSymbols(IExpr expr, double tolerance) {
    boolean hasPoles = Expressions.contains(expr, LostDigits::divides);
    return UNLIKE_VALUES.stream().anyMatch(least -> cancelsFrom(least, expr, tolerance))
        || Stream.of(1.0, 2.0).anyMatch(n -> cancelsAt(n, expr, tolerance))
        || (hasPoles && cancelsAt(NEAR_ONE, expr, tolerance));
  }

  /**
   * Whether a closed form is elementary, and loses its digits at a small bound, as near the ratio
   * 1.
   */
  public static boolean cancelsAtSmallBounds(IExpr form) {
    IExpr plain = LongNumbers.unheld(form);
    Predicate<IExpr> grows =
        part ->
            LateRounding.isPowerOrWave(part)
                && Expressions.contains(part.last(), Predicates::isVariable);
    // Cases and steps have no estimate, so the general form stands for them, with one step.
    IExpr general =
        Expressions.rewrite(
            plain,
            part -> part.isAST(S.Piecewise, 3) ? Optional.of(part.second()) : Optional.empty());
    IExpr smooth =
        Expressions.rewrite(
            general, part -> part.isAST(S.Floor, 2) ? Optional.of(F.C1) : Optional.empty());
    return Expressions.contains(plain, grows)
        && !Expressions.contains(plain, part -> Known.isSpecial(part) || part.equals(S.Sum))
        && !Estimation.atValuesFrom(2.25, smooth).isGoodTo(TOLERABLE);
  }

  /** Whether all its parts are within the range of machine numbers, at a small value at least. */
  static boolean staysInRange(IExpr expr) {
    return UNLIKE_VALUES.stream()
        .anyMatch(least -> Estimation.atValuesFrom(least, expr).isInRange());
  }

  /** Whether a sum in it has a decimal term so small that the host would drop it. */
  static boolean losesAConstant(IExpr expr) {
    return Expressions.contains(expr, part -> part.isPlus() && hasTinyConstant((IAST) part));
  }

  /** Whether it is a product with symbols, whose decimal factor is so small that it counts as 0. */
  static boolean losesAFactor(IExpr expr) {
    return expr.isTimes() && hasTinyConstant((IAST) expr);
  }

  private static boolean hasTinyConstant(IAST call) {
    Predicate<IExpr> isTiny =
        operand -> {
          double size = Shape.of(operand).hasDecimal() ? Estimation.value(operand).size() : 0;
          return size > 0 && size < DROPPED;
        };
    return !Shape.of(call).isConstant()
        && SecondOpinion.withConstantsTogether(call).stream().anyMatch(isTiny);
  }

  static boolean divides(IExpr part) {
    return (part.isPower() && part.exponent().isNegative())
        || part.isAST(S.Csc)
        || part.isAST(S.Csch);
  }

  static boolean isCheapIfExact(IExpr expr) {
    return isCheapIfExact(expr, MAX_EXPONENT);
  }

  /** The same, with another limit on exponents and on the arguments of the Gamma family. */
  static boolean isCheapIfExact(IExpr expr, double limit) {
    return !Expressions.contains(expr, part -> isDearIfExact(part, limit));
  }

  private static boolean cancelsFrom(double least, IExpr expr, double tolerance) {
    Estimate value = Estimation.atValuesFrom(least, expr);
    return value.isInRange() && !value.isGoodTo(tolerance);
  }

  /**
   * With one value for all symbols: a power sum is small at the integers alone. A plain root or
   * pole is no loss.
   */
  private static boolean cancelsAt(double n, IExpr expr, double tolerance) {
    Map<IExpr, Estimate> values = new HashMap<>();
    Estimation.unknowns(expr).forEach(symbol -> values.put(symbol, Estimates.ARITHMETIC.of(n, 0)));
    Estimate value = Estimation.at(expr, values);
    return value.isInRange() && value.error() > tolerance * Math.max(1, value.size());
  }

  /** Whether it makes long numbers, or a root of high degree as the exponent 1.2345 does. */
  private static boolean isDearIfExact(IExpr part, double limit) {
    Predicate<IExpr> isLarge = number -> number.isReal() && Math.abs(number.evalf()) > limit;
    if (part.isPower() && !part.base().equals(S.E)) {
      return Expressions.contains(part.exponent(), isLarge.or(LostDigits::hasManyPlaces));
    }
    return Known.isSpecial(part)
        && !Known.isPolylogarithm(part)
        && Expressions.contains(part, isLarge);
  }

  private static boolean hasManyPlaces(IExpr part) {
    return part.isInexactNumber()
        && !(part.isReal() && Math.rint(part.evalf() * MAX_ROOT) / MAX_ROOT == part.evalf());
  }
}
