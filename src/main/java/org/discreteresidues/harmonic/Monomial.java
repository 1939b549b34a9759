package org.discreteresidues.harmonic;

import java.util.List;
import java.util.stream.Stream;

/**
 * A product of harmonic numbers.
 *
 * @param factors their places in a {@link Tower}, in order, each as often as it occurs
 */
public record Monomial(List<Integer> factors) {
  public static final Monomial ONE = new Monomial(List.of());

  public Monomial {
    factors = factors.stream().sorted().toList();
  }

  public static Monomial of(int factor) {
    return new Monomial(List.of(factor));
  }

  public int degree() {
    return factors.size();
  }

  public Monomial times(Monomial other) {
    return new Monomial(Stream.concat(factors.stream(), other.factors.stream()).toList());
  }
}
