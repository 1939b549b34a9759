package org.discreteresidues.summation.gamma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.formula.Periodic;
import org.discreteresidues.polar.Mirror;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.term.FactorOrbit;
import org.discreteresidues.term.ProductTerm;
import org.discreteresidues.term.Reduction;

/**
 * A product over a range as rational values times Pochhammer symbols. Over an infinite range those
 * become 1/Γ at the lower bound; what the upper bound adds tends to 1 in a convergent whole.
 */
final class GammaFactors<K> {
  /** Rational factors up to this size are multiplied out, which shows when two gaps agree. */
  private static final long MAX_TOGETHER_BITS = 100;

  private final Range<K> range;
  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final Map<K, Integer> rationals = new LinkedHashMap<>();
  private final List<Formula<K>> written = new ArrayList<>();

  /** The exponent of the product of Γ(z) over the roots z of each irreducible polynomial. */
  private final Map<Polynomial<K>, Integer> gammas = new LinkedHashMap<>();

  private K constant;

  GammaFactors(Range<K> range) {
    this.range = range;
    field = range.field();
    constant = field.one();
    build = new Formulas<>(field);
  }

  /** Adds an orbit's factors, of which the first {@code left} vanish to the left of the range. */
  void add(FactorOrbit<K> orbit, int left) {
    if (range.interval().lower().isEmpty()) {
      // A convergent term has degree 0, so the signs of the reflected half cancel.
      addLeft(orbit, range.over(Interval.ALL.from(Quantity.ZERO)));
      addLeft(orbit.reflected(), range.over(Interval.ALL.from(Quantity.ONE)));
      return;
    }
    addLeft(orbit.between(0, left), range);
    // Seen from the other end, with k → −k, the other factors vanish to the left as well.
    FactorOrbit<K> right = orbit.between(left, orbit.size());
    addLeft(right.reflected(), range.reflected());
    if (right.degree() % 2 != 0) {
      addConstant(field.of(-1));
    }
  }

  /** Multiplies every term of a finite range by c. */
  void addConstant(K c) {
    constant = field.multiply(constant, c);
  }

  /** The product of h·σ(g)/g from a to b is g(b + 1)/g(a) times that of h. */
  private void addLeft(FactorOrbit<K> orbit, Range<K> over) {
    List<FactorOrbit<K>> groups =
        range.mayHideIntegers(orbit.base()) ? orbit.oneByOne() : List.of(orbit);
    Reduction<Power<K>, ProductTerm<K>> reduction =
        new ProductTerm<>(field.one(), groups, false).reduce();
    Optional<K> lower = over.lower();
    Optional<K> end = over.end();
    for (Power<K> g : reduction.certificate()) {
      lower.ifPresent(a -> rationals.merge(g.base().evaluate(a), -g.exponent(), Integer::sum));
      end.ifPresent(b -> rationals.merge(g.base().evaluate(b), g.exponent(), Integer::sum));
    }
    for (FactorOrbit<K> left : reduction.remainder().orbits()) {
      for (Power<K> h : left.inPlace()) {
        field.factor(h.base()).forEach(p -> addGamma(over, p, h.exponent()));
      }
    }
  }

  /** The product of k − z from a to b is Γ(b + 1 − z)/Γ(a − z), for each root z of p. */
  private void addGamma(Range<K> over, Polynomial<K> p, int exponent) {
    K a = over.lower().orElseThrow();
    if (!over.isFinite() && (p.degree() == 1 || field.asRational(a).isPresent())) {
      gammas.merge(Mirror.about(p, a).monic(), -exponent, Integer::sum);
      return;
    }
    Function<K, Polynomial<K>> lessRoot = t -> field.linear(t).negate();
    if (!over.isFinite()) {
      written.add(build.power(gamma(p, lessRoot.apply(a)), -exponent));
    } else if (p.degree() > 2) {
      written.add(
          build.times(
              build.power(gamma(p, lessRoot.apply(field.add(a, over.count()))), exponent),
              build.power(gamma(p, lessRoot.apply(a)), -exponent)));
    } else {
      written.add(
          build.power(
              overRoots(p, at -> pochhammer(at.apply(lessRoot.apply(a)), over.count())), exponent));
    }
  }

  private Formula<K> pochhammer(Formula<K> z, K count) {
    Optional<BigInteger> start =
        z instanceof Formula.Value<K> value ? field.asInteger(value.value()) : Optional.empty();
    return start
        .filter(n -> n.equals(BigInteger.ONE) || n.equals(BigInteger.TWO))
        .map(
            n ->
                build.call(
                    Formula.Name.FACTORIAL,
                    build.of(field.add(count, field.of(n.subtract(BigInteger.ONE))))))
        .orElseGet(() -> build.call(Formula.Name.POCHHAMMER, z, build.of(count)));
  }

