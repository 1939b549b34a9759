package org.discreteresidues.symja.harmonic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** HarmonicNumber[argument, order], with the argument multiplied out and a positive order. */
record Harmonic(IExpr argument, int order) {
  private static final int MAX_ORDER = 100;

  /** A shift by so many steps is written out in fractions. */
  private static final int MAX_SHIFT = 200;

  static Optional<Harmonic> of(IExpr call, Knowledge knowledge) {
    if (!call.isAST(S.HarmonicNumber, 2) && !call.isAST(S.HarmonicNumber, 3)) {
      return Optional.empty();
    }
    IExpr order = call.isAST1() ? F.C1 : call.second();
    return order.isInteger() && order.isPositive() && order.evalf() <= MAX_ORDER
        ? Optional.of(new Harmonic(knowledge.expand(call.first()), order.toIntDefault()))
        : Optional.empty();
  }

  IExpr written() {
    return order == 1
        ? Expressions.call(S.HarmonicNumber, argument)
        : Expressions.call(S.HarmonicNumber, argument, F.ZZ(order));
  }

  /** The integer part of the argument's rational summand. */
  BigInteger offset() {
    return Expressions.rational(Expressions.operands(argument, S.Plus).get(0))
        .map(Rational::floor)
        .orElse(BigInteger.ZERO);
  }

  /** What the arguments that differ by integers share. */
  IExpr family(Knowledge knowledge) {
    return knowledge.call(S.Plus, argument, F.ZZ(offset().negate()));
  }

  static boolean isNear(BigInteger offset, BigInteger other) {
    return offset.subtract(other).abs().compareTo(BigInteger.valueOf(MAX_SHIFT)) <= 0;
  }

  /** The same function in the member of its family with this offset; not evaluated. */
  IExpr movedTo(BigInteger target, Knowledge knowledge) {
    if (!isNear(offset(), target)) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "Two harmonic numbers are more than " + MAX_SHIFT + " steps apart.");
    }
    int steps = target.subtract(offset()).intValueExact();
    IExpr moved = new Harmonic(knowledge.call(S.Plus, argument, F.ZZ(steps)), order).written();
    return steps > 0
        ? Expressions.minus(moved, run(1, steps))
        : Expressions.plus(moved, run(steps + 1, 0));
  }

  /** What it gains when the argument grows by an integer. */
  IExpr increment(int steps) {
    return steps > 0 ? run(1, steps) : Expressions.times(F.CN1, run(steps + 1, 0));
  }

  private IExpr run(int first, int last) {
    return Expressions.plus(
        IntStream.rangeClosed(first, last)
            .mapToObj(i -> Expressions.power(Expressions.plus(argument, F.ZZ(i)), -order))
            .toList());
  }

  /** H(z + 1/2), for this H(z) of the order r: 2^r·H(2z + 1) − H(z), less a constant. */
  IExpr halfStepOn(Knowledge knowledge) {
    IExpr twice = knowledge.expand(Expressions.plus(argument, argument, F.C1));
    IExpr scale = Expressions.power(F.C2, order);
    IExpr constant =
        order == 1
            ? Expressions.times(F.C2, Expressions.call(S.Log, F.C2))
            : Expressions.times(Expressions.plus(scale, F.CN2), zeta(order));
    return Expressions.minus(
        Expressions.times(scale, new Harmonic(twice, order).written()),
        Expressions.plus(written(), constant));
  }

  /** The expression with harmonic numbers for the values of PolyGamma that hold the symbol. */
  static IExpr forPolyGammas(IExpr expr, ISymbol k) {
    return Expressions.rewrite(
        expr,
        part -> {
          boolean fits =
              part.isAST(S.PolyGamma, 3)
                  && part.first().isInteger()
                  && !part.first().isNegative()
                  && part.first().evalf() < MAX_ORDER
                  && Expressions.contains(part, Predicate.isEqual(k));
          if (!fits) {
            return Optional.empty();
          }
          int order = part.first().toIntDefault() + 1;
          IExpr harmonic = new Harmonic(Expressions.plus(part.second(), F.CN1), order).written();
          return Optional.of(
              Expressions.times(weight(order), Expressions.minus(harmonic, zeta(order))));
        });
  }

  IExpr asPolyGamma() {
    IExpr psi = Expressions.call(S.PolyGamma, F.ZZ(order - 1), Expressions.plus(argument, F.C1));
    return Expressions.plus(
        zeta(order), Expressions.times(psi, Expressions.power(weight(order), -1)));
  }

  /** ψ^(r − 1)(z + 1) is this times H(z, r) − ζ(r). */
  private static IExpr weight(int order) {
    return Expressions.times(order % 2 == 0 ? F.CN1 : F.C1, F.ZZ(Integers.factorial(order - 1)));
  }

  /** With Euler's constant for ζ(1). */
  private static IExpr zeta(int order) {
    return order == 1 ? S.EulerGamma : Expressions.call(S.Zeta, F.ZZ(order));
  }
}
