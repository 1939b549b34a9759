package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.hyper.Axes;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Moduli;
import org.discreteresidues.symja.limits.Tails;
import org.discreteresidues.symja.terms.Linear;
import org.discreteresidues.symja.tidy.Angle;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Where a series converges, by the expansion of its term. Parameters are generic. */
public record Region(ISymbol k, Knowledge knowledge) {
  private static final Scale HARMONIC = new Scale(Rational.of(-1), -1);
  private static final Scale CONSTANT = Scale.ONE;

  /** True, False, or a condition on the parameters; empty if it is not known. */
  public Optional<IExpr> of(IExpr term) {
    Optional<IExpr> generic =
        Tails.ask(term, k, knowledge.engine(), this::ofParts)
            .or(() -> end(term).map(last -> S.True))
            .or(() -> byPairs(term))
            .or(() -> condensed(term));
    return generic.map(region -> knowledge.call(S.Or, endsAtIntegers(term), region));
  }

  /**
   * When the term ends because a parameter is known to be an integer, as the m of Binomial[m, k].
   */
  private IExpr endsAtIntegers(IExpr term) {
    List<IExpr> conditions = new ArrayList<>();
    for (IExpr factor : Expressions.operands(term, S.Times)) {
      IExpr call = Expressions.isNaturalPower(factor) ? factor.base() : factor;
      boolean mayEnd =
          (call.isAST(S.Binomial, 3) || call.isAST(S.Pochhammer, 3))
              && !Expressions.contains(call.first(), Predicate.isEqual(k))
              && Linear.of(call.second(), k, knowledge)
                  .filter(line -> line.slope().isPositive())
                  .isPresent();
      if (mayEnd) {
        conditions.add(
            isNatural(
                call.isAST(S.Binomial) ? call.first() : knowledge.expand(call.first().negate())));
      }
    }
    return Expressions.call(S.Or, conditions);
  }

  private IExpr isNatural(IExpr parameter) {
    Quantity value = knowledge.quantities().read(parameter, knowledge.facts());
    Condition isLarge = Condition.atMost(Quantity.ZERO, value);
    if (!value.isInteger() || !knowledge.facts().allows(isLarge)) {
      return S.False;
    }
    return knowledge.facts().implies(isLarge)
        ? S.True
        : Expressions.call(S.GreaterEqual, parameter, F.C0);
  }

  /** With (−1)^k deep inside it, a term that tends to 0 has the verdict of its sums by twos. */
  private Optional<IExpr> byPairs(IExpr term) {
    IExpr sign = Expressions.power(F.CN1, k);
    Predicate<IExpr> isParameter = part -> Expressions.isVariable(part) && !part.equals(k);
    if (!Expressions.contains(term, Predicate.isEqual(sign))
        || Expressions.contains(term, isParameter)) {
      return Optional.empty();
    }
    IExpr even =
        knowledge.evaluate(
            Expressions.substitute(term, Map.of(sign, F.C1, k, Expressions.plus(k, k))));
    IExpr odd =
        knowledge.evaluate(
            Expressions.substitute(term, Map.of(sign, F.CN1, k, Expressions.plus(k, k, F.C1))));
    Optional<Boolean> vanishes =
        Tails.ask(
            even,
            k,
            knowledge.engine(),
            parts ->
                parts.stream().allMatch(this::isSharp)
                    ? Optional.of(parts.stream().allMatch(this::tendsToZero))
                    : Optional.empty());
    return vanishes.flatMap(
        yes -> yes ? of(knowledge.call(S.Plus, even, odd)) : Optional.of(S.False));
  }

  private boolean tendsToZero(Tails.Part part) {
    if (isOnCircle(part)) {
      return isBelow(part, part.leading(), CONSTANT).isTrue();
    }
    return region(part, List.of()).isTrue();
  }

  /** A k past which the term is 0, as a multiple of Binomial[5, k] has. */
  public Optional<BigInteger> end(IExpr term) {
    return Expressions.operands(term, S.Times).stream()
        .filter(factor -> HyperReader.hasGamma(factor, k))
        .flatMap(factor -> new Axes(factor, k, knowledge).endOfSupport().stream())
        .map(Rational::floor)
        .min(Comparator.naturalOrder());
  }

  /** The integral test, with e^k for k, on a product of powers of k and its repeated logarithms. */
  private Optional<IExpr> condensed(IExpr term) {
    IExpr log = Expressions.call(S.Log, k);
    List<IExpr> factors = Expressions.operands(term, S.Times);
    if (!Expressions.contains(term, Predicate.isEqual(log))
        || !factors.stream().allMatch(this::isPowerOfLogarithm)) {
      return Optional.empty();
    }
    List<IExpr> moved = new ArrayList<>(List.of(Expressions.power(S.E, k)));
    for (IExpr factor : factors) {
      boolean isPowerOfK = factor.equals(k) || (factor.isPower() && factor.base().equals(k));
      moved.add(
          isPowerOfK
              ? Expressions.power(
                  S.E, Expressions.times(k, factor.isPower() ? factor.exponent() : F.C1))
              : Expressions.substitute(factor, Map.of(log, k)));
    }
    return of(knowledge.evaluate(Expressions.times(moved)));
  }