  /** The product of Γ(argument(z)) over the roots z of p. */
  private Formula<K> gamma(Polynomial<K> p, Polynomial<K> argument) {
    Function<Formulas.AtRoot<K>, Formula<K>> at =
        root ->
            build.plus(
                build.of(argument.coefficient(0)),
                root.apply(field.polynomial(0, 1).scale(argument.leading())));
    Function<Formulas.AtRoot<K>, Formula<K>> logarithm =
        root -> build.call(Formula.Name.LOG_GAMMA, at.apply(root));
    return p.degree() > 2
        ? build.call(
            Formula.Name.EXP,
            argument.leading().equals(field.one())
                ? build.overMirroredRoots(p, logarithm)
                : build.overRoots(p, logarithm))
        : overRoots(p, root -> build.call(Formula.Name.GAMMA, at.apply(root)));
  }

  private Formula<K> overRoots(Polynomial<K> p, Function<Formulas.AtRoot<K>, Formula<K>> factor) {
    return build.times(build.roots(p).stream().map(factor).toList());
  }

  Formula<K> formula() {
    if (!field.isOne(constant)) {
      written.add(build.call(Formula.Name.POWER, build.of(constant), build.of(range.count())));
    }
    List.copyOf(gammas.keySet()).forEach(this::reduceRational);
    List<Polynomial<K>> arguments = List.copyOf(gammas.keySet());
    for (Polynomial<K> p : arguments) {
      if (mayReflect(p)) {
        arguments.forEach(q -> Mirror.distance(field, p, q).ifPresent(d -> reflect(p, q, d)));
      }
    }
    gammas.forEach((p, e) -> written.add(build.power(gamma(p, field.polynomial(0, 1)), e)));
    writeRationals();
    return build.times(written);
  }

  /** Whether the roots can be written out, and are no zeros of the sine for some bounds. */
  private boolean mayReflect(Polynomial<K> p) {
    boolean hasIntegerRoot =
        p.degree() == 1 && range.coordinates().isAlwaysInteger(p.coefficient(0));
    return p.degree() <= 2 && !hasIntegerRoot && !range.coordinates().variesWithBounds(p);
  }

  private void writeRationals() {
    long bits =
        rationals.entrySet().stream()
            .mapToLong(r -> field.size(r.getKey()) * Math.abs(r.getValue()))
            .sum();
    if (bits <= MAX_TOGETHER_BITS) {
      List<K> powers =
          rationals.entrySet().stream().map(r -> field.pow(r.getKey(), r.getValue())).toList();
      written.add(build.of(field.product(powers)));
    } else {
      rationals.forEach((value, e) -> written.add(build.power(build.of(value), e)));
    }
  }

  /** Brings a rational argument into (0, 1]. */
  private void reduceRational(Polynomial<K> p) {
    Optional<BigInteger> steps =
        (p.degree() == 1 ? field.asRational(PowerSums.mean(p)) : Optional.<Rational>empty())
            .map(Formulas::stepsPastUnitInterval)
            .filter(d -> d.abs().compareTo(Sweep.MAX_WRITTEN) <= 0);
    if (steps.isPresent()) {
      int exponent = Objects.requireNonNull(gammas.remove(p));
      Polynomial<K> reduced = p.translate(field.of(steps.get()));
      addSteps(reduced, steps.get().intValue(), exponent);
      gammas.merge(reduced, exponent, Integer::sum);
    }
  }

  /** Multiplies by a power of the product of Γ(z + d)/Γ(z) over the roots z of p. */
  private void addSteps(Polynomial<K> p, int d, int exponent) {
    for (int j = Math.min(d, 0); j < Math.max(d, 0); j++) {
      K value = p.evaluate(field.of(-j));
      rationals.merge(
          p.degree() % 2 == 0 ? value : field.negate(value),
          d > 0 ? exponent : -exponent,
          Integer::sum);
    }
  }

  /** Γ(z)·Γ(1 − z) = π/sin(πz), where q has the roots 1 + d − z. */
  private void reflect(Polynomial<K> p, Polynomial<K> q, int d) {
    int mine = gammas.getOrDefault(p, 0);
    int theirs = gammas.getOrDefault(q, 0);
    int shared =
        mine * theirs <= 0 ? 0 : Integer.signum(mine) * Math.min(Math.abs(mine), Math.abs(theirs));
    if (shared == 0 || (p.equals(q) && p.degree() == 1)) {
      return;
    }
    List<Formulas.AtRoot<K>> roots = p.equals(q) ? build.roots(p).subList(0, 1) : build.roots(p);
    Periodic<K> periodic = new Periodic<>(field);
    for (Formulas.AtRoot<K> at : roots) {
      written.add(
          build.power(
              build.times(build.named(Formula.Name.PI), build.power(periodic.sine(p, at), -1)),
              shared));
    }
    if (p.equals(q)) {
      // The other root is 1 + d − z. Its steps multiply out to a polynomial in z.
      Polynomial<K> steps =
          Polynomial.product(
              field,
              IntStream.range(Math.min(d, 0), Math.max(d, 0))
                  .mapToObj(j -> field.polynomial(1L + j, -1))
                  .toList());
      written.add(build.power(roots.get(0).apply(steps.remainder(p)), d > 0 ? shared : -shared));
    } else {
      addSteps(Mirror.about(p, field.one()).monic(), d, shared);
      gammas.merge(q, -shared, Integer::sum);
    }
    gammas.merge(p, -shared, Integer::sum);
  }
}
