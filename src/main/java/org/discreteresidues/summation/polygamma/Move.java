package org.discreteresidues.summation.polygamma;

import java.util.List;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Reduction;
import org.discreteresidues.term.Twisted;

/**
 * A part of a term, and the reduction that its sum rests on.
 *
 * @param mirrored whether both are functions of −k, as they are for poles on the right of the range
 */
public record Move<K>(
    RationalTerm<K> part,
    Reduction<Twisted<K, RationalFunction<K>>, RationalTerm<K>> reduction,
    boolean mirrored) {
  Move<K> negate() {
    List<Twisted<K, RationalFunction<K>>> certificate =
        reduction.certificate().stream()
            .map(g -> new Twisted<>(g.ratio(), g.function().negate()))
            .toList();
    return new Move<>(
        part.negate(), new Reduction<>(certificate, reduction.remainder().negate()), mirrored);
  }

  static <K> Move<K> of(RationalTerm<K> part) {
    return new Move<>(part, part.reduce(), false);
  }
}
