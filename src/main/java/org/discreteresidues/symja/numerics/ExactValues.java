package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * One function of the Gamma family at large exact arguments. There the host runs into its iteration
 * limit, which turns the whole input into a Hold, or runs on for ever. The value is worked out
 * while that is quick, and the call stays as it is where the host would need more than a minute.
 */
record ExactValues(Known function, Boundary boundary) {
  /** Below this count of factors or terms, the host is quick and its iteration limit far. */
  private static final int SMALL = 500;

  private static final int MAX_FACTORIAL = 500_000;

  /** What the host delivers in a minute, if the user has raised $IterationLimit far enough. */
  private static final int MAX_HOST_FACTORIAL = 10_000_000;

  private static final int MAX_HOST_PRODUCT = 500_000;

  /** A quotient of such symbols costs the host a gcd, whose time grows with the square. */
  private static final int MAX_RATIONAL_POCHHAMMER = 10_000;

  private static final int MAX_GAUSSIAN_POCHHAMMER = 50_000;

  /** The host's time for sorting so many symbolic factors passes a minute at about 14,000. */
  private static final int MAX_SYMBOLIC_POCHHAMMER = 20_000;

  private static final int MAX_HARMONIC_TERMS = 100_000;
  private static final double MAX_HARMONIC_BITS = 1 << 20;

  /** The value, or NIL to keep the call as it is; empty to ask the host. */
  Optional<IExpr> evaluate(IAST call, EvalEngine engine) {
    return switch (function) {
      case FACTORIAL -> call.size() == 2 ? factorial(call.arg1(), 0, engine) : Optional.empty();
      case GAMMA ->
          call.size() == 2 ? factorial(call.arg1(), -1, engine) : incomplete(call.arg1(), engine);
      case POCHHAMMER ->
          call.size() == 3 ? pochhammer(call.arg1(), call.arg2(), engine) : Optional.empty();
      case BINOMIAL ->
          call.size() == 3 ? binomial(call.arg1(), call.arg2(), engine) : Optional.empty();
      case HARMONIC_NUMBER -> harmonic(call, engine);
      case POLY_GAMMA ->
          Known.of(call).isPresent()
                  && call.size() == 3
                  && call.arg2().isInteger()
                  && call.arg2().isZero()
              ? Optional.of(F.CComplexInfinity)
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static double size(IExpr number) {
    if (number instanceof IInteger n) {
      return Math.abs(n.doubleValue());
    }
    return number instanceof IFraction half && half.denominator().equals(F.C2)
        ? Math.abs(half.toBigNumerator().doubleValue()) / 2
        : 0;
  }

  private static boolean isWithinIterationLimit(double count, EvalEngine engine) {
    return engine.getIterationLimit() < 0 || count < engine.getIterationLimit();
  }

  /** (z + shift)!. */
  private Optional<IExpr> factorial(IExpr z, int shift, EvalEngine engine) {
    double n = size(z);
    if (n <= SMALL || (z.isInteger() && z.isNegative())) {
      return Optional.empty();
    }
    if (!z.isInteger()) {
      return n > MAX_HOST_PRODUCT ? Optional.of(F.NIL) : Optional.empty();
    }
    if (isWithinIterationLimit(n, engine) && n <= MAX_HOST_FACTORIAL) {
      return Optional.empty();
    }
    return n + shift > MAX_FACTORIAL
        ? Optional.of(F.NIL)
        : worked(S.Factorial, engine, () -> Rational.of(Integers.factorial((int) n + shift)));
  }

  /** The host writes Γ(n, z) out as a sum of n terms. */
  private static Optional<IExpr> incomplete(IExpr n, EvalEngine engine) {
    return n.isInteger() && !isWithinIterationLimit(size(n) + 1, engine)
        ? Optional.of(F.NIL)
        : Optional.empty();
  }

  private Optional<IExpr> pochhammer(IExpr start, IExpr count, EvalEngine engine) {
    double n = count.isInteger() ? size(count) : 0;
    if (n <= SMALL) {
      return Optional.empty();
    }
    if (!start.isRational()) {
      boolean gaussian = start.isComplex() && start.re().isInteger() && start.im().isInteger();
      return n > (gaussian ? MAX_GAUSSIAN_POCHHAMMER : MAX_SYMBOLIC_POCHHAMMER)
          ? Optional.of(F.NIL)
          : Optional.empty();
    }
    Rational first = Expressions.rational(start).orElseThrow();
    Rational steps = Expressions.rational(count).orElseThrow();
    Rational end = first.add(steps);
    // The factors run from the lesser of the two up to just before the greater.
    Rational least = steps.signum() > 0 ? first : end;
    Rational past = steps.signum() > 0 ? end : first;
    if (first.isInteger() && least.signum() <= 0 && past.signum() > 0) {
      return Optional.of(steps.signum() > 0 ? F.C0 : F.CComplexInfinity);
    }
    boolean asked = isWithinIterationLimit(n, engine);
    int reach =
        first.isInteger()
            ? (asked ? MAX_HOST_PRODUCT : 2 * MAX_RATIONAL_POCHHAMMER)
            : MAX_RATIONAL_POCHHAMMER * (asked ? 5 : 1);
    if (n > reach) {
      return Optional.of(F.NIL);
    }
    return worked(S.Pochhammer, engine, () -> rising(least, (int) n).pow(steps.signum()));
  }

  /**
   * The host leaves Binomial[1/3, 2] as a quotient of Gamma values, which it then cannot add up.
   */
  private Optional<IExpr> binomial(IExpr top, IExpr count, EvalEngine engine) {
    if (!top.isFraction()
        || !count.isInteger()
        || !count.isPositive()
        || size(count) > MAX_RATIONAL_POCHHAMMER) {
      return Optional.empty();
    }
    int n = count.toIntDefault();
    Rational least = Expressions.rational(top).orElseThrow().add(Rational.of(1L - n));
    return worked(
        S.Binomial, engine, () -> rising(least, n).divide(Rational.of(Integers.factorial(n))));
  }

  private static Rational rising(Rational first, int count) {
    return RationalField.Q.product(
        IntStream.range(0, count).mapToObj(k -> first.add(Rational.of(k))).toList());
  }

  private Optional<IExpr> harmonic(IAST call, EvalEngine engine) {
    IExpr order = call.size() == 3 ? call.arg2() : F.C1;
    if (call.size() > 3
        || !call.arg1().isInteger()
        || !call.arg1().isPositive()
        || !order.isInteger()
        || !order.isPositive()) {
      return Optional.empty();
    }
    double n = size(call.arg1());
    // The denominator is about lcm(1, …, n)^order, and the lcm about e^n.
    double bits = (n - 1) * size(order) / Math.log(2);
    if (n > MAX_HARMONIC_TERMS || bits > MAX_HARMONIC_BITS * (n > SMALL ? 1 : 4)) {
      return Optional.of(F.NIL);
    }
    if (bits < SMALL) {
      return Optional.empty();
    }
    int power = -order.toIntDefault();
    return worked(
        S.HarmonicNumber,
        engine,
        () ->
            RationalField.Q.sum(
                IntStream.rangeClosed(1, (int) n)
                    .mapToObj(k -> Rational.of(k).pow(power))
                    .toList()));
  }

  private Optional<IExpr> worked(ISymbol name, EvalEngine engine, Supplier<Rational> value) {
    return boundary
        .attempt(name, engine, () -> Optional.of(Expressions.number(value.get())))
        .or(() -> Optional.of(F.NIL));
  }
}
