package org.discreteresidues.symja.numerics;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.Apint;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.GammaValues;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Hooks on the functions in our closed forms. The host has no numerics for most of their arguments,
 * and at a large integer it runs into its iteration limit, or on for ever.
 */
public final class SpecialFunctions {
  /**
   * Exact values are worked out up to here; beyond, the call stays as it is, and N gives digits.
   */
  private static final int MAX_EXACT = 10_000;

  /** Below this the host's own exact values are safe from its iteration limit. */
  private static final int HOST_EXACT = 500;

  /** A factorial is often wanted for its last digits, and is cheap up to here. */
  private static final int MAX_FACTORIAL = 100_000;

  private SpecialFunctions() {}

  public static Map<IBuiltInSymbol, Evaluators.Hook> hooks() {
    Map<IBuiltInSymbol, Evaluators.Hook> hooks = new HashMap<>(NoGuessing.hooks());
    hooks.putAll(
        Map.of(
            S.N,
            new CarefulN(),
            S.PolyGamma,
            guarded(SpecialFunctions::polyGamma),
            S.HarmonicNumber,
            guarded(SpecialFunctions::harmonic),
            S.Gamma,
            guarded(SpecialFunctions::gamma),
            S.Factorial,
            (call, engine, host) ->
                call.size() == 2 && isLarge(call.arg1())
                    ? factorial(call.arg1())
                    : host.apply(call),
            S.LogGamma,
            guarded(SpecialFunctions::logGamma),
            S.Pochhammer,
            (call, engine, host) ->
                isTooLong(call)
                    ? F.NIL
                    : guarded(SpecialFunctions::pochhammer).evaluate(call, engine, host)));
    return hooks;
  }

  /** Whether this is a call of one of the functions that the plugin gives numerics to. */
  static boolean isSpecial(IExpr expr) {
    return expr.isAST()
        && (expr.isAST(S.PolyGamma)
            || expr.isAST(S.HarmonicNumber)
            || expr.isAST(S.Gamma, 2)
            || expr.isAST(S.LogGamma)
            || expr.isAST(S.Pochhammer)
            || SystemSymbols.isNamed(expr.head(), "RootSum"));
  }

  private static IExpr factorial(IExpr n) {
    return n.isInteger() && n.evalf() <= MAX_FACTORIAL && !EvalEngine.get().isNumericMode()
        ? F.ZZ(Integers.factorial(n.toIntDefault()))
        : Expressions.call(S.Gamma, Expressions.plus(n, F.C1));
  }

  /** The host would multiply a symbolic Pochhammer symbol out, however long it is. */
  private static boolean isTooLong(IAST call) {
    return call.size() == 3 && !call.arg1().isNumber() && isLarge(call.arg2());
  }

  private static boolean isLarge(IExpr n) {
    return n.isReal() && n.evalf() > HOST_EXACT;
  }

  /** A call on numbers alone. */
  private record Numbers(
      List<IExpr> exprs, List<Apcomplex> values, Accuracy accuracy, boolean inexact) {
    IExpr compute(Function<GammaValues, Apcomplex> value) {
      return accuracy.write(value.apply(new GammaValues(accuracy.working(values)))).orElse(F.NIL);
    }

    /** The argument as a small integer, which under N has become a decimal. */
    OptionalInt order(int index) {
      Apcomplex z = values.get(index);
      return (GammaValues.isPole(z.negate()) && z.real().compareTo(new Apint(MAX_EXACT)) <= 0)
          ? OptionalInt.of(z.intValue())
          : OptionalInt.empty();
    }

    boolean exceeds(int index, int bound) {
      return ApfloatMath.abs(values.get(index).real()).compareTo(new Apint(bound)) > 0;
    }

    /**
     * Whether a factorial of this size is far beyond doubles. The host asks often, to learn a sign.
     */
    boolean overflows(int index) {
      return accuracy.machine() && exceeds(index, HOST_EXACT);
    }

    /** Whether the host's machine arithmetic is to be trusted here; it is much faster. */
    boolean isTame() {
      return accuracy.machine()
          && values.stream()
              .allMatch(
                  z ->
                      z.imag().signum() == 0
                          && z.real().signum() >= 0
                          && z.real().compareTo(new Apint(80)) < 0);
    }
  }

