package org.discreteresidues.symja.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Moduli;
import org.discreteresidues.symja.limits.Tails;
import org.discreteresidues.symja.terms.Linear;
import org.discreteresidues.symja.tidy.Angle;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The tests of the ratio, of Gauss, Bertrand and Dirichlet, on the parts of an expansion. */
record PartTests(ISymbol k, Knowledge knowledge) {
  private static final Scale HARMONIC = new Scale(Rational.of(-1), -1);
  private static final Scale CONSTANT = Scale.ONE;

  /** True, False, or a condition on the parameters; empty if the expansion is too short to tell. */
  Optional<IExpr> of(List<Tails.Part> parts) {
    List<IExpr> regions = parts.stream().flatMap(part -> ofPart(part, parts).stream()).toList();
    // What is known only by a bound may hide a part that makes up for another.
    return regions.size() < parts.size()
        ? Optional.empty()
        : Optional.of(
            knowledge.evaluate(
                Expressions.call(
                    S.And,
                    regions.stream()
                        .flatMap(region -> Expressions.operands(region, S.And).stream())
                        .distinct()
                        .toList())));
  }

  boolean isSharp(Tails.Part part) {
    return !part.scales().isEmpty();
  }

  private Optional<IExpr> ofPart(Tails.Part part, List<Tails.Part> all) {
    IExpr region = region(part, all);
    if (!isSharp(part)) {
      return Optional.of(region).filter(known -> known.isTrue() && isAbsolute(part));
    }
    // The signs of the error are not known, so conditional convergence must not rest on them.
    boolean isConditional = !region.isFalse() && isOnCircle(part) && !isAbsolute(part);
    return isConditional && hasLargeError(part) ? Optional.empty() : Optional.of(region);
  }

  /** Whether the error is less than one power of k below the leading term. */
  private static boolean hasLargeError(Tails.Part part) {
    Rational oneBelow = part.leading().power().subtract(Rational.ONE);
    return part.error().filter(error -> error.power().compareTo(oneBelow) > 0).isPresent();
  }

  private boolean isOnCircle(Tails.Part part) {
    return part.faster() == 0 && part.slower() == 0 && size(part).contains(0);
  }

  private Set<Integer> size(Tails.Part part) {
    return new Moduli(knowledge).ofLogarithm(part.ratio());
  }

  private boolean isAbsolute(Tails.Part part) {
    return !isOnCircle(part) || isBelow(part, HARMONIC).isTrue();
  }

  boolean tendsToZero(Tails.Part part) {
    if (isOnCircle(part)) {
      return isBelow(part, CONSTANT).isTrue();
    }
    return region(part, List.of()).isTrue();
  }

  private IExpr region(Tails.Part part, List<Tails.Part> all) {
    if (part.faster() != 0) {
      return part.faster() < 0 ? S.True : isZero(part.ratio());
    }
    IExpr atOne = convergesAtOne(part);
    IExpr vanishes = isBelow(part, CONSTANT);
    IExpr z = part.ratio();
    Optional<IExpr> angle = angle(z);
    if (angle.isEmpty()) {
      return ofRatio(z, isNotOne(z), atOne, vanishes);
    }
    IExpr back = Expressions.power(S.E, knowledge.expand(Expressions.times(F.CNI, angle.get())));
    IExpr modulus = knowledge.call(S.Times, z, back);
    IExpr mirrored = knowledge.call(S.Times, modulus, back);
    Optional<Tails.Part> partner =
        all.stream()
            .filter(other -> knowledge.seemsToBeZero(Expressions.minus(other.ratio(), mirrored)))
            .findFirst();
    if (partner.isEmpty()) {
      return ofRatio(z, isNotOne(z), atOne, vanishes);
    }
    return ofWave(
        modulus,
        angle.get(),
        atOne,
        vanishes,
        isSine(part, partner.get(), resonances(modulus, angle.get())));
  }

