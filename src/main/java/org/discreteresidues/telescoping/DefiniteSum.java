package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.recurrence.Values;
import org.discreteresidues.work.Cancellation;

/**
 * The sum of some terms for k from ⌊lower(n)⌋ to ⌊upper(n)⌋, as a sequence in n. The terms are
 * hypergeometric in both, and their other symbols are generic.
 *
 * @param least the first n of interest. From it on, the range is not reversed
 */
public record DefiniteSum<K>(
    List<HyperTerm<K>> terms,
    Variable<K> k,
    Affine lower,
    Affine upper,
    Variable<K> n,
    long least) {

  /** A sum is worked out term by term for so many n, if its recurrence starts late. */
  public static final int MAX_EXCEPTIONS = 100;

  /** Declines if an n lies too far beyond the least for all before it to be worked out. */
  public static void requireNear(long point, long least) {
    if (point - least > MAX_EXCEPTIONS) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "More than " + MAX_EXCEPTIONS + " values of the sum would each need a case of its own.");
    }
  }

  /** The values at the n for which every term has one. */
  public Values<K> values() {
    Map<Long, List<HyperTerm<K>>> known = new HashMap<>();
    return point -> known.computeIfAbsent(point, this::valueAt);
  }

  private List<HyperTerm<K>> valueAt(long point) {
    requireNear(point, least);
    List<HyperTerm<K>> values = new ArrayList<>();
    long last = upper.at(point).floor().longValueExact();
    for (HyperTerm<K> term : terms) {
      HyperTerm<K> inK = term.substitute(n, n.field().of(point));
      for (long j = lower.at(point).floor().longValueExact(); j <= last; j++) {
        Cancellation.poll();
        values.add(Poles.valueAt(inK, k, j).orElseThrow());
      }
    }
    return Similarity.collected(values, n);
  }
}
