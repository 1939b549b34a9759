package org.discreteresidues.summation.polygamma;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.Bernoulli;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.formula.Periodic;
import org.discreteresidues.polar.Sweep;

/**
 * A combination of Hurwitz values Z_m(z) at rational z, in π, logarithms, ζ values and Catalan's
 * constant as far as the reflection and multiplication formulas go.
 */
final class HurwitzConstants<K> {
  /**
   * Moving z into (0, 1] cancels digits under N: about (m − 1)·log z of them. No more than three.
   */
  private static final double MAX_CANCELLATION = 1000;

  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final Consumer<K> rationalPart;
  private final Map<Formula<K>, K> multiples = new LinkedHashMap<>();

  /** The coefficient of Z_m(z), for z in (0, 1], by m and the denominator of z. */
  private final Map<Level, Map<Rational, K>> points = new LinkedHashMap<>();

  private record Level(int order, BigInteger denominator) {}

  HurwitzConstants(CanonicalField<K> field, Consumer<K> rationalPart) {
    this.field = field;
    this.rationalPart = rationalPart;
    build = new Formulas<>(field);
  }

  /** Adds c·Z_m(z). */
  void add(Rational z, int m, K c) {
    BigInteger steps = Formulas.stepsPastUnitInterval(z);
    Rational reduced = z.subtract(Rational.of(steps));
    if (steps.abs().compareTo(Sweep.MAX_WRITTEN) > 0
        || Math.pow(Math.max(steps.doubleValue(), 1), m - 1.0) > MAX_CANCELLATION) {
      addUnreduced(z, m, c);
      return;
    }
    List<Rational> skipped =
        IntStream.range(Math.min(steps.intValue(), 0), Math.max(steps.intValue(), 0))
            .mapToObj(j -> reduced.add(Rational.of(j)).pow(-m))
            .toList();
    rationalPart.accept(
        field.multiply(
            c, field.of(RationalField.Q.sum(skipped).multiply(Rational.of(-steps.signum())))));
    points
        .computeIfAbsent(new Level(m, z.denominator()), key -> new TreeMap<>())
        .merge(reduced, c, field::add);
  }

  private void addUnreduced(Rational z, int m, K c) {
    if (m == 1 && z.isInteger()) {
      add(Rational.ONE, 1, c);
      put(build.harmonic(field.of(z.subtract(Rational.ONE)), 1), field.negate(c));
    } else {
      put(build.hurwitz(m, build.of(field.of(z))), c);
    }
  }

  private void put(Formula<K> constant, K coefficient) {
    multiples.merge(constant, coefficient, field::add);
  }

  Formula<K> formula() {
    points.forEach(this::write);
    return build.combination(multiples);
  }

  /** c·Z(z) + c′·Z(1 − z) is even·(Z(z) + Z(1 − z)) + odd·(Z(z) − Z(1 − z)). */
  private record Pair<K>(Rational z, K even, K odd) {}

  private void write(Level level, Map<Rational, K> c) {
    int m = level.order;
    if (level.denominator.compareTo(BigInteger.TWO) <= 0) {
      c.values().forEach(coefficient -> putAll(m, level.denominator.intValue(), coefficient));
      return;
    }
    K half = field.of(Rational.of(1, 2));
    List<Pair<K>> pairs =
        c.keySet().stream()
            .map(z -> Collections.min(List.of(z, Rational.ONE.subtract(z))))
            .distinct()
            .map(
                z -> {
                  K left = c.getOrDefault(z, field.zero());
                  K right = c.getOrDefault(Rational.ONE.subtract(z), field.zero());
                  return new Pair<>(
                      z,
                      field.multiply(half, field.add(left, right)),
                      field.multiply(half, field.subtract(left, right)));
                })
            .toList();
    // The multiplication formula needs every fraction with this denominator, each with one weight.
    boolean uniform =
        level.denominator.bitLength() < 16
            && pairs.stream().map(Pair::even).distinct().count() == 1
            && Rational.of(2L * pairs.size()).equals(jordan(1, level.denominator.intValue()));
    boolean catalan = m == 2 && level.denominator.equals(BigInteger.valueOf(4));
    boolean oddPartsClose =
        m % 2 == 1 || catalan || pairs.stream().allMatch(pair -> field.isZero(pair.odd));
    if (uniform && oddPartsClose) {
      putAll(m, level.denominator.intValue(), pairs.get(0).even);
      pairs.forEach(
          pair ->
              put(
                  catalan
                      ? build.times(build.of(16), build.named(Formula.Name.CATALAN))
                      : periodic(pair.z, m),
                  pair.odd));
      return;
    }
    for (Pair<K> pair : pairs) {
      if (field.isZero(m % 2 == 1 ? pair.even : pair.odd)) {
        put(periodic(pair.z, m), m % 2 == 1 ? pair.odd : pair.even);
      } else {
        addUnreduced(pair.z, m, field.add(pair.even, pair.odd));
        addUnreduced(Rational.ONE.subtract(pair.z), m, field.subtract(pair.even, pair.odd));
      }
    }
  }

  private Formula<K> periodic(Rational z, int m) {
    Polynomial<K> p = field.linear(field.of(z));
    return new Periodic<>(field).value(p, build.roots(p).get(0), m, field.one());
  }

  /** Adds c·Σ Z_m(r/q) over the r coprime to q: the multiplication formula, inverted by Möbius. */
  private void putAll(int m, int q, K c) {
    K weight = field.multiply(c, field.of(jordan(m, q)));
    if (m % 2 == 0) {
      put(build.power(build.named(Formula.Name.PI), m), field.multiply(weight, field.of(euler(m))));
      return;
    }
    put(
        m == 1 ? build.named(Formula.Name.EULER_GAMMA) : build.call(Formula.Name.ZETA, build.of(m)),
        weight);
    if (m == 1) {
      primes(q)
          .forEach(
              (p, e) ->
                  put(
                      build.call(Formula.Name.LOG, build.of(p)),
                      field.multiply(
                          weight, field.of(Rational.of(e).add(Rational.of(1, p - 1L))))));
    }
  }

  /** Euler's ζ(m)/π^m = 2^(m − 1)·|B_m|/m! for even m. Symja gives up on it near m = 100. */
  private static Rational euler(int m) {
    Rational bernoulli = Bernoulli.even(m / 2);
    return bernoulli
        .multiply(Rational.of(bernoulli.signum()))
        .multiply(Rational.of(2).pow(m - 1))
        .divide(Rational.of(Integers.factorial(m)));
  }

  /** Jordan's totient q^m·Π (1 − p^−m). */
  private static Rational jordan(int m, int q) {
    return primes(q).keySet().stream()
        .map(p -> Rational.ONE.subtract(Rational.of(p).pow(-m)))
        .reduce(Rational.of(q).pow(m), Rational::multiply);
  }

  private static Map<Integer, Integer> primes(int n) {
    Map<Integer, Integer> exponents = new TreeMap<>();
    int rest = n;
    for (int p = 2; rest > 1; p++) {
      for (; rest % p == 0; rest /= p) {
        exponents.merge(p, 1, Integer::sum);
      }
    }
    return exponents;
  }
}
