package org.discreteresidues.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.recurrence.Recurrence;

/**
 * The recurrence of a definite sum. On each stretch between {@link Fences}, L(t) = Δg holds with k
 * + ε for k. As L(t) has no pole there, a pole of g would run the whole length of the stretch,
 * which a rational certificate cannot do. So the limits of g at the two ends exist, and they are
 * the boundary terms. The few indices about the fences are added one by one, in {@link
 * BoundaryTerms}.
 */
public final class SumRecurrence {
  /** The longest period of the fences, for each class of which the right side is worked out. */
  private static final int MAX_PERIOD = 24;

  private SumRecurrence() {}

  /** Why a sum has no recurrence. */
  public enum Obstacle {
    /** For infinitely many n, some term has no value. */
    POLE,
    /** The term has no telescoper. */
    NO_TELESCOPER
  }

  /** The summands of t on one stretch, and those of the g with L(t) = Δg. */
  public record Certified<K>(List<HyperTerm<K>> terms, List<HyperTerm<K>> certificates) {}

  /** The recurrence, or what stands in its way. */
  public sealed interface Outcome<K> {
    /** A proved recurrence, with the operator L and the certificates that it rests on. */
    record Found<K>(Recurrence<K> recurrence, List<K> operator, List<Certified<K>> stretches)
        implements Outcome<K> {}

    /** There is none. */
    record Blocked<K>(Obstacle obstacle) implements Outcome<K> {}
  }

  /** Declines if the order would be above the given one. */
  public static <K> Outcome<K> of(DefiniteSum<K> sum, int maxOrder) {
    Variable<K> n = sum.n();
    Fences<K> fences = new Fences<>(sum.terms(), sum.k(), n, sum.least());
    Optional<List<Fences.Stretch<K>>> stretches =
        fences.stretches(sum.terms(), sum.lower().slope(), sum.upper().slope());
    if (stretches.isEmpty()) {
      return new Outcome.Blocked<>(Obstacle.POLE);
    }
    List<HyperTerm<K>> terms = stretches.get().stream().flatMap(s -> s.terms().stream()).toList();
    Optional<Telescoper<K>> telescoper = Telescoper.of(terms, sum.k(), n, true, maxOrder);
    if (telescoper.isEmpty()) {
      return new Outcome.Blocked<>(Obstacle.NO_TELESCOPER);
    }
    K common = Recurrence.commonDenominator(telescoper.get().operator(), n);
    List<K> operator =
        telescoper.get().operator().stream().map(c -> n.field().multiply(c, common)).toList();
    List<Fences.Stretch<K>> certified = new ArrayList<>();
    List<Certified<K>> proofs = new ArrayList<>();
    int index = 0;
    for (Fences.Stretch<K> stretch : stretches.get()) {
      List<HyperTerm<K>> certificates = new ArrayList<>();
      while (certificates.size() < stretch.terms().size()) {
        certificates.add(telescoper.get().certificate(index++, operator, sum.k()));
      }
      certified.add(new Fences.Stretch<>(stretch.from(), stretch.to(), certificates));
      proofs.add(new Certified<>(stretch.terms(), certificates));
    }
    return withRightSides(sum, fences, operator, certified)
        .<Outcome<K>>map(recurrence -> new Outcome.Found<>(recurrence, operator, proofs))
        .orElse(new Outcome.Blocked<>(Obstacle.POLE));
  }

  /** Empty if a boundary term has a pole. */
  private static <K> Optional<Recurrence<K>> withRightSides(
      DefiniteSum<K> sum, Fences<K> fences, List<K> operator, List<Fences.Stretch<K>> certified) {
    int period = period(fences.slopes(sum.lower().slope(), sum.upper().slope()));
    List<List<HyperTerm<K>>> rightSides = new ArrayList<>();
    long onset = fences.onset();
    for (int residue = 0; residue < period; residue++) {
      BoundaryTerms<K> boundary = new BoundaryTerms<>(sum, fences, operator, period, residue);
      Optional<List<HyperTerm<K>>> right = boundary.rightSide(certified);
      if (right.isEmpty()) {
        return Optional.empty();
      }
      rightSides.add(right.get());
      onset = Math.max(onset, boundary.onset());
    }
    boolean isHomogeneous = rightSides.stream().allMatch(List::isEmpty);
    return Optional.of(
        Recurrence.of(sum.n(), operator, isHomogeneous ? List.of(List.of()) : rightSides, onset));
  }

  private static int period(List<Rational> slopes) {
    BigInteger period =
        slopes.stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
    if (period.compareTo(BigInteger.valueOf(MAX_PERIOD)) > 0) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The bounds of the sum have the period "
              + period
              + ", past the limit of "
              + MAX_PERIOD
              + ".");
    }
    return period.intValue();
  }
}