  /** With the ratio 1. The slow turns of k^(it) make the series of 1/(k·log k) converge. */
  private IExpr convergesAtOne(Tails.Part part) {
    IExpr absolute = isBelow(part, HARMONIC);
    IExpr power = knowledge.call(S.Plus, part.shift(), Expressions.number(part.leading().power()));
    if (part.leading().logPower() != -1
        || part.slower() != 0
        || absolute.isTrue()
        || knowledge.isReal(power)) {
      return absolute;
    }
    IExpr isAtMostHarmonic = isBelow(part, new Scale(Rational.of(-1), 0));
    return knowledge.call(
        S.And,
        isAtMostHarmonic,
        Expressions.call(S.Unequal, knowledge.expand(power.negate()), F.C1));
  }

  /** The θ of the factors e^(iθ), if it holds a symbol. */
  private Optional<IExpr> angle(IExpr z) {
    List<IExpr> angles =
        Expressions.operands(z, S.Times).stream()
            .filter(f -> f.isPower() && f.base().equals(S.E))
            .flatMap(
                f ->
                    Expressions.operands(
                        knowledge.expand(Expressions.times(F.CNI, f.exponent())), S.Plus)
                        .stream())
            .filter(angle -> !Expressions.contains(angle, IExpr::isComplex))
            .toList();
    return Optional.of(knowledge.evaluate(Expressions.plus(angles)))
        .filter(angle -> Expressions.contains(angle, Predicates::isVariable));
  }

  /** The condition for a ratio to be 0. */
  private IExpr isZero(IExpr z) {
    List<IExpr> ways = new ArrayList<>();
    for (IExpr factor : Expressions.operands(z, S.Times)) {
      boolean mayVanish = !factor.isPower() || knowledge.isPositive(factor.exponent());
      IExpr base = factor.isPower() ? factor.base() : factor;
      if (mayVanish && Expressions.contains(base, Predicates::isVariable)) {
        ways.add(Expressions.call(S.Equal, base, F.C0));
      }
    }
    return knowledge.evaluate(Expressions.call(S.Or, ways));
  }

  private IExpr isNotOne(IExpr z) {
    if (Expressions.contains(z, Predicates::isVariable)) {
      return knowledge.call(S.Unequal, z, F.C1);
    }
    return knowledge.seemsToBeZero(Expressions.plus(z, F.CN1)) ? S.False : S.True;
  }

  /** A wave brings e^(iθ) and e^(−iθ), so its angle is taken to be real. */
  private IExpr ofWave(IExpr modulus, IExpr angle, IExpr atOne, IExpr vanishes, boolean isSine) {
    IExpr plain = Angle.looksNegative(angle) ? knowledge.expand(angle.negate()) : angle;
    IExpr turns =
        knowledge.call(S.Unequal, Expressions.times(modulus, Expressions.call(S.Cos, plain)), F.C1);
    IExpr region = ofRatio(modulus, isSine ? S.True : turns, atOne, vanishes);
    IExpr isReal =
        knowledge.isReal(plain)
            ? S.True
            : Expressions.call(S.Equal, Expressions.call(S.Im, plain), F.C0);
    return knowledge.call(S.And, isReal, region);
  }

  /**
   * Two neighbours and a far one among the values of a symbol at which the ratio is 1. If they are
   * not known, the one point is the generic one.
   */
  private List<Map<IExpr, IExpr>> resonances(IExpr modulus, IExpr angle) {
    ISymbol x =
        (ISymbol)
            Expressions.parts(angle, part -> part.isSymbol() && Predicates.isVariable(part))
                .stream()
                .findFirst()
                .orElse(k);
    Optional<IExpr> slope =
        Linear.of(angle, x, knowledge)
            .map(Linear::slope)
            .filter(s -> s.isRational() && !s.isZero());
    if (slope.isEmpty() || !(modulus.isOne() || modulus.isMinusOne())) {
      return List.of(Map.of());
    }
    IExpr atZero = Expressions.substitute(angle, Map.of(x, F.C0));
    return Stream.of(0, 2, 202)
        .map(
            halfTurns -> Expressions.times(F.ZZ(modulus.isOne() ? halfTurns : halfTurns + 1), S.Pi))
        .map(
            target ->
                Expressions.times(
                    Expressions.minus(target, atZero), Expressions.power(slope.get(), -1)))
        .map(value -> Map.<IExpr, IExpr>of(x, value))
        .toList();
  }

