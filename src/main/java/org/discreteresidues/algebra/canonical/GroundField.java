package org.discreteresidues.algebra.canonical;

import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;

/** A field without algebraic generators, ℚ or ℚ(a, b, …), on which extensions are built. */
public interface GroundField<K> extends CanonicalField<K> {
  /** The value with the parameters at their sample values; empty if a denominator vanishes. */
  Optional<Rational> specialise(K a, int sample);

  /** The c, for a nonzero list, that leaves integral quotients without a common factor. */
  K content(List<K> elements);

  /**
   * A gcd over the extension by a root θ of {@code minimal}, where the field has a method for it.
   * Entry i of each list is the polynomial that goes with θ^i.
   */
  default Optional<List<Polynomial<K>>> gcdInExtension(
      Polynomial<K> minimal, List<Polynomial<K>> a, List<Polynomial<K>> b) {
    return Optional.empty();
  }

  /** The elements divided by their content. */
  default List<K> withoutContent(List<K> elements, K content) {
    return elements.stream().map(element -> divide(element, content)).toList();
  }
}
