package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.work.Cancellation;

/** The exact values of a sequence. Each is a sum of constants, such as Γ(a)·2^b, over the field. */
@FunctionalInterface
public interface Values<K> {
  /** The value at an n from the onset of the sequence's recurrence on. */
  List<HyperTerm<K>> at(long n);

  /** Those that a recurrence of period 1 gives, from its first values at a start on. */
  static <K> Values<K> running(
      Recurrence<K> recurrence, long start, List<List<HyperTerm<K>>> first) {
    Variable<K> n = recurrence.n();
    CanonicalField<K> field = n.field();
    int order = recurrence.order();
    List<List<HyperTerm<K>>> known = new ArrayList<>(first);
    return point -> {
      while (start + known.size() <= point) {
        Cancellation.poll();
        int back = known.size() - order;
        List<K> weights =
            recurrence.coefficients().stream()
                .map(c -> n.substitute(c, field.of(start + back)))
                .toList();
        List<HyperTerm<K>> parts = new ArrayList<>();
        recurrence
            .rightSides()
            .get(0)
            .forEach(f -> parts.add(Poles.valueAt(f, n, start + back).orElseThrow()));
        for (int i = 0; i < order; i++) {
          K weight = field.negate(weights.get(i));
          known.get(back + i).forEach(y -> parts.add(y.scale(weight)));
        }
        K unit = field.inverse(weights.get(order));
        known.add(Similarity.collected(parts, n).stream().map(y -> y.scale(unit)).toList());
      }
      return known.get(Math.toIntExact(point - start));
    };
  }

  /** The sequence less some terms that are regular wherever it is asked for. */
  default Values<K> minus(List<HyperTerm<K>> terms, Variable<K> n) {
    return point ->
        Stream.concat(
                at(point).stream(),
                terms.stream().map(term -> Poles.valueAt(term, n, point).orElseThrow().negate()))
            .toList();
  }
}
