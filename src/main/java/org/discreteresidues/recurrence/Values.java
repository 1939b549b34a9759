package org.discreteresidues.recurrence;

import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Variable;

/** The exact values of a sequence. Each is a sum of constants, such as Γ(a)·2^b, over the field. */
@FunctionalInterface
public interface Values<K> {
  /** The value at an n from the onset of the sequence's recurrence on. */
  List<HyperTerm<K>> at(long n);

  /** The sequence less some terms that are regular wherever it is asked for. */
  default Values<K> minus(List<HyperTerm<K>> terms, Variable<K> n) {
    return point ->
        Stream.concat(
                at(point).stream(),
                terms.stream().map(term -> Poles.valueAt(term, n, point).orElseThrow().negate()))
            .toList();
  }
}
