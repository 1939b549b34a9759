package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.euclid.Squarefree;

/** The ways in which y(n + 1)/y(n) can behave at infinity, for a solution y: like z·n^slope. */
final class NewtonPolygon {
  private NewtonPolygon() {}

  /** An edge, with the polynomial whose roots are its z. */
  record Edge<K>(Rational slope, Polynomial<K> characteristic) {}

  static <K> List<Edge<K>> edges(List<Polynomial<K>> coefficients) {
    List<Edge<K>> edges = new ArrayList<>();
    int from = 0;
    while (from < coefficients.size() - 1) {
      Edge<K> edge = edgeFrom(from, coefficients);
      edges.add(edge);
      from += edge.characteristic.degree();
    }
    return edges;
  }

  private static <K> Edge<K> edgeFrom(int from, List<Polynomial<K>> coefficients) {
    Field<K> field = coefficients.get(from).field();
    Map<Integer, Rational> slopes = new HashMap<>();
    for (int i = from + 1; i < coefficients.size(); i++) {
      if (!coefficients.get(i).isZero()) {
        long fall = (long) coefficients.get(from).degree() - coefficients.get(i).degree();
        slopes.put(i, Rational.of(fall, (long) i - from));
      }
    }
    Rational slope = Collections.min(slopes.values());
    List<K> leading =
        IntStream.range(from, coefficients.size())
            .mapToObj(
                i ->
                    i == from || slope.equals(slopes.get(i))
                        ? coefficients.get(i).leading()
                        : field.zero())
            .toList();
    return new Edge<>(slope, field.polynomial(leading).monic());
  }

  /**
   * Whether a solution may be hypergeometric in steps of this prime length, and not in steps of 1.
   * Its z then has a companion with the same power.
   */
  static <K> boolean allowsInterlacing(List<Polynomial<K>> coefficients, int step) {
    return edges(coefficients).stream()
        .filter(edge -> edge.slope.multiply(Rational.of(step)).isInteger())
        .anyMatch(edge -> hasEqualPowers(Squarefree.part(edge.characteristic), step));
  }

  private static <K> boolean hasEqualPowers(Polynomial<K> squarefree, int exponent) {
    List<K> sums = PowerSums.of(squarefree, exponent * squarefree.degree() + 1);
    List<K> ofPowers =
        IntStream.rangeClosed(0, squarefree.degree())
            .mapToObj(i -> sums.get(exponent * i))
            .toList();
    Polynomial<K> powers = PowerSums.polynomial(squarefree.field(), ofPowers);
    return !powers.gcd(powers.derivative()).isConstant();
  }
}
