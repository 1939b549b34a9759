package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Cancellation;

/**
 * A quotient of Gamma functions, in the spelling that it was given.
 *
 * @param step the p in Γ(z + 1) = p(z)·Γ(z). It is x, but for a product of Γ(z − ρ) over the roots
 *     ρ of an irreducible polynomial, whose roots have the mean 0
 */
public record Factor<K>(Kind kind, List<K> arguments, Polynomial<K> step) {
  /** The function, with its arguments in Symja's order. */
  public enum Kind {
    GAMMA,
    FACTORIAL,
    BINOMIAL,
    POCHHAMMER,
    BETA,
    CATALAN;

    public int arity() {
      return this == BINOMIAL || this == POCHHAMMER || this == BETA ? 2 : 1;
    }
  }

  public static <K> Factor<K> of(Field<K> field, Kind kind, List<K> arguments) {
    return new Factor<>(kind, arguments, field.polynomial(0, 1));
  }

  public static <K> Factor<K> gamma(Field<K> field, K z) {
    return of(field, Kind.GAMMA, List.of(z));
  }

  /** The product of Γ(z − ρ) over the roots of a monic irreducible polynomial. */
  public static <K> Factor<K> overRoots(Polynomial<K> p, K z) {
    K mean = PowerSums.mean(p);
    return new Factor<>(Kind.GAMMA, List.of(p.field().subtract(z, mean)), p.translate(mean));
  }

  private Field<K> field() {
    return step.field();
  }

  public K first() {
    return arguments.get(0);
  }

  public K last() {
    return arguments.get(arguments.size() - 1);
  }

  /** Whether it is no product over roots. Only such factors have poles at integers. */
  public boolean isOrdinary() {
    return step.degree() == 1;
  }

  /** Whether it is a single Gamma function. */
  public boolean isBare() {
    return kind == Kind.GAMMA || kind == Kind.FACTORIAL;
  }

  /** The arguments of the Gamma functions in the numerator. */
  public List<K> above() {
    return switch (kind) {
      case GAMMA, BETA -> arguments;
      case FACTORIAL, BINOMIAL -> List.of(plus(first(), 1));
      case POCHHAMMER -> List.of(field().add(first(), last()));
      case CATALAN -> List.of(plus(field().add(first(), first()), 1));
    };
  }

  /** The arguments of those in the denominator. */
  public List<K> below() {
    return switch (kind) {
      case GAMMA, FACTORIAL -> List.of();
      case BINOMIAL -> List.of(plus(last(), 1), plus(field().subtract(first(), last()), 1));
      case POCHHAMMER -> List.of(first());
      case BETA -> List.of(field().add(first(), last()));
      case CATALAN -> List.of(plus(first(), 1), plus(first(), 2));
    };
  }

  /** The Gamma functions with their exponents. */
  public Map<Factor<K>, Integer> gammas() {
    Map<Factor<K>, Integer> gammas = new LinkedHashMap<>();
    above().forEach(z -> gammas.merge(gammaAt(z), 1, Integer::sum));
    below().forEach(z -> gammas.merge(gammaAt(z), -1, Integer::sum));
    gammas.values().removeIf(e -> e == 0);
    return gammas;
  }

  private Factor<K> gammaAt(K z) {
    return new Factor<>(Kind.GAMMA, List.of(z), step);
  }

  private K plus(K a, int n) {
    return field().add(a, field().of(n));
  }

  public Factor<K> map(UnaryOperator<K> change) {
    return new Factor<>(kind, arguments.stream().map(change).toList(), step);
  }

  /** The factors of Γ(z + length)/Γ(z), each with its exponent. */
  Map<K, Integer> run(K z, BigInteger length) {
    Limits.require(Limits.Measure.DEGREE, length.abs().doubleValue() * step.degree());
    Map<K, Integer> factors = new LinkedHashMap<>();
    for (int i = Math.min(length.intValue(), 0); i < Math.max(length.intValue(), 0); i++) {
      Cancellation.poll();
      factors.merge(step.evaluate(plus(z, i)), length.signum(), Integer::sum);
    }
    return factors;
  }
}
