package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Moduli;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Spells the Lerch values in a form: in Log, ArcTan, ArcTanh and PolyLog where those serve.
 *
 * @param ofWaves whether the term was in sines and cosines, so that each value has its conjugate
 * @param ofSeries whether the range is infinite, so that no ratio lies outside the unit circle
 */
public record LerchForms(boolean ofWaves, boolean ofSeries, Knowledge knowledge) {
  /** A start p/q costs q logarithms. */
  private static final BigInteger MAX_DENOMINATOR = BigInteger.valueOf(24);

  /** What a form in logarithms may cost, in leaves. */
  private static final int MAX_GROWTH = 100;

  /** The form with neither inert values nor phasors in it, evaluated. */
  public IExpr of(IExpr given) {
    if (!Expressions.contains(given, Lerch::isLerch)) {
      return ofWaves ? collected(given) : knowledge.evaluate(given);
    }
    IExpr form = rewritten(given, any -> true, Lerch::inert);
    FourierSeries fourier = new FourierSeries(hasJumps(form), knowledge);
    for (int order : ofSeries ? orders(form) : Set.<Integer>of()) {
      Predicate<Lerch> isReflected = value -> value.order() == order && isReflected(value);
      IExpr reflected = rewritten(form, isReflected, fourier::reflected);
      form = values(collected(reflected)).noneMatch(isReflected) ? reflected : form;
    }
    IExpr plain = plain(form);
    if (!ofSeries || values(form).noneMatch(LerchForms::takesMoreLogarithms)) {
      return fourier.finished(plain, given);
    }
    IExpr spelled = rewritten(form, LerchForms::takesMoreLogarithms, this::inLogarithms);
    IExpr elementary = plain(spelled);
    boolean isShort = elementary.leafCount() <= plain.leafCount() + MAX_GROWTH;
    return fourier.finished(isShort ? elementary : plain, given);
  }

  /** Whether the terms fall like 1/k on the unit circle: the weights at one angle do not cancel. */
  private boolean hasJumps(IExpr form) {
    Predicate<Lerch> isHarmonic = value -> value.order() == 1 && value.radius().isOne();
    if (!ofSeries || values(form).noneMatch(isHarmonic)) {
      return false;
    }
    IExpr alike = rewritten(form, isHarmonic, value -> value.from(F.C1).inert());
    return values(collected(alike)).anyMatch(isHarmonic);
  }

  private IExpr plain(IExpr form) {
    Set<Lerch> present = values(form).collect(Collectors.toSet());
    IExpr spelled = rewritten(form, any -> true, value -> plain(value, present));
    return Logarithms.joined(collected(spelled), knowledge);
  }

  private IExpr collected(IExpr form) {
    return ofWaves
        ? Phasors.asWaves(form, knowledge)
        : Combination.collected(Phasors.asExponentials(form), knowledge);
  }

  private Stream<Lerch> values(IExpr form) {
    return Expressions.parts(form, Lerch::isLerch).stream()
        .flatMap(part -> Lerch.of(part, knowledge).stream());
  }

