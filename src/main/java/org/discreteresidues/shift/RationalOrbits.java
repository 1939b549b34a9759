package org.discreteresidues.shift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;

/** Orbit classes of linear polynomials over ℚ under x → x + 1: roots with one fractional part. */
final class RationalOrbits {
  private RationalOrbits() {}

  static Shiftless<Rational> of(List<Polynomial<Rational>> linear) {
    List<Rational> roots = linear.stream().map(p -> p.coefficient(0).negate()).toList();
    List<Shiftless.Piece> pieces = new ArrayList<>();
    Map<Rational, List<Integer>> byFraction = new LinkedHashMap<>();
    for (int i = 0; i < roots.size(); i++) {
      Rational fraction = roots.get(i).subtract(Rational.of(roots.get(i).floor()));
      byFraction.computeIfAbsent(fraction, key -> new ArrayList<>()).add(i);
      pieces.add(new Shiftless.Piece(i, 1));
    }
    List<OrbitClass<Rational>> classes = new ArrayList<>();
    for (List<Integer> indices : byFraction.values()) {
      indices.sort(Comparator.comparing(roots::get));
      Rational leftmost = roots.get(indices.get(0));
      List<OrbitClass.Member> members =
          indices.stream()
              .map(i -> new OrbitClass.Member(i, roots.get(i).subtract(leftmost).numerator()))
              .toList();
      classes.add(new OrbitClass<>(linear.get(indices.get(0)), members));
    }
    return new Shiftless<>(pieces, classes);
  }
}
