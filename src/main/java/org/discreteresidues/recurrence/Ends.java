package org.discreteresidues.recurrence;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.Position;

/**
 * The irreducible factors of an equation's first and last coefficient. They bound the poles of its
 * solutions, and are carried along so that nothing is factored twice.
 */
record Ends<K>(Map<Polynomial<K>, Integer> first, Map<Polynomial<K>, Integer> last, int order) {
  static <K> Ends<K> of(Equation<K> equation) {
    return new Ends<>(
        Position.irreducibles(equation.coefficients().get(0)),
        Position.irreducibles(equation.coefficients().get(equation.order())),
        equation.order());
  }

  /** Those after {@link Equation#equalTo}. */
  Ends<K> equalTo(Fraction<K> f) {
    Map<Polynomial<K>, Integer> factors = Position.irreducibles(f.denominator());
    return new Ends<>(joined(first, factors, 1), joined(last, factors, 1), order);
  }

  /** Those after {@link Equation#twisted}, for a quotient in irreducible factors. */
  Ends<K> twisted(Factored<K> quotient) {
    Ends<K> ends = this;
    for (int j = 0; j < order; j++) {
      K shift = quotient.field().of(j);
      Map<Polynomial<K>, Integer> moved = quotient.map(p -> p.translate(shift)).powers();
      ends = new Ends<>(joined(ends.first, moved, -1), joined(ends.last, moved, 1), order);
    }
    return ends;
  }

  /** The factors, and those of the others whose exponents have this sign. */
  private Map<Polynomial<K>, Integer> joined(
      Map<Polynomial<K>, Integer> factors, Map<Polynomial<K>, Integer> others, int sign) {
    Map<Polynomial<K>, Integer> all = new LinkedHashMap<>(factors);
    others.forEach((p, e) -> all.merge(p, Math.max(e * sign, 0), Integer::sum));
    all.values().removeIf(e -> e == 0);
    return all;
  }

  /** Abramov's: a solution's poles begin at a factor of the first, and end at one of the last. */
  Map<Polynomial<K>, Integer> universalDenominator() {
    Map<Polynomial<K>, NavigableMap<BigInteger, Integer>> allStops = Position.byOrbit(last);
    Map<Polynomial<K>, Integer> denominator = new LinkedHashMap<>();
    Position.byOrbit(first)
        .forEach(
            (base, starts) ->
                addPoles(base, starts, allStops.getOrDefault(base, new TreeMap<>()), denominator));
    return denominator;
  }

  private void addPoles(
      Polynomial<K> base,
      NavigableMap<BigInteger, Integer> starts,
      NavigableMap<BigInteger, Integer> stops,
      Map<Polynomial<K>, Integer> denominator) {
    BigInteger lag = BigInteger.valueOf(order);
    for (BigInteger at = starts.firstKey();
        stops.ceilingKey(at.add(lag)) != null;
        at = at.add(BigInteger.ONE)) {
      RationalSolutions.requireSmall(stops.lastKey().subtract(at));
      int exponent =
          Math.min(total(starts.headMap(at, true)), total(stops.tailMap(at.add(lag), true)));
      denominator.put(new Position<>(base, at).polynomial(), exponent);
    }
  }

  static int total(Map<BigInteger, Integer> exponents) {
    return exponents.values().stream().mapToInt(e -> e).sum();
  }
}
