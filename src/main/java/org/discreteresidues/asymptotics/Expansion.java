package org.discreteresidues.asymptotics;

import java.util.List;

/**
 * A sum of terms e^growth·series, with growths that differ. Γ(n) has one such term, with the growth
 * n·log n − n, and so has (−1)^n, with the growth πi·n.
 */
public record Expansion<C>(List<Expansion.Term<C>> terms) {
  public Expansion {
    terms = List.copyOf(terms);
  }

  /**
   * The product e^growth·series.
   *
   * @param growth exact, with terms that tend to infinity, none of them zero
   */
  public record Term<C>(Series<C> growth, Series<C> series) {
    public boolean isPlain() {
      return growth.terms().isEmpty();
    }
  }

  public static <C> Expansion<C> of(Series<C> series) {
    return new Expansion<>(
        series.bound().isEmpty() ? List.of() : List.of(new Term<>(Series.zero(), series)));
  }
}
