package org.discreteresidues.symja.numerics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;

/**
 * Finds the sign of the difference of two constants that are compared. In an equation, 1 stands for
 * any difference that is not 0.
 *
 * @param isSuspect whether the sides are forms in which the host may lose more than a last digit
 */
record DifferenceSigns(SecondOpinion opinion, boolean isSuspect) {
  /** An estimate with this relative error has the right sign. */
  private static final double SURE_SIGN = 1e-3;

  /** A difference that is above this, and known to this, is far outside the host's tolerance. */
  private static final double APART = 1e-6;

  /** Two decimals that share so many digits are equal. */
  private static final int EQUAL_DIGITS = 15;

  /** A side that shares so many digits with the other may be its value, as the host rounded it. */
  private static final int HOST_DIGITS = 11;

  /** For a comparison with this exact difference. */
  Optional<Integer> ofExact(IExpr comparison, IExpr difference) {
    Estimate estimate = Estimation.value(difference);
    return estimate.isGoodTo(SURE_SIGN) && estimate.im() == 0
        ? sign(comparison, estimate.re(), 0)
        : certain(comparison, difference);
  }

  private Optional<Integer> certain(IExpr comparison, IExpr difference) {
    return opinion
        .certain(difference)
        .flatMap(ball -> sign(comparison, ball.realSign(), ball.imaginarySign()));
  }

  /** The sign of the difference; empty where the host's tolerance is to decide. */
  Optional<Integer> inDecimals(IExpr comparison) {
    Estimate estimate = Estimation.value(Comparisons.difference(comparison));
    boolean isClear =
        Comparisons.isInequality(comparison)
            ? estimate.isGoodTo(SURE_SIGN) && estimate.size() > 0
            : estimate.isGoodTo(APART) && estimate.size() > APART;
    // Conjugate terms leave an imaginary part that is only noise.
    boolean mayBeReal = estimate.im() != 0 && Math.abs(estimate.im()) <= 4 * estimate.error();
    if (isClear && !mayBeReal) {
      return sign(comparison, estimate.re(), estimate.im());
    }
    if (!isSuspect && estimate.isInRange()) {
      return Optional.empty();
    }
    Optional<Integer> steady =
        Comparisons.isInequality(comparison) ? steady(comparison) : Optional.empty();
    return steady.or(() -> bySides(comparison, estimate.isInRange()));
  }

  /**
   * The sign, unless it rests on the last digits of a computed decimal. The sides cannot tell that,
   * for the host has made p(x) &gt; −1 of 1 + p(x) &gt; 0.
   */
  private Optional<Integer> steady(IExpr inequality) {
    IExpr difference = Comparisons.difference(inequality);
    int places = HOST_DIGITS + furtherDigits();
    Rational nudge = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(places));
    List<IExpr> variants = new ArrayList<>(List.of(difference));
    for (IExpr decimal : Expressions.parts(difference, DifferenceSigns::isComputed)) {
      for (Rational factor : List.of(Rational.ONE.add(nudge), Rational.ONE.subtract(nudge))) {
        IExpr nudged = Expressions.times(Expressions.number(factor), decimal);
        variants.add(Expressions.substitute(difference, Map.of(decimal, nudged)));
      }
    }
    List<Optional<Integer>> signs =
        variants.stream().map(variant -> asTyped(inequality, variant)).distinct().toList();
    return signs.size() == 1 ? signs.get(0) : Optional.empty();
  }

  /** A fraction shows at once that it is 0, where digits take long to make that likely. */
  private Optional<Integer> asTyped(IExpr inequality, IExpr difference) {
    IExpr exact = LateRounding.asTyped(difference);
    if (!LostDigits.isCheapIfExact(difference)) {
      return certain(inequality, exact);
    }
    EvalEngine engine = opinion.engine();
    IExpr worked =
        Engines.quietly(engine, () -> Engines.exactly(engine, () -> engine.evaluate(exact)));
    return worked.isRational() ? ofExact(inequality, worked) : certain(inequality, exact);
  }

  /** Whether it is a decimal with more digits than anyone types. */
  private static boolean isComputed(IExpr part) {
    return part instanceof INum x
        && Double.isFinite(x.doubleValue())
        && BigDecimal.valueOf(x.doubleValue()).stripTrailingZeros().precision() > HOST_DIGITS;
  }

  private int furtherDigits() {
    return opinion.accuracy().wanted() - Accuracy.MACHINE.wanted();
  }

  private Optional<Integer> bySides(IExpr comparison, boolean isInRange) {
    Precision precision = new Precision(opinion.accuracy().wanted());
    List<Apcomplex> sides =
        Expressions.arguments(LateRounding.asTyped(comparison)).stream()
            .flatMap(side -> opinion.certain(side).stream())
            .map(ball -> ball.toApcomplex(precision.digits()))
            .toList();
    if (sides.size() < 2) {
      return Optional.empty();
    }
    Apcomplex gap = precision.subtract(sides.get(0), sides.get(1));
    IntPredicate share =
        digits ->
            Precision.isZero(gap)
                || (!Precision.isZero(sides.get(1))
                    && Precision.isNegligible(gap, sides.get(1), digits));
    if (share.test(EQUAL_DIGITS + furtherDigits())) {
      return Optional.of(0);
    }
    // The host takes anything tiny for equal to 0, and a root from FindRoot relies on that.
    boolean isHosts =
        isInRange
            && (share.test(HOST_DIGITS + furtherDigits()) || !Comparisons.isInequality(comparison));
    return isHosts ? Optional.empty() : sign(comparison, gap.real().signum(), gap.imag().signum());
  }

  /** Of a difference. One that is not real has none, but it does settle an equation. */
  private static Optional<Integer> sign(IExpr comparison, double re, double im) {
    if (im != 0) {
      return Comparisons.isInequality(comparison) ? Optional.empty() : Optional.of(1);
    }
    return Optional.of((int) Math.signum(re));
  }
}
