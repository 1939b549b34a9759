package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;
import org.matheclipse.core.interfaces.INumber;

/**
 * One function of the Gamma family at decimals. The host has no value at most complex points, and a
 * wrong one at some real points; where it is right, its value stands.
 */
record DecimalValues(Known function, Boundary boundary) {
  /**
   * Within this, the host's machine Gamma is right on the real line; beyond, it overflows early.
   */
  private static final double SOUND_GAMMA = 140;

  /** At this distance from the positive axis, the host takes about a second for ζ(s, z). */
  private static final double FAR = 30;

  /** From here on Gamma is past the machine numbers, and the host says so. */
  private static final double GAMMA_OVERFLOW = 172;

  /** Below this, the host's LogGamma takes its argument for zero. */
  private static final double TINY = 1e-10;

  IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (isSoundInHost(call, engine) || Known.of(call).isEmpty() || Known.isSeries(call)) {
      return host.answer(call, engine);
    }
    boolean hasLong = Accuracy.isLong(call.arg1()) || Accuracy.isLong(call.last());
    boolean machine =
        !engine.isArbitraryMode() && (!hasLong || call.exists(DecimalValues::isRounded));
    Accuracy accuracy = machine ? Accuracy.MACHINE : Accuracy.of(engine, call);
    SecondOpinion opinion = new SecondOpinion(call.topHead(), accuracy, boundary, engine);
    Estimate estimate = Estimation.value(call);
    if (machine && !estimate.isInRange()) {
      return outOfRange(call, opinion, host);
    }
    // Outside N, the host works on a long decimal with some 32,000 digits.
    Optional<IExpr> longValue =
        hasLong && !engine.isArbitraryMode() ? opinion.ours(call) : Optional.empty();
    if (longValue.isPresent()) {
      return longValue.get();
    }
    if (isSlowInHost(call)) {
      return opinion.ours(call).orElse(isPole(call) ? F.CComplexInfinity : F.NIL);
    }
    IExpr first = Engines.quietly(engine, () -> host.answer(call, engine));
    if (!first.isPresent() && host.asksAgain()) {
      return F.NIL;
    }
    IExpr theirs = evaluated(first, engine);
    if (machine) {
      // At decimals that are integers, the host's Binomial is exact, and is rounded only later.
      IExpr rounded = theirs.isRational() ? F.num(theirs.evalf()) : theirs;
      return estimate.isGoodTo(SecondOpinion.USUAL)
          ? opinion.checked(rounded, call, estimate)
          : opinion.checkedInFull(rounded, call);
    }
    return Accuracy.isLong(theirs)
        ? theirs
        : opinion.ours(call).orElse(isPole(call) ? F.CComplexInfinity : first);
  }

  /** Beside a long decimal, the host has made a machine number of a fraction by now. */
  private static boolean isRounded(IExpr argument) {
    return argument instanceof INum x
        && !Accuracy.isLong(x)
        && x.doubleValue() != Math.rint(x.doubleValue());
  }

  /** The host answers some calls with a formula in other functions. */
  private static IExpr evaluated(IExpr answer, EvalEngine engine) {
    return answer.isAST() ? Engines.quietly(engine, () -> engine.evaluate(answer)) : answer;
  }

  private boolean isSoundInHost(IAST call, EvalEngine engine) {
    IExpr z = call.arg1();
    return switch (function) {
      case GAMMA, FACTORIAL ->
          engine.isArbitraryMode()
              || (z instanceof INum x
                  && !Accuracy.isLong(z)
                  && (Math.abs(x.doubleValue()) < SOUND_GAMMA || x.doubleValue() > GAMMA_OVERFLOW));
      case LOG_GAMMA ->
          z instanceof INum x
              && !Accuracy.isLong(z)
              && !engine.isArbitraryMode()
              && x.doubleValue() > TINY;
      default -> false;
    };
  }

  /** The host steps from the argument to the positive axis, at many milliseconds a step. */
  private boolean isSlowInHost(IAST call) {
    boolean zeta =
        function == Known.POLY_GAMMA
            ? call.size() == 3 && !call.arg1().isZero()
            : function == Known.HARMONIC_NUMBER && call.size() == 3;
    INumber z = (INumber) (function == Known.POLY_GAMMA ? call.last() : call.arg1());
    return zeta && Math.max(-z.reDoubleValue(), Math.abs(z.imDoubleValue())) > FAR;
  }

  private IExpr outOfRange(IAST call, SecondOpinion opinion, BuiltIns.Host host) {
    if (isPole(call)) {
      return F.CComplexInfinity;
    }
    Optional<IExpr> ours = opinion.ours(call);
    if (ours.isPresent()) {
      return ours.get();
    }
    EvalEngine engine = opinion.engine();
    if (function != Known.POCHHAMMER) {
      return host.answer(call, engine);
    }
    // Symja cancels Overflow[] against Overflow[], which would make any quotient of these 1.
    IExpr theirs = evaluated(Engines.quietly(engine, () -> host.answer(call, engine)), engine);
    return theirs.isPresent() && Expressions.contains(theirs, Predicate.isEqual(S.Overflow))
        ? F.NIL
        : theirs;
  }

  /** The host has a finite value or none at some poles of these two. */
  private boolean isPole(IAST call) {
    return (function == Known.POLY_GAMMA && isNonpositiveInteger(call.last()))
        || (function == Known.HARMONIC_NUMBER
            && isNonpositiveInteger(call.arg1())
            && !call.arg1().isZero());
  }

  private static boolean isNonpositiveInteger(IExpr number) {
    return Expressions.apcomplex(number)
        .filter(
            z -> z.imag().signum() == 0 && z.real().signum() <= 0 && z.real().frac().signum() == 0)
        .isPresent();
  }
}