  /** A constant counts as one, and so does a real power of k itself. */
  private boolean isPowerOfLogarithm(IExpr factor) {
    Predicate<IExpr> varies = part -> Expressions.contains(part, Predicate.isEqual(k));
    boolean isPower = factor.isPower() && !varies.test(factor.exponent());
    IExpr base = isPower ? factor.base() : factor;
    if (isPower && base.equals(k)) {
      return factor.exponent().isRational();
    }
    while (base.isAST(S.Log, 2)) {
      base = base.first();
    }
    return base.equals(k) || !varies.test(factor);
  }

  private Optional<IExpr> ofParts(List<Tails.Part> parts) {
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

  private boolean isSharp(Tails.Part part) {
    return !part.scales().isEmpty();
  }

  private Optional<IExpr> ofPart(Tails.Part part, List<Tails.Part> all) {
    IExpr region = region(part, all);
    if (!isSharp(part)) {
      return Optional.of(region)
          .filter(known -> known.isTrue() && isAbsolute(part, part.leading()));
    }
    // The signs of the error are not known, so conditional convergence must not rest on them.
    boolean isConditional =
        !region.isFalse() && isOnCircle(part) && !isAbsolute(part, part.leading());
    boolean isSettled =
        !isConditional
            || part.error()
                .filter(
                    error ->
                        error.power().compareTo(part.leading().power().subtract(Rational.ONE)) > 0)
                .isEmpty();
    return Optional.of(region).filter(known -> isSettled);
  }

  private boolean isOnCircle(Tails.Part part) {
    return part.faster() == 0 && part.slower() == 0 && size(part).contains(0);
  }

  private Set<Integer> size(Tails.Part part) {
    return new Moduli(knowledge).ofLogarithm(part.ratio());
  }

  private boolean isAbsolute(Tails.Part part, Scale scale) {
    return !isOnCircle(part) || isBelow(part, scale, HARMONIC).isTrue();
  }

  private IExpr region(Tails.Part part, List<Tails.Part> all) {
    if (part.faster() != 0) {
      return part.faster() < 0 ? S.True : isZero(part.ratio());
    }
    IExpr atOne = convergesAtOne(part);
    IExpr vanishes = isBelow(part, part.leading(), CONSTANT);
    IExpr z = part.ratio();
    Optional<IExpr> angle = angle(z);
    if (angle.isEmpty()) {
      return ofRatio(z, isNotOne(z), atOne, vanishes);
    }
    IExpr back = Expressions.power(S.E, Expressions.times(F.CNI, angle.get()));
    IExpr modulus = knowledge.call(S.Times, z, back);
    IExpr mirrored = knowledge.call(S.Times, modulus, back);
    Optional<Tails.Part> partner =
        all.stream()
            .filter(other -> knowledge.seemsToBeZero(Expressions.minus(other.ratio(), mirrored)))
            .findFirst();
    if (partner.isEmpty()) {
      return ofRatio(z, isNotOne(z), atOne, vanishes);
    }
    return ofWave(modulus, angle.get(), atOne, vanishes, isSine(part, partner.get()));
  }

  /** With the ratio 1. The slow turns of k^(it) make the series of 1/(k·log k) converge. */
  private IExpr convergesAtOne(Tails.Part part) {
    IExpr absolute = isBelow(part, part.leading(), HARMONIC);
    IExpr power = knowledge.call(S.Plus, part.shift(), Expressions.number(part.leading().power()));
    if (part.leading().logPower() != -1
        || part.slower() != 0
        || absolute.isTrue()
        || knowledge.isReal(power)) {
      return absolute;
    }
    IExpr isAtMostHarmonic = isBelow(part, part.leading(), new Scale(Rational.of(-1), 0));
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
        .filter(angle -> Expressions.contains(angle, Expressions::isVariable));
  }

  /** Of a ratio without its constant factors. */
  private IExpr isZero(IExpr z) {
    return knowledge.call(
        S.Or,
        Expressions.operands(z, S.Times).stream()
            .map(factor -> Expressions.isNaturalPower(factor) ? factor.base() : factor)
            .filter(
                factor ->
                    !factor.isPower() && Expressions.contains(factor, Expressions::isVariable))
            .map(factor -> Expressions.call(S.Equal, factor, F.C0))
            .toArray(IExpr[]::new));
  }

  private IExpr isNotOne(IExpr z) {
    if (Expressions.contains(z, Expressions::isVariable)) {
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

  /** Whether two parts cancel where their ratios meet, as those of sin(kθ) do. */
  private boolean isSine(Tails.Part part, Tails.Part partner) {
    return part.shift().equals(partner.shift())
        && part.scales().equals(partner.scales())
        && part.terms().entrySet().stream()
            .allMatch(
                term ->
                    knowledge.seemsToBeZero(
                        Expressions.plus(
                            term.getValue(), partner.terms().getOrDefault(term.getKey(), F.C0))));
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

  /** Whether k^shift times the scale is smaller than a bound, in its order of growth. */
  private IExpr isBelow(Tails.Part part, Scale scale, Scale bound) {
    if (part.slower() != 0) {
      return part.slower() < 0 ? S.True : S.False;
    }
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
