package org.discreteresidues.algebra.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;

/** A ring homomorphism onto 𝔽p from part of a field. Elements outside that part have no image. */
public record Place<K>(PrimeField residueField, Function<K, Optional<Long>> image) {
  /** The image of a polynomial; empty if it has none, or if the degree would drop. */
  public Optional<ModularPolynomial> reduce(Polynomial<K> polynomial) {
    Optional<ModularPolynomial> whole =
        polynomial instanceof Reducible vector
            ? vector.modulo(residueField)
            : byCoefficients(polynomial);
    return whole.filter(p -> p.degree() == polynomial.degree());
  }

  /** A polynomial over ℚ that finds its image without putting each coefficient in lowest terms. */
  public interface Reducible {
    /** Empty if the prime divides a denominator. */
    Optional<ModularPolynomial> modulo(PrimeField field);
  }

  private Optional<ModularPolynomial> byCoefficients(Polynomial<K> polynomial) {
    List<Long> words = new ArrayList<>();
    for (K coefficient : polynomial.coefficients()) {
      Optional<Long> word = image.apply(coefficient);
      if (word.isEmpty()) {
        return Optional.empty();
      }
      words.add(word.get());
    }
    return Optional.of(residueField.polynomial(words));
  }
}
