package org.discreteresidues.hypergeometric.reduction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;

/**
 * A residual form: one pole in each of some orbits, and a polynomial in the complement. The
 * remainders from one {@link Reducer} are linear in what it was given.
 */
public record Remainder<K>(Polynomial<K> polynomial, List<Principal<K>> poles) {
  /** The place of the coefficient of x^power/pole^order. The polynomial has the order 0. */
  public record Coordinate<K>(Polynomial<K> pole, int order, int power) {}

  public boolean isZero() {
    return polynomial.isZero() && poles.isEmpty();
  }

  /** Its nonzero summands. */
  public List<Fraction<K>> fractions() {
    return Stream.concat(
            Stream.of(Fraction.of(polynomial)), poles.stream().map(Principal::fraction))
        .filter(fraction -> !fraction.numerator().isZero())
        .toList();
  }

  /** The nonzero ones. */
  public Map<Coordinate<K>, K> coordinates() {
    Field<K> field = polynomial.field();
    Map<Coordinate<K>, K> coordinates = new LinkedHashMap<>();
    put(coordinates, field.polynomial(1), 0, polynomial);
    for (Principal<K> part : poles) {
      part.byOrder().forEach((order, digit) -> put(coordinates, part.pole(), order, digit));
    }
    coordinates.values().removeIf(field::isZero);
    return coordinates;
  }

  private void put(Map<Coordinate<K>, K> into, Polynomial<K> pole, int order, Polynomial<K> digit) {
    for (int power = 0; power <= digit.degree(); power++) {
      into.put(new Coordinate<>(pole, order, power), digit.coefficient(power));
    }
  }
}
