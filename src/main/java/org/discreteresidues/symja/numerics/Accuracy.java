package org.discreteresidues.symja.numerics;

import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.INumber;

/** The digits that an answer is to have: those of a machine number, or so many. */
public record Accuracy(int wanted, boolean machine) {
  static final Accuracy MACHINE = new Accuracy(17, true);

  /** The engine's precision, or that of the decimals in the expression if it has none. */
  public static Accuracy of(EvalEngine engine, IExpr source) {
    if (engine.isArbitraryMode()) {
      return ofDigits(engine.getNumericPrecision());
    }
    return ofDigits(
        Expressions.parts(source, Accuracy::isLong).stream()
            .mapToLong(n -> ((INumber) n).apcomplexValue().precision())
            .filter(p -> p < Integer.MAX_VALUE)
            .min()
            .orElse(0));
  }

  static Accuracy ofDigits(long digits) {
    return digits >= MACHINE.wanted ? new Accuracy((int) digits, false) : MACHINE;
  }

  static boolean isLong(IExpr expr) {
    return expr instanceof ApfloatNum || expr instanceof ApcomplexNum;
  }

  /**
   * Evaluates arithmetic with decimals of these digits. Left to itself, the host rounds a fraction
   * beside a long decimal to a machine number, and claims 32,766 digits.
   */
  public IExpr evaluate(IExpr expr, EvalEngine engine) {
    return machine
        ? engine.evaluate(expr)
        : Engines.withPrecision(engine, wanted, () -> engine.evaluate(expr));
  }

  /** Whether the expression is a finite decimal with these digits. */
  boolean isMetBy(IExpr value) {
    if (isLong(value)) {
      return ((INumber) value).apcomplexValue().precision() >= wanted;
    }
    return machine
        && value instanceof IInexactNumber z
        && Double.isFinite(z.reDoubleValue())
        && Double.isFinite(z.imDoubleValue());
  }

  /** The number, as a long one if it is beyond the range of machine numbers. */
  public IExpr writeAnySize(Ball z) {
    if (!machine) {
      return longNumber(z.toApcomplex(wanted));
    }
    Apcomplex value = z.toApcomplex(wanted + 3);
    double re = nearest(value.real());
    double im = nearest(value.imag());
    double size = Math.max(Math.abs(re), Math.abs(im));
    boolean inRange = z.isExactlyZero() || (size >= Double.MIN_NORMAL && Double.isFinite(size));
    return inRange ? machineNumber(re, im) : longNumber(z.toApcomplex(wanted));
  }

  /** The number; 0 if it is too small for a machine number that is wanted, empty if too large. */
  public Optional<IExpr> write(Ball z) {
    if (machine && z.isBelow(300)) {
      Apcomplex tiny = z.isBelow(400) ? Apcomplex.ZERO : z.toApcomplex(wanted + 3);
      return Optional.of(machineNumber(nearest(tiny.real()), nearest(tiny.imag())));
    }
    if (machine && !z.isBelow(-310)) {
      return Optional.empty();
    }
    return Optional.of(writeAnySize(z)).filter(number -> !machine || !isLong(number));
  }

  /** apfloat's own conversion does not round correctly. */
  private static double nearest(Apfloat x) {
    return Double.parseDouble(x.toString());
  }

  static IExpr machineNumber(double re, double im) {
    return im == 0 ? F.num(re) : F.complexNum(re, im);
  }

  private static IExpr longNumber(Apcomplex z) {
    return z.imag().signum() == 0 ? F.num(z.real()) : F.complexNum(z);
  }
}
