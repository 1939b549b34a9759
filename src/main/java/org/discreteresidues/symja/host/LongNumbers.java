package org.discreteresidues.symja.host;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.DeclinedException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Keeps Symja from working out long numbers such as (999/1000)^1000000 while a closed form is being
 * built. It would do so at sight and could not be interrupted, and often only digits are wanted.
 */
public final class LongNumbers {
  /** HELD[f, a, b] stands for f[a, b]. */
  private static final ISymbol HELD = F.Dummy("held");

  /** Symja's arithmetic on fractions of this length takes milliseconds. */
  private static final double SHORT_BITS = 1 << 14;

  /** A factorial or a harmonic number from about here on is that long. */
  private static final double SHORT_COUNT = 1000;

  /** The longest powers that are worked out in the end. A fraction costs a gcd at each step. */
  private static final double MAX_INTEGER_BITS = 1 << 26;

  private static final double MAX_FRACTION_BITS = 1 << 19;

  private LongNumbers() {}

  /** The call, held if it is a long number. Its arguments must be evaluated. */
  public static IExpr call(IExpr head, List<IExpr> arguments) {
    boolean isLong =
        head.equals(S.Power)
            ? powerBits(arguments.get(0), arguments.get(1)) > SHORT_BITS
            : arguments.stream().anyMatch(a -> a.isInteger() && Math.abs(a.evalf()) > SHORT_COUNT)
                && arguments.stream().allMatch(IExpr::isNumericFunction);
    return isLong
        ? Expressions.call(HELD, Stream.concat(Stream.of(head), arguments.stream()).toList())
        : Expressions.call(head, arguments);
  }

  /** About the length of the numbers that Symja would make of the power. */
  public static double powerBits(IExpr base, IExpr exponent) {
    double height = exponent.isRational() ? height(base) : 0;
    return height == 0 ? 0 : height * Math.abs(exponent.evalf());
  }

  private static double height(IExpr base) {
    if (base instanceof IRational r && !r.isZero()) {
      return Math.max(Integers.log2(r.toBigNumerator()), Integers.log2(r.toBigDenominator()));
    }
    if (base.isComplex()) {
      return height(base.re()) + height(base.im()) + (base.re().isZero() ? 0 : 0.5);
    }
    if (base.isTimes()) {
      return Expressions.arguments(base).stream().mapToDouble(LongNumbers::height).sum();
    }
    return base.isPower() ? powerBits(base.base(), base.exponent()) : 0;
  }

  /** The expression with plain calls again. It is for finding digits, and must not be evaluated. */
  public static IExpr unheld(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (!part.isAST(HELD)) {
            return Optional.empty();
          }
          List<IExpr> items =
              Expressions.arguments(part).stream().map(LongNumbers::unheld).toList();
          return Optional.of(Expressions.call(items.get(0), items.subList(1, items.size())));
        });
  }

  /** The same for evaluation. Declines if a power is too long to write out. */
  public static IExpr released(IExpr expr) {
    for (IExpr held :
        Expressions.parts(expr, part -> part.isAST(HELD, 4) && part.first().equals(S.Power))) {
      IExpr base = held.second();
      IExpr exponent = held.last();
      boolean whole = base instanceof IRational r && (r.isInteger() || r.numerator().abs().isOne());
      if (powerBits(base, exponent) > (whole ? MAX_INTEGER_BITS : MAX_FRACTION_BITS)) {
        throw new DeclinedException(
            DeclinedException.Reason.LIMIT,
            "The exact answer holds ("
                + Messages.quote(base)
                + ")^"
                + Messages.quote(exponent)
                + ", which is too long to write out. N gives its digits.");
      }
    }
    return unheld(expr);
  }
}
