package org.discreteresidues.summation.polygamma;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.formula.Periodic;
import org.discreteresidues.polar.Mirror;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;

/**
 * Rational values plus multiples of Z(z) = Σ ratio^j/(z + j)^m over j ≥ 0, collected, and then
 * written in the most familiar functions that hold them.
 */
final class HurwitzTerms<K> {
  private final Range<K> range;
  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final RationalValues<K> rationals;

  /** Each stands for the sum of its coefficient at z, times Z(offset + z), over the roots z. */
  private final Map<Tail<K>, Polynomial<K>> tails = new LinkedHashMap<>();

  private record Tail<K>(Polynomial<K> roots, K offset, int order, K ratio) {}

  private final HurwitzConstants<K> constants;
  private final LerchConstants<K> lerchConstants;

  HurwitzTerms(Range<K> range) {
    this.range = range;
    field = range.field();
    build = new Formulas<>(field);
    rationals = new RationalValues<>(field);
    constants = new HurwitzConstants<>(field, rationals::add);
    lerchConstants = new LerchConstants<>(field, rationals::add);
  }

  /** Adds weight·f(point). */
  void addValue(RationalFunction<K> f, K point, K weight) {
    rationals.add(f, point, weight);
  }

  /** Adds weight·Σ ratio^j·part(start + j). */
  void addTail(PolarPart<K> whole, K start, K weight, K ratio) {
    for (PolarPart<K> part : whole.byIrreducibles()) {
      Polynomial<K> p = part.poles();
      boolean near =
          field.asInteger(start).filter(t -> t.abs().compareTo(Sweep.MAX_WRITTEN) <= 0).isPresent();
      K absorbed = p.degree() == 1 || near ? start : field.zero();
      for (int m = 1; m <= part.order(); m++) {
        tails.merge(
            new Tail<>(
                Mirror.about(p, absorbed).monic(), field.subtract(start, absorbed), m, ratio),
            Mirror.about(part.coefficient(m), absorbed).scale(weight),
            Polynomial::add);
      }
    }
  }

  Formula<K> formula() {
    tails.values().removeIf(Polynomial::isZero);
    List<Formula<K>> terms = new ArrayList<>();
    while (!tails.isEmpty()) {
      Tail<K> tail = tails.keySet().iterator().next();
      Optional<Rational> point =
          tail.roots.degree() == 1
              ? field.asRational(PowerSums.mean(tail.roots))
              : Optional.empty();
      if (point.isPresent()) {
        addConstant(tail, point.get(), take(tail).leading());
      } else {
        terms.add(joinMirror(tail).orElseGet(() -> written(tail, take(tail))));
      }
    }
    terms.add(constants.formula());
    terms.add(lerchConstants.formula());
    terms.add(rationals.formula());
    return build.plus(terms);
  }

  /** Removes a tail, and gives its coefficient. */
  private Polynomial<K> take(Tail<K> tail) {
    return Objects.requireNonNull(tails.remove(tail));
  }

  /** For the ratio −1, the even and the odd j give (Z(z/2) − Z((z + 1)/2))/2^m with the ratio 1. */
  private void addConstant(Tail<K> tail, Rational z, K c) {
    if (field.isOne(tail.ratio)) {
      constants.add(z, tail.order, c);
    } else if (Periodic.covers(field, tail.ratio)) {
      Rational half = Rational.of(1, 2);
      K scaled = field.multiply(c, field.of(half.pow(tail.order)));
      constants.add(z.multiply(half), tail.order, scaled);
      constants.add(z.add(Rational.ONE).multiply(half), tail.order, field.negate(scaled));
    } else {
      lerchConstants.add(tail.ratio, tail.order, z, c);
    }
  }

  /** The reflection formula Z(z) ± (−1)^m·Z(1 − z) = W(z), if some tail is the mirror image. */
  private Optional<Formula<K>> joinMirror(Tail<K> tail) {
    // Where z may be an integer, W would have poles that the sum has not.
    if (!Periodic.covers(field, tail.ratio)
        || !field.isZero(tail.offset)
        || range.coordinates().variesWithBounds(tail.roots)) {
      return Optional.empty();
    }
    Polynomial<K> c = Objects.requireNonNull(tails.get(tail));
    for (Map.Entry<Tail<K>, Polynomial<K>> entry : tails.entrySet()) {
      Tail<K> other = entry.getKey();
      if (other.order != tail.order
          || !other.ratio.equals(tail.ratio)
          || !field.isZero(other.offset)) {
        continue;
      }
      Predicate<Integer> coefficientsMatch =
          d ->
              Mirror.about(entry.getValue(), field.of(1L + d)).equals(c.scale(mirrorSign(tail, d)));
      Optional<Integer> distance =
          Mirror.distance(field, tail.roots, other.roots).filter(coefficientsMatch);
      if (distance.isPresent()) {
        Polynomial<K> share = other.equals(tail) ? c.scale(field.of(Rational.of(1, 2))) : c;
        addSkipped(tail, share, distance.get());
        tails.remove(tail);
        tails.remove(other);
        return Optional.of(
            new Periodic<>(field).overRoots(tail.roots, share, tail.order, tail.ratio));
      }
    }
    return Optional.empty();
  }

