package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.asymptotics.Coefficients;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Symja's expressions as the coefficients of expansions. */
final class Constants implements Coefficients<IExpr> {
  /** At an integer up to this, a value of PolyGamma reads better as ζ less a fraction. */
  private static final int SMALL_INTEGER = 50;

  private final EvalEngine engine;
  private final Samples samples;
  private final HalfTurns halfTurns;
  private final Cotangents cotangents;

  Constants(Reading reading, EvalEngine engine) {
    this(new Cotangents(new Samples(Optional.empty(), reading, engine)));
  }

  private Constants(Cotangents cotangents) {
    this.cotangents = cotangents;
    samples = cotangents.samples();
    engine = samples.engine();
    halfTurns = new HalfTurns(samples.reading(), engine);
  }

  /** The constants that may also hold the root of this sum. */
  Constants overRoots(RootSum sum) {
    if (samples.roots().isPresent()) {
      throw NoExpansionException.because("one RootSum holds another");
    }
    return new Constants(cotangents.with(new Samples(Optional.of(sum), samples.reading(), engine)));
  }

  private IExpr call(IExpr head, IExpr... arguments) {
    return engine.evaluate(Expressions.call(head, arguments));
  }

  @Override
  public IExpr of(Rational value) {
    return Expressions.number(value);
  }

  @Override
  public IExpr pi() {
    return S.Pi;
  }

  @Override
  public IExpr imaginaryUnit() {
    return F.CI;
  }

  @Override
  public IExpr add(IExpr a, IExpr b) {
    return call(S.Plus, a, b);
  }

  @Override
  public IExpr multiply(IExpr a, IExpr b) {
    if (a.isOne() || b.isOne()) {
      return a.isOne() ? b : a;
    }
    // Multiplied out, like terms collect; left nested, a coefficient doubles with each order.
    return a.isPlus() || b.isPlus()
        ? engine.evaluate(Expressions.plus(distributed(a, b)))
        : call(S.Times, a, b);
  }

  private static List<IExpr> distributed(IExpr a, IExpr b) {
    List<IExpr> terms = new ArrayList<>();
    for (IExpr left : Expressions.operands(a, S.Plus)) {
      Expressions.operands(b, S.Plus).forEach(right -> terms.add(Expressions.times(left, right)));
    }
    return terms;
  }

  @Override
  public IExpr inverse(IExpr a) {
    cotangents.requireSteady(a);
    return call(S.Power, a, F.CN1);
  }

  /** Term by term, so that the logarithms among them come out as factors. */
  @Override
  public IExpr exp(IExpr a) {
    return Expressions.operands(call(S.Expand, a), S.Plus).stream()
        .map(halfTurns::exp)
        .reduce(F.C1, this::multiply);
  }

  /** In real terms where that is plain, so that conjugates add up to a real form. */
  @Override
  public IExpr log(IExpr a) {
    IExpr z = NormalForms.of(a, engine);
    // Symja writes the logarithm of the golden ratio as ArcCsch[2], and has no way back.
    IExpr golden =
        Expressions.plus(F.C1D2, Expressions.times(F.C1D2, Expressions.power(F.C5, F.C1D2)));
    IExpr plain =
        Expressions.substitute(
            call(S.Log, z), Map.of(Expressions.call(S.ArcCsch, F.C2), call(S.Log, golden)));
    if (!Expressions.contains(z, IExpr::isComplex)
        || Expressions.contains(z, Predicates::isVariable)) {
      return plain;
    }
    IExpr conjugate = Expressions.withConjugateNumbers(z);
    IExpr norm = call(S.Expand, multiply(z, engine.evaluate(conjugate)));
    IExpr parted =
        add(multiply(F.C1D2, call(S.Log, norm)), multiply(F.CI, call(S.Arg, call(S.Expand, z))));
    boolean plainer = !Expressions.contains(parted, Predicate.isEqual(S.Arg));
    return plainer && isZero(Expressions.minus(parted, plain)) ? parted : plain;
  }

  @Override
  public IExpr sinh(IExpr a) {
    return call(S.Sinh, call(S.Expand, a));
  }

  @Override
  public IExpr cosh(IExpr a) {
    return call(S.Cosh, call(S.Expand, a));
  }

  @Override
  public IExpr gamma(IExpr a) {
    return call(S.Gamma, a);
  }

  @Override
  public IExpr logGamma(IExpr a) {
    return call(S.LogGamma, a);
  }

  @Override
  public IExpr polyGamma(int order, IExpr a) {
    int point = a.isInteger() ? a.toIntDefault() : 0;
    if (order == 0 || point < 1 || point > SMALL_INTEGER) {
      return call(S.PolyGamma, F.ZZ(order), a);
    }
    IExpr s = F.ZZ(order + 1);
    IExpr tail = Expressions.minus(call(S.Zeta, s), call(S.HarmonicNumber, F.ZZ(point - 1), s));
    return call(S.Times, order % 2 == 0 ? F.CN1 : F.C1, F.ZZ(Integers.factorial(order)), tail);
  }

  @Override
  public IExpr lerch(IExpr z, int order, IExpr a) {
    return call(S.LerchPhi, z, F.ZZ(order), a);
  }

  @Override
  public boolean isZero(IExpr a) {
    return samples.isZero(a);
  }

  @Override
  public boolean isPlainZero(IExpr a) {
    return a.isRational() && a.isZero();
  }

  @Override
  public Optional<Rational> asRational(IExpr a) {
    return Expressions.rational(NormalForms.of(a, engine));
  }

  @Override
  public int realSign(IExpr a) {
    return samples.realSign(a);
  }

  @Override
  public boolean isReal(IExpr a) {
    return samples.isReal(a);
  }

  @Override
  public boolean isNegative(IExpr a) {
    return samples.negatives(a).contains(true);
  }

  @Override
  public Optional<IExpr> steadyCotangent(int order, IExpr slope, IExpr offset) {
    return cotangents.steady(order, slope, offset);
  }

  @Override
  public IExpr oscillation(int order, IExpr slope, IExpr offset) {
    return cotangents.unknown(order, slope, offset);
  }

  @Override
  public boolean isWholeTurns(IExpr a, Scale scale) {
    boolean integer =
        samples.reading().alongIntegers() && scale.logPower() == 0 && scale.power().isInteger();
    return integer
        && Expressions.contains(a, IExpr::isComplex)
        && NormalForms.isInteger(
            Expressions.times(a, Expressions.power(Expressions.times(F.C2, S.Pi, F.CI), -1)),
            engine);
  }

  /** The constant as an answer: finite, free of the unknown oscillations, and short. */
  IExpr answer(IExpr a) {
    IExpr steady = cotangents.cancelled(a);
    samples.requireFinite(steady);
    return Polish.of(halfTurns.reduced(steady), engine);
  }
}
