package org.discreteresidues.hypergeometric.reduction;

import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;

/** A term as Δg + h, with the reduction that similar terms must share to be compared with it. */
public record ReducedTerm<K>(
    HyperTerm<K> term, Variable<K> x, TermReduction<K> reduction, Reducer.Reduced<K> parts) {
  public static <K> ReducedTerm<K> of(HyperTerm<K> term, Variable<K> x) {
    TermReduction<K> reduction = new TermReduction<>(term, x, true);
    return new ReducedTerm<>(term, x, reduction, reduction.reduce(term.coefficient()));
  }

  /** The g. */
  public HyperTerm<K> certificate() {
    return reduction.certificate(parts);
  }

  /** The h. */
  public HyperTerm<K> remainder() {
    return reduction.remainder(parts);
  }
}