  private K mirrorSign(Tail<K> tail, int d) {
    return field.multiply(field.pow(tail.ratio, d + 1L), field.pow(field.of(-1), tail.order));
  }

  /**
   * The mirror image runs over the j below −d, and W over all negative j: settles the difference.
   */
  private void addSkipped(Tail<K> tail, Polynomial<K> c, int d) {
    List<K> sums = PowerSums.of(tail.roots, tail.roots.degree());
    for (int j = Math.min(-d, 0); j < Math.max(-d, 0); j++) {
      K term =
          PowerSums.trace(c.divideModulo(field.polynomial(j, 1).pow(tail.order), tail.roots), sums);
      K weighted = field.multiply(field.pow(tail.ratio, j), term);
      rationals.add(d > 0 ? field.negate(weighted) : weighted);
    }
  }

  private Formula<K> written(Tail<K> tail, Polynomial<K> c) {
    if (tail.roots.degree() == 1 && field.isOne(tail.ratio)) {
      K z = PowerSums.mean(tail.roots);
      if (range.coordinates().isAlwaysInteger(z) && (range.isFinite() || tail.order == 1)) {
        return inHarmonicNumbers(z, tail.order, c.leading());
      }
      K belowHalf = field.subtract(z, field.of(Rational.of(1, 2)));
      if (range.isFinite() && isNatural(belowHalf)) {
        return atHalfInteger(belowHalf, tail.order, c.leading());
      }
    }
    if (tail.roots.degree() == 1 && range.isFinite() && tail.ratio.equals(field.of(-1))) {
      K half = field.multiply(PowerSums.mean(tail.roots), field.of(Rational.of(1, 2)));
      K other = field.add(half, field.of(Rational.of(1, 2)));
      if (Stream.of(half, other).anyMatch(range.coordinates()::isAlwaysInteger)) {
        return byParity(
            half, other, tail.order, c.scale(field.of(Rational.of(1, 2).pow(tail.order))));
      }
    }
    Function<Formulas.AtRoot<K>, Formula<K>> body =
        at ->
            build.times(
                at.apply(c),
                tail(build.plus(build.of(tail.offset), at.apply(field.polynomial(0, 1))), tail));
    return build.overMirroredRoots(tail.roots, body);
  }

  /** An alternating tail as its even less its odd terms, which have the ratio 1. */
  private Formula<K> byParity(K evenStart, K oddStart, int order, Polynomial<K> c) {
    Function<K, Tail<K>> from = z -> new Tail<>(field.linear(z), field.zero(), order, field.one());
    return build.plus(written(from.apply(evenStart), c), written(from.apply(oddStart), c.negate()));
  }

  /** c·Z(z) is c·(Z(1) − H(z − 1)). */
  private Formula<K> inHarmonicNumbers(K z, int order, K c) {
    constants.add(Rational.ONE, order, c);
    return build.times(
        build.of(field.negate(c)), build.harmonic(field.subtract(z, field.one()), order));
  }

  private boolean isNatural(K element) {
    return range
        .coordinates()
        .quantity(element)
        .filter(n -> n.isInteger() && range.facts().implies(Condition.atMost(Quantity.ZERO, n)))
        .isPresent();
  }

  /** The odd terms up to 2n are all the terms less the even ones: Z(1/2) − 2^m·H(2n) + H(n). */
  private Formula<K> atHalfInteger(K n, int order, K c) {
    constants.add(Rational.of(1, 2), order, c);
    K weight = field.multiply(c, field.negate(field.pow(field.of(2), order)));
    return build.plus(
        build.times(build.of(weight), build.harmonic(field.add(n, n), order)),
        build.times(build.of(c), build.harmonic(n, order)));
  }

  private Formula<K> tail(Formula<K> z, Tail<K> tail) {
    if (field.isOne(tail.ratio)) {
      return build.hurwitz(tail.order, z);
    }
    if (!Periodic.covers(field, tail.ratio)) {
      return new Formula.Lerch<>(tail.ratio, tail.order, z);
    }
    Formula<K> half = build.of(field.of(Rational.of(1, 2)));
    return build.times(
        build.power(half, tail.order),
        build.minus(
            build.hurwitz(tail.order, build.times(half, z)),
            build.hurwitz(tail.order, build.times(half, build.plus(z, build.of(1))))));
  }
}
