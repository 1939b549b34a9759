package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Lerch values on the unit circle, where the one at −θ is the one at θ up to elementary terms.
 *
 * @param hasJumps whether the series may jump at the whole turns, as those do that fall like 1/k
 */
record FourierSeries(boolean hasJumps, Knowledge knowledge) {
  /** A start is moved by at most so many steps, to where it meets its mirror image. */
  private static final BigInteger MAX_STEPS = BigInteger.valueOf(24);

  /** TURNED[θ] stands for θ modulo 2π, in one piece while like terms are collected. */
  private static final ISymbol TURNED = F.Dummy("turned");

  /** The value in those at a counterclockwise angle, with a start in (−1/2, 1/2] or at 1. */
  IExpr reflected(Lerch value) {
    if (value.start().isOne()) {
      return value.angle().isClockwise() ? polyLogReflected(value) : value.inert();
    }
    Rational constant = Expressions.realConstantTerm(value.start());
    BigInteger steps = Rational.of(1, 2).subtract(constant).floor().negate();
    if (value.start().isInteger() || steps.abs().compareTo(MAX_STEPS) > 0) {
      return value.inert();
    }
    if (steps.signum() != 0) {
      return stepped(value, steps.signum());
    }
    if (!value.angle().isClockwise()) {
      return value.inert();
    }
    // Φ(z, m, a) + (−1)^m·Φ(1/z, m, −a) is the sum over all integers, with the term at 0 twice.
    IExpr a = knowledge.expand(Expressions.times(F.CN1, value.start()));
    Lerch mirror = value.conjugate(knowledge).from(a);
    IExpr both = Expressions.plus(overAllIntegers(mirror), Expressions.power(a, -value.order()));
    return Expressions.times(
        Expressions.power(F.CN1, value.order()), Expressions.minus(both, reflected(mirror)));
  }

  /** Φ(z, m, a) = 1/a^m + z·Φ(z, m, a + 1), used to lower the start or to raise it. */
  private IExpr stepped(Lerch value, int down) {
    IExpr moved = knowledge.call(S.Plus, value.start(), F.ZZ(-down));
    IExpr rest = reflected(value.from(moved));
    return down > 0
        ? Expressions.times(
            value.power(-1), Expressions.minus(rest, Expressions.power(moved, -value.order())))
        : Expressions.plus(
            Expressions.power(value.start(), -value.order()),
            Expressions.times(value.power(1), rest));
  }

  /** Li_m(z) + (−1)^m·Li_m(1/z) = −(2πi)^m/m!·B_m(θ/2π), and Li_m(z) = z·Φ(z, m, 1). */
  private IExpr polyLogReflected(Lerch value) {
    Lerch mirror = value.conjugate(knowledge);
    int m = value.order();
    IExpr turn = Expressions.times(F.C2, S.Pi);
    ISymbol t = F.Dummy("t");
    IExpr bernoulli =
        Expressions.substitute(
            knowledge.call(S.BernoulliB, F.ZZ(m), t),
            Map.of(t, Expressions.times(turned(mirror.angle()), Expressions.power(turn, -1))));
    IExpr scale =
        Expressions.times(
            Expressions.power(Expressions.times(F.CI, turn), m),
            Expressions.power(F.ZZ(Integers.factorial(m)), -1));
    IExpr both =
        Expressions.plus(
            Expressions.times(scale, bernoulli),
            Expressions.times(mirror.power(1), mirror.inert()));
    return Expressions.times(Expressions.power(F.CN1, m + 1), mirror.power(1), both);
  }

  /** Σ e^(ikθ)/(k + t) over all integers is π·e^(i(π − θ)t)/sin πt; the others are derivatives. */
  private IExpr overAllIntegers(Lerch value) {
    ISymbol t = F.Dummy("t");
    IExpr gap = Expressions.minus(S.Pi, turned(value.angle()));
    IExpr amplitude = Expressions.times(S.Pi, Expressions.call(S.Csc, Expressions.times(S.Pi, t)));
    for (int m = 1; m < value.order(); m++) {
      IExpr derivative =
          Expressions.plus(
              knowledge.call(S.D, amplitude, t), Expressions.times(F.CI, gap, amplitude));
      amplitude = Expressions.times(F.QQ(-1, m), derivative);
    }
    return Expressions.times(
        Expressions.substitute(amplitude, Map.of(t, value.start())),
        Phasors.of(Expressions.times(spelled(gap), value.start())));
  }

  /** The angle in (0, 2π) at the same point, if the whole turns are known. */
  Optional<IExpr> withinOneTurn(Angle angle) {
    IExpr theta = knowledge.evaluate(angle.written());
    List<IExpr> candidates =
        Expressions.contains(theta, Predicates::isVariable)
            ? List.of(F.C0, F.CN1, F.C1)
            : List.of(wholeTurns(theta));
    return candidates.stream()
        .map(turns -> lessTurns(theta, turns))
        .filter(this::isInside)
        .filter(near -> isInside(lessTurns(Expressions.times(F.CN1, near), F.CN1)))
        .findFirst();
  }

  private boolean isInside(IExpr distanceFromEnd) {
    return hasJumps
        ? knowledge.isPositive(distanceFromEnd)
        : knowledge.isNonnegative(distanceFromEnd);
  }

  private IExpr wholeTurns(IExpr theta) {
    return knowledge.call(
        S.Floor, knowledge.expand(Expressions.times(F.C1D2, theta, Expressions.power(S.Pi, -1))));
  }

  private IExpr lessTurns(IExpr theta, IExpr turns) {
    return knowledge.expand(Expressions.minus(theta, Expressions.times(F.C2, S.Pi, turns)));
  }

  /** The angle modulo 2π, inert until {@link #finished} if its whole turns are not known. */
  IExpr turned(Angle angle) {
    return withinOneTurn(angle).orElseGet(() -> Expressions.call(TURNED, angle.written()));
  }

  /**
   * The form without inert angles. At a jump, Floor gives the limit from the right, and the series
   * the mean of the two limits.
   *
   * @param given the form before it was reflected
   */
  IExpr finished(IExpr form, IExpr given) {
    IExpr fromRight = spelled(form);
    Map<IExpr, IExpr> lowered = new HashMap<>();
    for (IExpr floor : Expressions.parts(fromRight, part -> part.isAST(S.Floor, 2))) {
      if (hasJumps && !Expressions.contains(given, Predicate.isEqual(floor))) {
        lowered.put(floor, Expressions.plus(Expressions.call(S.Ceiling, floor.first()), F.CN1));
      }
    }
    IExpr fromLeft = Expressions.substitute(fromRight, lowered);
    return lowered.isEmpty()
        ? fromRight
        : Combination.collected(
            Expressions.times(F.C1D2, Expressions.plus(fromLeft, fromRight)), knowledge);
  }

  /** The form with each angle modulo 2π spelled out. Symja has no derivative of Mod. */
  private IExpr spelled(IExpr form) {
    return Forms.rewritten(
        form,
        part ->
            part.isAST(TURNED)
                ? Optional.of(lessTurns(part.first(), wholeTurns(part.first())))
                : Optional.empty(),
        knowledge);
  }
}
