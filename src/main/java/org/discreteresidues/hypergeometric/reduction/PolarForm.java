package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.Position;

/**
 * A rational function as a polynomial and its principal parts.
 *
 * @param orbits for the base of each orbit, the nonzero parts by their offsets
 */
record PolarForm<K>(
    Polynomial<K> polynomial, Map<Polynomial<K>, NavigableMap<BigInteger, Principal<K>>> orbits) {
  /** That of the sum of the fractions. */
  static <K> PolarForm<K> of(Field<K> field, List<Fraction<K>> fractions) {
    Polynomial<K> polynomial = field.polynomial();
    Map<Polynomial<K>, NavigableMap<BigInteger, Principal<K>>> orbits = new LinkedHashMap<>();
    for (Fraction<K> fraction : fractions) {
      Map<Polynomial<K>, Integer> waiting = Position.irreducibles(fraction.denominator());
      Polynomial<K> rest = fraction.numerator();
      for (Polynomial<K> pole : List.copyOf(waiting.keySet())) {
        int order = Objects.requireNonNull(waiting.remove(pole));
        Principal.Split<K> split = Principal.split(rest, pole, order, waiting);
        Position<K> at = Position.of(pole);
        add(orbits.computeIfAbsent(at.base(), base -> new TreeMap<>()), at.offset(), split.part());
        rest = split.rest();
      }
      polynomial = polynomial.add(rest);
    }
    orbits.values().removeIf(Map::isEmpty);
    return new PolarForm<>(polynomial, orbits);
  }

  static <K> void add(Map<BigInteger, Principal<K>> orbit, BigInteger offset, Principal<K> part) {
    if (orbit.merge(offset, part, Principal::add).isZero()) {
      orbit.remove(offset);
    }
  }
}
