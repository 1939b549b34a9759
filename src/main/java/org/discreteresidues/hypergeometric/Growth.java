package org.discreteresidues.hypergeometric;

import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.canonical.CanonicalField;

/** How a term behaves for large k: like ratio^k·(k!)^degree·k^exponent. */
public record Growth<K>(K ratio, int degree, K exponent) {
  /** That of a nonzero term. */
  public static <K> Growth<K> of(HyperTerm<K> term, Variable<K> k) {
    CanonicalField<K> field = k.field();
    Factored<K> quotient = term.shiftQuotient(k, k);
    K exponent =
        field.add(Products.exponent(quotient), field.of(k.function(term.coefficient()).degree()));
    return new Growth<>(quotient.constant(), quotient.degree(), exponent);
  }

  /**
   * The limit of a certificate whose differences have a sum. That is 0, if only by analytic
   * continuation in the parameters, unless the certificate tends to a constant.
   */
  public static <K> HyperTerm<K> limit(HyperTerm<K> g, Variable<K> k) {
    CanonicalField<K> field = k.field();
    if (g.isZero() || !of(g, k).equals(new Growth<>(field.one(), 0, field.zero()))) {
      return g.with(field.zero());
    }
    HyperTerm<K> quotient =
        Similarity.quotient(g, Products.inGammas(g.shiftQuotient(k, k), k), k).orElseThrow();
    return quotient.with(k.function(quotient.coefficient()).numerator().leading());
  }
}
