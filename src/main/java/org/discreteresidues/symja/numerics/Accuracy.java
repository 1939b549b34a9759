package org.discreteresidues.symja.numerics;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** Numbers in and out of the precision at which the engine is working. */
record Accuracy(int wanted, boolean machine) {
  static final Accuracy MACHINE = new Accuracy(17, true);
  private static final int GUARD = 12;

  /** The engine's precision, or that of the numbers if it has none. */
  static Accuracy of(EvalEngine engine, List<IExpr> numbers) {
    long own =
        numbers.stream()
            .filter(n -> n instanceof ApfloatNum || n instanceof ApcomplexNum)
            .mapToLong(n -> ((INumber) n).apcomplexValue().precision())
            .filter(p -> p < Integer.MAX_VALUE)
            .min()
            .orElse(0);
    long digits = engine.isArbitraryMode() ? engine.getNumericPrecision() : own;
    return ofDigits(digits);
  }

  static Accuracy ofDigits(long digits) {
    return digits > MACHINE.wanted ? new Accuracy((int) digits, false) : MACHINE;
  }

  /** The number, as a big one if it is beyond the range of machine numbers. */
  IExpr writeAnySize(Apcomplex z) {
    return write(z).orElseGet(() -> exactly(wanted, z));
  }

  /** A working precision, with room for the integer part of a logarithm of these numbers' Gamma. */
  Precision working(List<Apcomplex> arguments) {
    return new Precision(
        wanted
            + GUARD
            + (int)
                arguments.stream()
                    .mapToLong(z -> Precision.isZero(z) ? 0 : Math.abs(z.scale()))
                    .max()
                    .orElse(0));
  }

  /** Any finite number, exact ones included. */
  static Optional<Apcomplex> read(IExpr expr) {
    if (expr.isExactNumber()) {
      return Optional.of(new Apcomplex(exact(expr.re()), exact(expr.im())));
    }
    return Expressions.apcomplex(expr);
  }

  private static Apfloat exact(IExpr expr) {
    Rational r = Expressions.rational(expr).orElseThrow();
    return new Aprational(new Apint(r.numerator()), new Apint(r.denominator()));
  }

  /** The number; empty if it is beyond the range of machine numbers, as Gamma soon is. */
  Optional<IExpr> write(Apcomplex z) {
    if (!machine) {
      return Optional.of(exactly(wanted, z));
    }
    if (!Precision.isZero(z) && Math.abs(z.scale()) > 308) {
      return Optional.empty();
    }
    return Optional.of(
        z.imag().signum() == 0
            ? F.num(z.real().doubleValue())
            : F.complexNum(z.real().doubleValue(), z.imag().doubleValue()));
  }

  /** The number with so many digits. */
  static IExpr exactly(int digits, Apcomplex z) {
    UnaryOperator<Apfloat> nearest =
        x -> ApfloatMath.roundToPrecision(x, digits, RoundingMode.HALF_EVEN);
    Apcomplex rounded =
        new Precision(digits)
            .round(new Apcomplex(nearest.apply(z.real()), nearest.apply(z.imag())));
    return z.imag().signum() == 0 ? F.num(rounded.real()) : F.complexNum(rounded);
  }
}