  private Set<Integer> orders(IExpr form) {
    return values(form)
        .filter(LerchForms::isReflected)
        .map(Lerch::order)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A plain logarithm is split into its real and imaginary parts instead. */
  private static boolean isReflected(Lerch value) {
    return value.radius().isOne() && !(value.order() == 1 && value.start().isOne());
  }

  private IExpr rewritten(IExpr form, Predicate<Lerch> wanted, Function<Lerch, IExpr> spelling) {
    return Expressions.rewrite(
        form, part -> Lerch.of(part, knowledge).filter(wanted).map(spelling));
  }

  private static boolean takesMoreLogarithms(Lerch value) {
    return value.order() == 1
        && value
            .fraction()
            .map(Rational::denominator)
            .filter(q -> q.compareTo(MAX_DENOMINATOR) <= 0)
            .filter(q -> q.intValue() > (value.angle().isStraight() ? 2 : 1))
            .isPresent();
  }

  /** A spelling that holds for every ratio, and takes no more than two functions. */
  private IExpr plain(Lerch value, Set<Lerch> present) {
    IExpr order = F.ZZ(value.order());
    if (value.start().isOne()) {
      return value.order() == 1 && ofWaves && isInDisc(value)
          ? inLogarithms(value)
          : Expressions.times(
              value.power(-1),
              inParts(value, present, (z, a) -> Expressions.call(S.PolyLog, order, z)));
    }
    if (value.start().equals(F.C1D2) && value.angle().isStraight()) {
      boolean negative = value.angle().halfTurns().signum() != 0;
      IExpr y = RealForms.anyRoot(value.radius(), 2, knowledge);
      IExpr scale = Expressions.power(y, -1);
      if (value.order() == 1) {
        return Expressions.times(F.C2, scale, Expressions.call(negative ? S.ArcTan : S.ArcTanh, y));
      }
      if (!negative) {
        IExpr odd =
            Expressions.minus(
                Expressions.call(S.PolyLog, order, y),
                Expressions.call(S.PolyLog, order, Expressions.times(F.CN1, y)));
        return Expressions.times(Expressions.power(F.C2, value.order() - 1), scale, odd);
      }
    }
    IExpr head = suitsLerchPhi(value.start()) ? S.LerchPhi : S.HurwitzLerchPhi;
    return inParts(value, present, (z, a) -> Expressions.call(head, z, order, a));
  }

  /**
   * HurwitzLerchPhi is always the plain series. Left of the imaginary axis, the host's LerchPhi
   * skips a pole and takes |k + a|, and at an integer it turns back into the sum that it came from.
   * A parameter counts as positive only in a series, which has no value at a negative integer.
   */
  private boolean suitsLerchPhi(IExpr start) {
    if (!Expressions.contains(start, Predicates::isVariable)) {
      return !start.isInteger() && knowledge.value(start).filter(a -> a.realSign() > 0).isPresent();
    }
    List<IExpr> parametric =
        Expressions.operands(start, S.Plus).stream()
            .filter(term -> Expressions.contains(term, this::isParameter))
            .toList();
    boolean looksPositive =
        !parametric.isEmpty()
            && parametric.stream().noneMatch(Angle::looksNegative)
            && !Expressions.contains(start, IExpr::isComplex);
    return knowledge.isPositive(start) || (ofSeries && looksPositive);
  }

  private boolean isParameter(IExpr part) {
    return Predicates.isVariable(part) && !knowledge.quantities().isBound(part);
  }

  /** The function of the ratio and the start. A number shares its Re and Im with its conjugate. */
  private IExpr inParts(Lerch value, Set<Lerch> present, BinaryOperator<IExpr> f) {
    IExpr whole = f.apply(value.ratio(knowledge), value.start());
    Lerch conjugate = value.conjugate(knowledge).from(mirrored(value.start()));
    boolean isNumber =
        Stream.of(
                value.radius(),
                value.angle().rest(),
                Expressions.plus(value.start(), conjugate.start()),
                Expressions.times(F.CI, Expressions.minus(value.start(), conjugate.start())))
            .allMatch(this::isReal);
    if (!ofSeries || !isNumber || conjugate.equals(value) || !present.contains(conjugate)) {
      return whole;
    }
    boolean isLower =
        value.angle().isStraight()
            ? Angle.looksNegative(knowledge.call(S.Im, value.start()))
            : value.angle().isClockwise();
    IExpr upper = isLower ? f.apply(conjugate.ratio(knowledge), conjugate.start()) : whole;
    return Expressions.plus(
        Expressions.call(S.Re, upper),
        Expressions.times(isLower ? F.CNI : F.CI, Expressions.call(S.Im, upper)));
  }

  private IExpr mirrored(IExpr number) {
    return knowledge.expand(Expressions.withConjugateNumbers(number));
  }

  private boolean isReal(IExpr expr) {
    return knowledge.value(expr).filter(z -> z.imaginarySign() == 0).isPresent();
  }

  private boolean isInDisc(Lerch value) {
    return ofSeries
        || (isReal(value.angle().rest())
            && !new Moduli(knowledge).ofLogarithm(value.radius()).contains(1));
  }

  /** Φ(z, 1, p/q) = −Σ y^−p·log(1 − y) over the q-th roots y of z, for z in the unit disc. */
  private IExpr inLogarithms(Lerch value) {
    Rational start = value.fraction().orElseThrow();
    int p = start.numerator().intValueExact();
    int q = start.denominator().intValueExact();
    IExpr t = RealForms.anyRoot(value.radius(), q, knowledge);
    List<IExpr> terms = new ArrayList<>();
    for (int j = 0; j < q; j++) {
      Angle alpha =
          value.angle().turned(Rational.of(2L * j)).times(F.QQ(1, q), knowledge).reduced();
      IExpr turn = Phasors.of(Expressions.times(F.ZZ(-p), alpha.written()));
      IExpr weight = Expressions.times(F.CN1, Expressions.power(t, -p), turn);
      if (ofWaves || value.angle().isStraight()) {
        terms.add(Expressions.times(weight, splitLogarithm(t, alpha)));
      } else {
        IExpr y = Phasors.asExponentials(Expressions.times(t, Phasors.of(alpha.written())));
        terms.add(Expressions.times(weight, Expressions.call(S.Log, Expressions.minus(F.C1, y))));
      }
    }
    IExpr sum = Expressions.plus(terms);
    return !ofWaves && value.angle().isStraight() ? Phasors.asWaves(sum, knowledge) : sum;
  }

  /** log(1 − t·e^(iα)) = log(1 − 2t·cos α + t²)/2 − i·arctan(t·sin α/(1 − t·cos α)). */
  private IExpr splitLogarithm(IExpr t, Angle given) {
    boolean clockwise = given.isClockwise();
    Angle alpha = clockwise ? given.times(F.CN1, knowledge).reduced() : given;
    IExpr re = knowledge.call(S.Times, t, Expressions.call(S.Cos, alpha.written()));
    IExpr gap = Expressions.minus(F.C1, re);
    if (alpha.isStraight()) {
      return Expressions.call(S.Log, gap);
    }
    IExpr norm = Expressions.plus(F.C1, Expressions.times(F.CN2, re), Expressions.power(t, 2));
    IExpr im = Expressions.times(t, Expressions.call(S.Sin, alpha.written()));
    IExpr tangent = knowledge.call(S.Times, im, Expressions.power(gap, -1));
    IExpr argument =
        t.isOne()
            ? sawtooth(alpha)
            : Expressions.call(
                S.ArcTan, alpha.isRational() ? Combination.normal(tangent, knowledge) : tangent);
    return Expressions.plus(
        Expressions.times(F.C1D2, Expressions.call(S.Log, knowledge.expand(norm))),
        Expressions.times(clockwise ? F.CI : F.CNI, argument));
  }

  /**
   * (π − α)/2 on the first turn. Where it jumps, ArcTan[Cot[α/2]] has no value, and no wrong one. A
   * multiple of π jumps at plain decimals, which would miss that pole by their rounding.
   */
  private IExpr sawtooth(Angle alpha) {
    FourierSeries fourier = new FourierSeries(true, knowledge);
    if (fourier.withinOneTurn(alpha).isPresent()
        || Expressions.contains(alpha.rest(), Predicate.isEqual(S.Pi))) {
      return Expressions.times(F.C1D2, Expressions.minus(S.Pi, fourier.turned(alpha)));
    }
    IExpr half = knowledge.evaluate(alpha.times(F.C1D2, knowledge).written());
    return Expressions.call(S.ArcTan, Expressions.call(S.Cot, half));
  }
}
