package org.discreteresidues.summation;

import java.util.List;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.summation.polygamma.Move;
import org.discreteresidues.term.QRationalTerm;
import org.discreteresidues.term.RationalTerm;

/** The reductions on which a closed form rests, as they were made on the way to it. */
public sealed interface Grounds<K> {
  /** Those of the parts of a rational term; none if its sum has a pole, or diverges. */
  record Moves<K>(RationalTerm<K> term, List<Move<K>> moves) implements Grounds<K> {}

  /** The term is a constant, and the difference of some functions of q^k. */
  record Dilated<K>(QRationalTerm<K> term, List<RationalFunction<K>> certificate, K constant)
      implements Grounds<K> {}

  /** Those of a product are not kept. */
  record Factors<K>() implements Grounds<K> {}
}
