package org.discreteresidues.recurrence;

import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/** A sequence, from its onset on, as the sum of these parts. */
public record Solution<K>(
    List<HyperTerm<K>> terms,
    List<Conjugates<K>> conjugates,
    List<PartialSum<K>> sums,
    long onset) {

  /**
   * factor(n) times the sum of summand(j) for j from the start up to n − 1. It does not telescope.
   */
  public record PartialSum<K>(HyperTerm<K> factor, HyperTerm<K> summand, long start) {}

  /** Whether it is a sum of hypergeometric terms over its own field. */
  boolean isPlain() {
    return conjugates.isEmpty() && sums.isEmpty();
  }

  Solution<K> plus(List<HyperTerm<K>> more, Variable<K> n) {
    List<HyperTerm<K>> all = Stream.concat(more.stream(), terms.stream()).toList();
    return new Solution<>(Similarity.collected(all, n), conjugates, sums, onset);
  }
}
