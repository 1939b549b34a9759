package org.discreteresidues.hypergeometric.spelling;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.Monomials;
import org.discreteresidues.hypergeometric.Contiguity;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.work.Cancellation;

/**
 * The shortest spelling of a term in n that a descent through {@link Respellings} finds. The
 * factors that it was given win a tie. All spellings are one meromorphic function, but each has its
 * own onset.
 *
 * @param regularFrom an n from which on a spelling should have no pole, even if that makes it
 *     longer
 */
public record Spelling<K>(Variable<K> n, long regularFrom) {
  private static final int GAMMA_COST = 45;
  private static final int QUOTIENT_COST = 35;
  private static final int POLE_COST = 100;
  private static final int POWER_COST = 10;
  private static final int NUMERATOR_COST = 20;
  private static final int VARYING_COST = 6;

  /** A divisor may vanish at a value that people put in, so it costs more. */
  private static final int DENOMINATOR_COST = 36;

  /** Nobody reads a term with more factors, and their pairs and triples are many. */
  private static final int MAX_FACTORS = 24;

  /** For the shortest spelling, whatever its onset. */
  public Spelling(Variable<K> n) {
    this(n, Long.MAX_VALUE);
  }

  public HyperTerm<K> of(HyperTerm<K> term) {
    if (term.factors().isEmpty() || term.factors().size() > MAX_FACTORS) {
      return term;
    }
    HyperTerm<K> best = best(term, new Contraction<>(n).of(term));
    // Joined factors may hide a cancellation that only pays when they are joined anew.
    Optional<HyperTerm<K>> reopened =
        new Respellings<>(n)
            .allOpened(best)
            .filter(t -> t.factors().size() < best.gammaArguments().count());
    return reopened
        .map(
            t ->
                best(
                    best,
                    Stream.concat(Stream.of(t), new Contraction<>(n).of(t).stream()).toList()))
        .orElse(best);
  }

  private HyperTerm<K> best(HyperTerm<K> first, List<HyperTerm<K>> others) {
    return Stream.concat(Stream.of(first), others.stream())
        .map(this::descended)
        .min(Comparator.comparingLong(this::cost))
        .orElseThrow();
  }

  private HyperTerm<K> descended(HyperTerm<K> start) {
    Respellings<K> respellings = new Respellings<>(n);
    HyperTerm<K> grouped = descended(Contiguity.cancelled(start), respellings::regrouped);
    HyperTerm<K> shifted = descended(grouped, respellings::shifted);
    return shifted.equals(grouped) ? shifted : descended(shifted, respellings::regrouped);
  }

  private HyperTerm<K> descended(
      HyperTerm<K> start, Function<HyperTerm<K>, List<HyperTerm<K>>> moves) {
    HyperTerm<K> best = start;
    long least = cost(start);
    for (HyperTerm<K> candidate : moves.apply(start)) {
      Cancellation.poll();
      long cost = cost(candidate);
      if (cost < least) {
        best = candidate;
        least = cost;
      }
    }
    return best.equals(start) ? start : descended(best, moves);
  }

  private long cost(HyperTerm<K> term) {
    long factors =
        term.factors().keySet().stream()
            .mapToLong(
                f ->
                    (f.isBare() ? GAMMA_COST : QUOTIENT_COST)
                        + f.arguments().stream().mapToLong(this::argumentCost).sum())
            .sum();
    long powers = (long) POWER_COST * term.powers().size();
    // A linear factor in n may vanish just where a factor beside it has a pole.
    long inN = (long) VARYING_COST * n.function(term.coefficient()).numerator().degree();
    return factors + powers + inN + coefficientCost(term.coefficient()) + POLE_COST * delay(term);
  }

  /** For how many n the term is not yet regular, where it should be. */
  private long delay(HyperTerm<K> term) {
    if (regularFrom == Long.MAX_VALUE) {
      return 0;
    }
    Onset<K> onset = new Onset<>(n, regularFrom);
    onset.passPolesOf(term);
    return Math.min(onset.first() - regularFrom, MAX_FACTORS);
  }

  /** A little for the multiple of n and for the constant, as far as those are small. */
  private long argumentCost(K argument) {
    ToLongFunction<Rational> size =
        r -> r.numerator().divide(r.denominator()).abs().min(BigInteger.valueOf(3)).longValue();
    long constant = size.applyAsLong(n.field().rationalPart(argument));
    long slope = n.slope(argument).stream().mapToLong(size).sum();
    return slope + (slope > 0 ? 2 : 1) * constant;
  }

  private long coefficientCost(K coefficient) {
    Optional<Monomials.Quotient> plain = n.field().inParameters(coefficient);
    if (plain.isPresent()) {
      return NUMERATOR_COST * degree(plain.get().numerator())
          + DENOMINATOR_COST * degree(plain.get().denominator());
    }
    Fraction<K> f = n.function(coefficient);
    long below =
        f.denominator().entrySet().stream()
            .mapToLong(p -> (long) p.getKey().degree() * p.getValue())
            .sum();
    return (long) NUMERATOR_COST * f.numerator().degree() + DENOMINATOR_COST * below;
  }

  private static long degree(Monomials polynomial) {
    return polynomial.coefficients().keySet().stream()
        .mapToLong(exponents -> exponents.stream().mapToLong(e -> e).sum())
        .max()
        .orElse(0);
  }
}