  /** The rule gives a value, NIL to keep the call as it is, or nothing to ask the host. */
  private static Evaluators.Hook guarded(Function<Numbers, Optional<IExpr>> rule) {
    return (call, engine, host) -> {
      List<IExpr> arguments = Expressions.arguments(call);
      if (arguments.isEmpty()
          || arguments.size() > 2
          || !arguments.stream().allMatch(IExpr::isNumber)) {
        return host.apply(call);
      }
      List<Apcomplex> values =
          arguments.stream().flatMap(argument -> Accuracy.read(argument).stream()).toList();
      Numbers numbers =
          new Numbers(
              arguments,
              values,
              Accuracy.of(engine, arguments),
              engine.isNumericMode() || arguments.stream().anyMatch(IExpr::isInexactNumber));
      Optional<IExpr> ours;
      try {
        ours = values.size() < arguments.size() ? Optional.empty() : rule.apply(numbers);
      } catch (CancellationException e) {
        throw TimeoutException.TIMED_OUT;
      } catch (ArithmeticException | ApfloatRuntimeException e) {
        // The exponent itself has overflowed.
        ours = Optional.of(F.NIL);
      }
      return ours.orElseGet(() -> host.apply(call));
    };
  }

  private static Optional<IExpr> polyGamma(Numbers n) {
    OptionalInt m = n.values.size() == 1 ? OptionalInt.of(0) : n.order(0);
    Apcomplex z = n.values.get(n.values.size() - 1);
    if (m.isEmpty()) {
      return Optional.empty();
    }
    if (GammaValues.isPole(z)) {
      return Optional.of(F.CComplexInfinity);
    }
    return n.inexact ? Optional.of(n.compute(g -> g.polyGamma(m.getAsInt(), z))) : Optional.empty();
  }

  private static Optional<IExpr> harmonic(Numbers n) {
    int order = n.values.size() == 1 ? 1 : n.order(1).orElse(0);
    Apcomplex z = n.values.get(0);
    if (order == 0 || Precision.isZero(z)) {
      return Optional.empty();
    }
    if (GammaValues.isPole(z)) {
      return Optional.of(F.CComplexInfinity);
    }
    if (n.inexact) {
      return Optional.of(n.compute(g -> g.harmonic(z, order)));
    }
    if (!n.exprs.get(0).isInteger()) {
      return Optional.empty();
    }
    return Optional.of(
        n.exceeds(0, MAX_EXACT)
            ? F.NIL
            : Expressions.number(
                RationalField.Q.sum(
                    IntStream.rangeClosed(1, z.intValue())
                        .mapToObj(k -> Rational.of(k).pow(-order))
                        .toList())));
  }

  private static Optional<IExpr> gamma(Numbers n) {
    Apcomplex z = n.values.get(0);
    if (n.values.size() > 1 || GammaValues.isPole(z)) {
      return Optional.empty();
    }
    if (n.inexact) {
      return n.isTame()
          ? Optional.empty()
          : Optional.of(
              n.overflows(0) && z.imag().signum() == 0 ? F.NIL : n.compute(g -> g.gamma(z)));
    }
    if (n.exceeds(0, MAX_EXACT)) {
      return Optional.of(F.NIL);
    }
    return n.exprs.get(0).isInteger() && n.exceeds(0, HOST_EXACT)
        ? Optional.of(F.ZZ(Integers.factorial(z.intValue() - 1)))
        : Optional.empty();
  }

  private static Optional<IExpr> logGamma(Numbers n) {
    Apcomplex z = n.values.get(0);
    return n.values.size() == 1 && n.inexact && !n.isTame() && !GammaValues.isPole(z)
        ? Optional.of(n.compute(g -> g.logGamma(z)))
        : Optional.empty();
  }

  private static Optional<IExpr> pochhammer(Numbers n) {
    if (n.values.size() != 2
        || !GammaValues.isPole(n.values.get(1).negate())
        || Precision.isZero(n.values.get(1))) {
      return Optional.empty();
    }
    Apcomplex z = n.values.get(0);
    Apcomplex count = n.values.get(1);
    if (GammaValues.isPole(z)) {
      BigInteger last =
          Precision.nearest(z.real()).add(Precision.nearest(count.real())).subtract(BigInteger.ONE);
      // Negative integers all the way, or a zero among them.
      return Optional.of(
          last.signum() >= 0
              ? F.C0
              : Expressions.times(
                  Precision.nearest(count.real()).testBit(0) ? F.CN1 : F.C1,
                  Expressions.call(S.Pochhammer, F.ZZ(last.negate()), n.exprs.get(1))));
    }
    if (n.inexact) {
      return n.isTame()
          ? Optional.empty()
          : Optional.of(n.overflows(1) ? F.NIL : n.compute(g -> g.pochhammer(z, count)));
    }
    if (n.exceeds(1, n.exprs.get(0).isRational() ? MAX_EXACT : HOST_EXACT)) {
      return Optional.of(F.NIL);
    }
    return Expressions.rational(n.exprs.get(0))
        .map(
            r ->
                Expressions.number(
                    RationalField.Q.product(
                        IntStream.range(0, count.intValue())
                            .mapToObj(k -> r.add(Rational.of(k)))
                            .toList())));
  }
}
