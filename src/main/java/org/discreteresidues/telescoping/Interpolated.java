package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.syzygy.PolynomialRelation;
import org.discreteresidues.hypergeometric.Variable;

/** The relation among vectors over ℚ(n), by way of {@link PolynomialRelation}. */
final class Interpolated {
  private Interpolated() {}

  /**
   * The relation in which the last vector takes part, where the others are independent. Empty if
   * there is none, if an entry holds more than n, or if the vectors are too few to gain by it.
   */
  static <K, C> Optional<List<K>> relation(List<Map<C, K>> vectors, Variable<K> n) {
    // With so few vectors, elimination has no room to swell.
    if (vectors.size() <= 2) {
      return Optional.empty();
    }
    CanonicalField<K> field = n.field();
    List<C> coordinates = vectors.stream().flatMap(v -> v.keySet().stream()).distinct().toList();
    List<List<Polynomial<Rational>>> columns = new ArrayList<>();
    List<Polynomial<Rational>> denominators = new ArrayList<>();
    for (Map<C, K> vector : vectors) {
      List<Fraction<Rational>> entries =
          coordinates.stream()
              .flatMap(
                  at -> overRationals(n.function(vector.getOrDefault(at, field.zero()))).stream())
              .toList();
      if (entries.size() < coordinates.size()) {
        return Optional.empty();
      }
      Map<Polynomial<Rational>, Integer> common = new LinkedHashMap<>();
      entries.forEach(f -> f.denominator().forEach((p, e) -> common.merge(p, e, Math::max)));
      columns.add(entries.stream().map(f -> f.numeratorOver(common)).toList());
      denominators.add(Fraction.expanded(common, RationalField.Q));
    }
    return PolynomialRelation.of(columns, denominators)
        .map(relation -> relation.stream().map(p -> field.embed(p).evaluate(n.element())).toList());
  }

  private static <K> Optional<Fraction<Rational>> overRationals(Fraction<K> f) {
    boolean isRational =
        Stream.concat(Stream.of(f.numerator()), f.denominator().keySet().stream())
            .allMatch(p -> RationalField.descend(p).isPresent());
    return isRational
        ? Optional.of(f.map(p -> RationalField.descend(p).orElseThrow()))
        : Optional.empty();
  }
}
