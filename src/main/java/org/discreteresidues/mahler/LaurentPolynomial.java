package org.discreteresidues.mahler;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.RationalFunction;

/**
 * A sum of powers of x, and its reduction along the trajectories i, i·p, i·p², … of their exponents
 * (Section 4.1).
 *
 * @param terms the nonzero coefficients, by exponent
 */
record LaurentPolynomial<K>(MahlerShift<K> shift, NavigableMap<Integer, K> terms) {
  /** f = Δg + remainder. */
  record Reduction<K>(LaurentPolynomial<K> g, LaurentPolynomial<K> remainder) {}

  LaurentPolynomial {
    NavigableMap<Integer, K> nonzero = new TreeMap<>(terms);
    nonzero.values().removeIf(shift.field()::isZero);
    terms = Collections.unmodifiableNavigableMap(nonzero);
  }

  /** The sum of the coefficients in each trajectory, by its first exponent (Definition 4.1). */
  Map<Integer, K> residues() {
    Map<Integer, K> sums = new TreeMap<>();
    terms.forEach((exponent, c) -> sums.merge(start(exponent), c, shift.field()::add));
    return sums;
  }

  private int start(int exponent) {
    return exponent != 0 && exponent % shift.p() == 0 ? start(exponent / shift.p()) : exponent;
  }

  /** Moves each term along its trajectory, to the last exponent that occurs there. */
  Reduction<K> reduce() {
    Field<K> field = shift.field();
    Map<Integer, Integer> last = new HashMap<>();
    for (int exponent : terms.keySet()) {
      last.merge(start(exponent), exponent, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    }
    NavigableMap<Integer, K> g = new TreeMap<>();
    NavigableMap<Integer, K> remainder = new TreeMap<>();
    last.forEach(
        (start, end) -> {
          K carried = terms.getOrDefault(start, field.zero());
          for (int exponent = start; exponent != end; exponent *= shift.p()) {
            g.put(exponent, field.negate(carried));
            carried = field.add(carried, terms.getOrDefault(exponent * shift.p(), field.zero()));
          }
          remainder.put(end, carried);
        });
    return new Reduction<>(
        new LaurentPolynomial<>(shift, g), new LaurentPolynomial<>(shift, remainder));
  }

  RationalFunction<K> function() {
    Field<K> field = shift.field();
    if (terms.isEmpty()) {
      return RationalFunction.zero(field);
    }
    int lowest = Math.min(terms.firstKey(), 0);
    List<K> coefficients =
        IntStream.rangeClosed(lowest, terms.lastKey())
            .mapToObj(exponent -> terms.getOrDefault(exponent, field.zero()))
            .toList();
    return RationalFunction.of(field.polynomial(coefficients), shift.monomial(-lowest));
  }
}
