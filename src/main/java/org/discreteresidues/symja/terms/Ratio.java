package org.discreteresidues.symja.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.discreteresidues.symja.tidy.Phasors;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The z of a factor z^k, in the user's own spelling: Π base^slope, times e^(i·wave) where the
 * factor comes from a sine or a cosine.
 *
 * @param slopes none of them 0
 */
public record Ratio(SortedMap<IExpr, IExpr> slopes, Angle wave) {
  static final Ratio ONE = new Ratio(new TreeMap<>(), Angle.ZERO);

  static Ratio ofPower(IExpr base, IExpr slope, Knowledge knowledge) {
    return new Ratio(new TreeMap<>(Map.of(base, slope)), Angle.ZERO).normal(knowledge);
  }

  static Ratio ofWave(Angle wave, Knowledge knowledge) {
    return new Ratio(new TreeMap<>(), wave).normal(knowledge);
  }

  Ratio times(Ratio other, Knowledge knowledge) {
    if (equals(ONE) || other.equals(ONE)) {
      return equals(ONE) ? other : this;
    }
    SortedMap<IExpr, IExpr> sum = new TreeMap<>(slopes);
    other.slopes.forEach((b, slope) -> sum.merge(b, slope, (s, t) -> knowledge.call(S.Plus, s, t)));
    return new Ratio(sum, wave.plus(other.wave, knowledge)).normal(knowledge);
  }

  Ratio pow(IExpr n, Knowledge knowledge) {
    SortedMap<IExpr, IExpr> scaled = new TreeMap<>(slopes);
    scaled.replaceAll((base, slope) -> knowledge.expand(Expressions.times(n, slope)));
    return new Ratio(scaled, wave.times(n, knowledge)).normal(knowledge);
  }

  /** Turns that add up to a sign become that sign, and powers of rational numbers one power. */
  private Ratio normal(Knowledge knowledge) {
    Polar polar = polar(knowledge);
    boolean straight = polar.angle.isStraight();
    // A wave takes in the turns of the powers beside it.
    SortedMap<IExpr, IExpr> kept =
        new TreeMap<>((straight || isWave()) ? polar.radius.slopes : slopes);
    kept.values().removeIf(IExpr::isZero);
    if (straight && polar.angle.halfTurns().signum() != 0) {
      kept.put(F.CN1, F.C1);
    }
    List<IExpr> rational =
        kept.keySet().stream().filter(b -> b.isRational() && slope(kept, b).isInteger()).toList();
    // Symja turns 100·(21/20)^k into 2^(2 − 2k)·5^(2 − k)·21^k. This undoes that.
    if (rational.size() > 1) {
      List<Rational> factors = new ArrayList<>();
      for (IExpr base : rational) {
        new Exponential(F.C1, base, slope(kept, base)).rationalRatio().ifPresent(factors::add);
        kept.remove(base);
      }
      IExpr joined = Expressions.number(RationalField.Q.product(factors));
      kept.merge(joined, F.C1, (s, t) -> knowledge.call(S.Plus, s, t));
      kept.remove(F.C1);
    }
    return new Ratio(kept, (isWave() && !straight) ? polar.angle : Angle.ZERO);
  }

  private static IExpr slope(Map<IExpr, IExpr> slopes, IExpr base) {
    return Objects.requireNonNull(slopes.get(base));
  }

  /**
   * z = radius·e^(i·angle). The radius keeps all that is not plainly a turn, and may be complex.
   */
  public record Polar(Ratio radius, Angle angle) {}

  public Polar polar(Knowledge knowledge) {
    SortedMap<IExpr, IExpr> others = new TreeMap<>();
    List<IExpr> angles = new ArrayList<>();
    slopes.forEach(
        (base, slope) -> {
          Optional<IExpr> argument = argument(base, knowledge);
          if (argument.isPresent()) {
            angles.add(Expressions.times(argument.get(), slope));
          } else if (base.equals(S.E)) {
            IExpr imaginary = imaginaryTerms(slope, knowledge);
            angles.add(Expressions.times(F.CNI, imaginary));
            others.put(base, knowledge.expand(Expressions.minus(slope, imaginary)));
          } else {
            others.put(base, slope);
          }
        });
    others.values().removeIf(IExpr::isZero);
    Angle angle =
        angles.isEmpty()
            ? wave
            : wave.plus(Angle.of(Expressions.plus(angles), knowledge), knowledge);
    return new Polar(new Ratio(others, Angle.ZERO), angle.reduced());
  }

  /** The principal argument of −1, of ±i, and of a power of −1. */
  private static Optional<IExpr> argument(IExpr base, Knowledge knowledge) {
    boolean isRoot = base.isPower() && base.base().isMinusOne() && base.exponent().isFraction();
    if (isRoot) {
      Angle angle = Angle.ZERO.turned(Expressions.rational(base.exponent()).orElseThrow());
      return Optional.of(angle.reduced().written());
    }
    boolean isUnit = List.<IExpr>of(F.CN1, F.CI, F.CNI).contains(base);
    return isUnit ? Optional.of(knowledge.call(S.Arg, base)) : Optional.empty();
  }

  private static IExpr imaginaryTerms(IExpr expanded, Knowledge knowledge) {
    List<IExpr> terms = new ArrayList<>();
    for (IExpr term : Expressions.operands(expanded, S.Plus)) {
      List<IExpr> factors = new ArrayList<>(Expressions.operands(term, S.Times));
      if (factors.get(0).isComplex()) {
        factors.set(0, Expressions.times(F.CI, factors.get(0).im()));
        terms.add(Expressions.times(factors));
      }
    }
    return knowledge.evaluate(Expressions.plus(terms));
  }

  boolean isWave() {
    return !wave.equals(Angle.ZERO);
  }

  /** z, with a phasor for the wave. */
  public IExpr value(Knowledge knowledge) {
    return knowledge.evaluate(LongNumbers.released(power(F.C1, knowledge)));
  }

  /** z^n for an integer n, with a phasor for the wave and its long numbers held; not evaluated. */
  IExpr power(IExpr n, Knowledge knowledge) {
    List<IExpr> factors = new ArrayList<>();
    slopes.forEach(
        (base, slope) -> {
          // As a power of x², the form has its limit at x = −1 whatever n is.
          if (Predicates.isVariable(base) && slope.isInteger() && Math.abs(slope.evalf()) > 1) {
            IExpr count = slope.isNegative() ? knowledge.expand(Expressions.times(F.CN1, n)) : n;
            factors.add(Expressions.power(Expressions.power(base, slope.abs()), count));
            return;
          }
          // Symja prints (−I)^n as −I^n, which reads back as another value.
          boolean turned = base.equals(F.CNI);
          IExpr exponent = knowledge.expand(Expressions.times(turned ? F.CN1 : F.C1, slope, n));
          factors.add(LongNumbers.call(S.Power, List.of(turned ? F.CI : base, exponent)));
        });
    if (isWave()) {
      factors.add(Phasors.of(Expressions.times(n, wave.written())));
    }
    return Expressions.times(factors);
  }
}
