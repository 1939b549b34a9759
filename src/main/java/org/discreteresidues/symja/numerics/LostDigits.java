package org.discreteresidues.symja.numerics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/** Tries a form at small values of its symbols, to learn whether rounding it would lose digits. */
public final class LostDigits {
  /** The relative error that the decimals in a form may bring about. */
  public static final double TOLERABLE = 1e-11;

  private static final double MAX_EXPONENT = 2000;

  /** A finite geometric sum divides by powers of 1 − z, and has no pole there. */
  private static final double NEAR_ONE = 1.001;

  private LostDigits() {}

  /** Whether it is elementary, and would lose five digits at small values of its symbols. */
  static boolean cancelsBesideSymbols(IExpr expr) {
    if (!isCheapIfExact(expr)) {
      return false;
    }
    boolean hasPoles =
        Expressions.contains(
            expr, part -> part.isPower() && part.exponent().isNegative() && part.base().isPlus());
    return Stream.of(0.93, 2.25).anyMatch(least -> cancelsFrom(least, expr))
        || Stream.of(1.0, 2.0).anyMatch(n -> cancelsAt(n, expr))
        || (hasPoles && cancelsAt(NEAR_ONE, expr));
  }

  private static boolean cancelsFrom(double least, IExpr expr) {
    Estimate value = Estimation.atValuesFrom(least, expr);
    return value.isInRange() && !value.isGoodTo(TOLERABLE);
  }

  /**
   * With one value for all symbols: a power sum is small at the integers alone. A plain root or
   * pole is no loss.
   */
  private static boolean cancelsAt(double n, IExpr expr) {
    Map<IExpr, Estimate> values = new HashMap<>();
    Expressions.parts(expr, Expressions::isVariable)
        .forEach(symbol -> values.put(symbol, Estimates.ARITHMETIC.of(n, 0)));
    Estimate value = Estimation.at(expr, values);
    return value.isInRange() && value.error() > TOLERABLE * Math.max(1, value.size());
  }

  private static boolean isCheapIfExact(IExpr expr) {
    if (!expr.isAST()) {
      return expr.isNumber() || Expressions.isUndefinedSymbol(expr) || Known.of(expr).isPresent();
    }
    return Known.of(expr).isPresent()
        && !Known.isSpecial(expr)
        && !(expr.isPower() && isDearExponent(expr.exponent()))
        && Expressions.arguments(expr).stream().allMatch(LostDigits::isCheapIfExact);
  }

  /** A large one makes long numbers, and a decimal such as 1.2345 a root of high degree. */
  private static boolean isDearExponent(IExpr exponent) {
    Predicate<IExpr> isDear =
        part ->
            (part.isReal() && Math.abs(part.evalf()) > MAX_EXPONENT)
                || (part.isInexactNumber() && !(part.isReal() && part.evalf() % 1 == 0));
    return Expressions.contains(exponent, isDear);
  }
}