  /**
   * Whether two parts cancel where their ratios meet, as those of sin(kθ) do. Terms that converge
   * there by themselves need not.
   */
  private boolean isSine(Tails.Part part, Tails.Part partner, List<Map<IExpr, IExpr>> points) {
    if (!part.shift().equals(partner.shift()) || !part.scales().equals(partner.scales())) {
      return false;
    }
    Map<Scale, IExpr> divergent =
        part.shift().isZero() ? part.terms().tailMap(HARMONIC, true) : part.terms();
    return divergent.entrySet().stream()
        .map(
            term ->
                Expressions.plus(
                    term.getValue(), partner.terms().getOrDefault(term.getKey(), F.C0)))
        .flatMap(
            sum ->
                points.stream()
                    .map(point -> knowledge.evaluate(Expressions.substitute(sum, point))))
        .allMatch(knowledge::seemsToBeZero);
  }

  private IExpr ofRatio(IExpr z, IExpr isNotOne, IExpr atOne, IExpr vanishes) {
    Moduli moduli = new Moduli(knowledge);
    Set<Integer> size = moduli.ofLogarithm(z);
    IExpr onCircle =
        isNotOne.isTrue()
            ? vanishes
            : knowledge.call(S.Or, atOne, Expressions.call(S.And, isNotOne, vanishes));
    if (size.size() == 1) {
      return size.contains(0) ? onCircle : size.contains(-1) ? S.True : S.False;
    }
    IExpr inside = size.contains(-1) ? moduli.compared(z, S.Less) : S.False;
    if (onCircle.isFalse() || !size.contains(0)) {
      return inside;
    }
    IExpr closed = size.contains(1) ? moduli.compared(z, S.LessEqual) : S.True;
    return vanishes.isTrue()
        ? knowledge.call(S.And, closed, onCircle)
        : knowledge.call(
            S.Or, inside, Expressions.call(S.And, moduli.compared(z, S.Equal), onCircle));
  }

  /** Whether k^shift times the leading scale is smaller than a bound, in its order of growth. */
  private IExpr isBelow(Tails.Part part, Scale bound) {
    if (part.slower() != 0) {
      return part.slower() < 0 ? S.True : S.False;
    }
    Scale scale = part.leading();
    boolean isSmallerAtEqualPowers = scale.logPower() < bound.logPower();
    IExpr excess =
        knowledge.expand(
            Expressions.plus(
                part.shift(), Expressions.number(scale.power().subtract(bound.power()))));
    IExpr first = Expressions.operands(excess, S.Plus).get(0);
    IExpr gap = first.isRational() ? first.negate() : F.C0;
    IExpr rest = knowledge.call(S.Plus, excess, gap);
    IExpr real =
        knowledge.isReal(excess) || knowledge.isReal(rest) ? rest : knowledge.call(S.Re, rest);
    Set<Integer> signs = knowledge.signs(knowledge.expand(Expressions.minus(real, gap)));
    Predicate<Integer> isBelow = sign -> sign < 0 || (sign == 0 && isSmallerAtEqualPowers);
    if (signs.stream().allMatch(isBelow) || signs.stream().noneMatch(isBelow)) {
      return signs.stream().allMatch(isBelow) ? S.True : S.False;
    }
    return knowledge.call(isSmallerAtEqualPowers ? S.LessEqual : S.Less, real, gap);
  }
}
