package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;

/**
 * A rational function of all symbols, times Gamma quotients and powers whose arguments and
 * exponents are linear in the variables. Sums of such terms are lists.
 *
 * @param factors each with its exponent
 * @param powers each base with its exponent
 */
public record HyperTerm<K>(
    CanonicalField<K> field, K coefficient, Map<Factor<K>, Integer> factors, Map<K, K> powers) {

  /** Multiplies the powers with an integer exponent into the coefficient. */
  public HyperTerm {
    Map<Factor<K>, Integer> keptFactors = new LinkedHashMap<>();
    Map<K, K> keptPowers = new LinkedHashMap<>();
    if (!field.isZero(coefficient)) {
      keptFactors.putAll(factors);
      keptFactors.values().removeIf(e -> e == 0);
      for (Map.Entry<K, K> power : powers.entrySet()) {
        Optional<BigInteger> exponent = field.asInteger(power.getValue());
        if (exponent.isPresent()) {
          coefficient = field.multiply(coefficient, field.pow(power.getKey(), exponent.get()));
        } else if (!field.isOne(power.getKey())) {
          keptPowers.put(power.getKey(), power.getValue());
        }
      }
    }
    factors = Collections.unmodifiableMap(keptFactors);
    powers = Collections.unmodifiableMap(keptPowers);
  }

  public static <K> HyperTerm<K> of(CanonicalField<K> field, K coefficient) {
    return new HyperTerm<>(field, coefficient, Map.of(), Map.of());
  }

  /** The term with another coefficient. */
  public HyperTerm<K> with(K other) {
    return new HyperTerm<>(field, other, factors, powers);
  }

  /** The term without its coefficient. */
  public HyperTerm<K> monomial() {
    return with(field.one());
  }

  public boolean isZero() {
    return field.isZero(coefficient);
  }

  /** Whether there is nothing but the coefficient. */
  public boolean isRational() {
    return factors.isEmpty() && powers.isEmpty();
  }

  public HyperTerm<K> scale(K factor) {
    return with(field.multiply(coefficient, factor));
  }

  public HyperTerm<K> negate() {
    return with(field.negate(coefficient));
  }

  public HyperTerm<K> times(Factor<K> factor, int exponent) {
    return times(new HyperTerm<>(field, field.one(), Map.of(factor, exponent), Map.of()));
  }

  public HyperTerm<K> timesPower(K base, K exponent) {
    return times(new HyperTerm<>(field, field.one(), Map.of(), Map.of(base, exponent)));
  }

  public HyperTerm<K> times(HyperTerm<K> other) {
    Map<Factor<K>, Integer> allFactors = new LinkedHashMap<>(factors);
    other.factors.forEach((factor, e) -> allFactors.merge(factor, e, Math::addExact));
    Map<K, K> allPowers = new LinkedHashMap<>(powers);
    other.powers.forEach((base, e) -> allPowers.merge(base, e, field::add));
    return new HyperTerm<>(
        field, field.multiply(coefficient, other.coefficient), allFactors, allPowers);
  }

  public HyperTerm<K> pow(int exponent) {
    Map<Factor<K>, Integer> raisedFactors = new LinkedHashMap<>(factors);
    raisedFactors.replaceAll((factor, e) -> Math.multiplyExact(e, exponent));
    Map<K, K> raisedPowers = new LinkedHashMap<>(powers);
    raisedPowers.replaceAll((base, e) -> field.multiply(e, field.of(exponent)));
    return new HyperTerm<>(field, field.pow(coefficient, exponent), raisedFactors, raisedPowers);
  }

  /** The term with a value for a variable, at which the coefficient has no pole. */
  public HyperTerm<K> substitute(Variable<K> x, K value) {
    UnaryOperator<K> put = a -> x.substitute(a, value);
    Map<Factor<K>, Integer> newFactors = new LinkedHashMap<>();
    factors.forEach((factor, e) -> newFactors.merge(factor.map(put), e, Integer::sum));
    Map<K, K> newPowers = new LinkedHashMap<>(powers);
    newPowers.replaceAll((base, e) -> put.apply(e));
    return new HyperTerm<>(field, put.apply(coefficient), newFactors, newPowers);
  }

  /** The term with this factor written in Gamma functions. */
  public HyperTerm<K> opened(Factor<K> factor) {
    int exponent = factors.getOrDefault(factor, 0);
    Map<Factor<K>, Integer> changed = new LinkedHashMap<>(factors);
    changed.remove(factor);
    factor.gammas().forEach((gamma, e) -> changed.merge(gamma, e * exponent, Integer::sum));
    return new HyperTerm<>(field, coefficient, changed, powers);
  }

  /** The term with all its factors written in Gamma functions. */
  public HyperTerm<K> inGammas() {
    Map<Factor<K>, Integer> gammas = new LinkedHashMap<>();
    factors.forEach(
        (factor, m) -> factor.gammas().forEach((g, e) -> gammas.merge(g, e * m, Integer::sum)));
    return new HyperTerm<>(field, coefficient, gammas, powers);
  }

  /** Its single Gamma functions: in the numerator if the sign is 1, and else in the denominator. */
  public List<Factor<K>> bareFactors(int sign) {
    return factors.entrySet().stream()
        .filter(power -> power.getKey().isBare() && power.getValue() * sign > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The arguments of all its Gamma functions, whether or not some of them cancel. */
  public Stream<K> gammaArguments() {
    return factors.keySet().stream()
        .filter(Factor::isOrdinary)
        .flatMap(factor -> Stream.concat(factor.above().stream(), factor.below().stream()));
  }

  /** What must grow by an integer at each step of a variable: all arguments and exponents. */
  public Stream<K> linearParts() {
    return Stream.concat(
        factors.keySet().stream().flatMap(factor -> factor.arguments().stream()),
        powers.values().stream());
  }

  /** Whether the term is a rational function of the variable by its shape alone. */
  public boolean isRationalIn(Variable<K> x) {
    return linearParts().noneMatch(x::occursIn);
  }

  /** T(x + 1)/T(x) for the monomial T, as a function of the variable y. */
  public Factored<K> shiftQuotient(Variable<K> x, Variable<K> y) {
    Map<K, Integer> runs = new LinkedHashMap<>();
    powers.forEach((base, e) -> runs.merge(field.pow(base, growth(e, x)), 1, Integer::sum));
    inGammas()
        .factors
        .forEach(
            (gamma, m) ->
                gamma
                    .run(gamma.first(), growth(gamma.first(), x))
                    .forEach((a, e) -> runs.merge(a, e * m, Integer::sum)));
    List<Factored<K>> parts = new ArrayList<>();
    runs.forEach((a, e) -> parts.add(Factored.of(y.function(a).numerator()).pow(e)));
    return Factored.product(field, parts);
  }

  private BigInteger growth(K linear, Variable<K> x) {
    return x.slope(linear).filter(Rational::isInteger).orElseThrow().numerator();
  }
}
