package org.discreteresidues.symja.tidy;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Real forms for sums of powers with conjugate bases and integer exponents: waves for complex
 * bases, and Fibonacci numbers for powers of the golden ratio.
 */
public record ConjugatePowers(Knowledge knowledge) {
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

  /** The evaluated form without i or √5, if it can do without. */
  public IExpr of(IExpr form) {
    if (Expressions.contains(form, part -> isPower(part) && isComplex(part))) {
      IExpr waves = Phasors.asWaves(Expressions.rewrite(form, this::inPhasors), knowledge);
      return isComplex(waves) ? form : waves;
    }
    if (Expressions.contains(form, part -> isPower(part) && isGolden(part.base()))) {
      IExpr numbers =
          new FibonacciForms(knowledge).of(Expressions.rewrite(form, this::inGoldenRatio));
      return isGolden(numbers) ? form : numbers;
    }
    return form;
  }

  /**
   * The same for a form whose exponents may be anything, if its only complex powers are those of e.
   */
  public IExpr ofExponentials(IExpr form) {
    boolean hasOtherPowers =
        Expressions.contains(
            form, part -> isPower(part) && isComplex(part) && !part.base().equals(S.E));
    return hasOtherPowers || isGolden(form) ? form : of(form);
  }

  private static boolean isPower(IExpr part) {
    return part.isPower() && !part.exponent().isNumber();
  }

  private static boolean isComplex(IExpr expr) {
    return Expressions.contains(expr, part -> part.isComplex() || isRootOfUnity(part));
  }

  private static boolean isRootOfUnity(IExpr part) {
    return part.isPower()
        && part.base().isMinusOne()
        && Expressions.contains(part.exponent(), IExpr::isFraction);
  }

  private static boolean isGolden(IExpr expr) {
    return Expressions.contains(
        expr,
        part ->
            part.equals(S.GoldenRatio)
                || (part.isPower() && part.base().equals(F.C5) && part.exponent().isFraction()));
  }

  private Optional<IExpr> inPhasors(IExpr part) {
    if (!part.isPower() || !isComplex(part)) {
      return Optional.empty();
    }
    if (part.base().isMinusOne()) {
      return Optional.of(Phasors.of(Expressions.times(S.Pi, part.exponent())));
    }
    if (part.base().equals(S.E)) {
      IExpr z = cartesian(part.exponent());
      return Optional.of(
          Expressions.times(Expressions.power(S.E, realPart(z)), Phasors.of(imaginaryPart(z))));
    }
    return isPower(part) ? angle(part.base()).map(angle -> polar(part, angle)) : Optional.empty();
  }

  /** b^e is (b·e^(−iθ))^e·e^(iθe), whatever θ is. */
  private IExpr polar(IExpr power, IExpr angle) {
    IExpr turnedBack =
        Expressions.times(
            Expressions.rewrite(power.base(), this::inPhasors),
            Phasors.of(Expressions.times(F.CN1, angle)));
    IExpr radius =
        Expressions.contains(angle, Predicate.isEqual(S.ArcTan))
            ? knowledge.call(S.Sqrt, norm(power.base()))
            : Phasors.asWaves(turnedBack, knowledge);
    IExpr size = Expressions.power(radius, power.exponent());
    return Expressions.times(
        knowledge.isPositive(radius) ? knowledge.call(S.PowerExpand, size) : size,
        Phasors.of(knowledge.expand(Expressions.times(angle, power.exponent()))));
  }

  private IExpr cartesian(IExpr z) {
    return knowledge.expand(Phasors.asWaves(Expressions.rewrite(z, this::inPhasors), knowledge));
  }

  /** The terms without i of an expanded expression. */
  private IExpr realPart(IExpr z) {
    return knowledge.expand(
        Expressions.rewrite(z, c -> Optional.of(c).filter(IExpr::isComplex).map(IExpr::re)));
  }

  private IExpr imaginaryPart(IExpr z) {
    return knowledge.expand(Expressions.times(F.CNI, Expressions.minus(z, realPart(z))));
  }

  private IExpr norm(IExpr constant) {
    IExpr z = cartesian(constant);
    return knowledge.expand(Expressions.times(z, Expressions.withConjugateNumbers(z)));
  }

  /**
   * The argument of a number. For 1 + e^(iθ) and its like, half the angle between it and its
   * conjugate.
   */
  private Optional<IExpr> angle(IExpr base) {
    if (!Expressions.contains(base, part -> part.equals(S.E) || Predicates.isVariable(part))) {
      IExpr z = cartesian(base);
      IExpr re = realPart(z);
      IExpr im = imaginaryPart(z);
      if (re.isZero()) {
        return Optional.of(Expressions.times(knowledge.isPositive(im) ? F.C1D2 : F.CN1D2, S.Pi));
      }
      IExpr acute =
          knowledge.call(
              S.ArcTan,
              Combination.canonical(Expressions.times(im, Expressions.power(re, -1)), knowledge));
      IExpr halfTurn = Expressions.times(knowledge.isPositive(im) ? F.C1 : F.CN1, S.Pi);
      return Optional.of(
          knowledge.isPositive(re) ? acute : knowledge.call(S.Plus, acute, halfTurn));
    }
    IExpr quotient =
        Combination.canonical(
            Expressions.times(base, Expressions.power(Expressions.withConjugateNumbers(base), -1)),
            knowledge);
    boolean isOpposite = quotient.isTimes() && quotient.first().isMinusOne();
    IExpr turn = isOpposite ? quotient.negate() : quotient;
    if (!turn.isPower() || !turn.base().equals(S.E)) {
      return Optional.empty();
    }
    IExpr half = knowledge.expand(Expressions.times(F.CNI, F.C1D2, turn.exponent()));
    IExpr quarter = Expressions.times(Angle.looksNegative(half) ? F.C1D2 : F.CN1D2, S.Pi);
    return Optional.of(isOpposite ? knowledge.call(S.Plus, half, quarter) : half);
  }

  private Optional<IExpr> inGoldenRatio(IExpr part) {
    if (part.isPower() && part.base().equals(F.C5) && part.exponent().isFraction()) {
      IExpr root = Expressions.minus(Expressions.times(F.C2, S.GoldenRatio), F.C1);
      return Optional.of(Expressions.power(root, knowledge.call(S.Times, F.C2, part.exponent())));
    }
    if (!isPower(part) || !isGolden(part.base()) || !Shape.of(part.base()).isKnownConstant()) {
      return Optional.empty();
    }
    IExpr base = Expressions.rewrite(part.base(), this::inGoldenRatio);
    IExpr conjugate =
        Expressions.substitute(base, Map.of(S.GoldenRatio, Expressions.minus(F.C1, S.GoldenRatio)));
    // If the base is c·φ^j, it is ±φ^(2j) times its conjugate.
    double ratio =
        Math.abs(knowledge.evaluate(base).evalf() / knowledge.evaluate(conjugate).evalf());
    IExpr j = F.ZZ(Math.round(Math.log(ratio) / (2 * Math.log(GOLDEN))));
    IExpr c =
        Combination.canonical(
            Expressions.times(base, Expressions.power(S.GoldenRatio, j.negate())), knowledge);
    return Optional.of(
        c.isRational()
            ? Expressions.times(
                Expressions.power(c, part.exponent()),
                Expressions.power(S.GoldenRatio, Expressions.times(j, part.exponent())))
            : part);
  }
}
