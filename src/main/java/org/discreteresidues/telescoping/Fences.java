package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * The lines in the plane of n and k across which a term changes its form, or has a pole. A fence f
 * stands just before the index ⌊f(n)⌋. For large n the fences of one slope stay close together, and
 * between two slopes lies a long stretch on which the term is a plain product of Gamma functions.
 */
final class Fences<K> {
  private static final Rational HALF = Rational.of(1, 2);

  /** The term between two neighbouring slopes, as a sum of dissimilar regular terms. */
  record Stretch<K>(Rational from, Rational to, List<HyperTerm<K>> terms) {}

  private final Variable<K> k;
  private final Variable<K> n;
  private final Onset<K> onset;
  private final Set<Affine> lines = new TreeSet<>();

  /** Starts with the poles of the terms' coefficients. */
  Fences(List<HyperTerm<K>> terms, Variable<K> k, Variable<K> n, long least) {
    this.k = k;
    this.n = n;
    onset = new Onset<>(n, least);
    for (HyperTerm<K> term : terms) {
      onset.passPoles(term.coefficient());
      Position.irreducibles(k.function(term.coefficient()).denominator()).keySet().stream()
          .filter(p -> p.degree() == 1)
          .flatMap(p -> n.affine(PowerSums.mean(p)).stream())
          .filter(Fences::meetsIntegers)
          .forEach(pole -> lines.addAll(List.of(pole, pole.plus(1))));
    }
  }

  private static boolean meetsIntegers(Affine line) {
    return line.intercept().multiply(Rational.of(line.slope().denominator())).isInteger();
  }

  /** Those that have been met so far. */
  Set<Affine> lines() {
    return Collections.unmodifiableSet(lines);
  }

  /** The n from which on the factors that are free of k keep their form. */
  long onset() {
    return onset.first();
  }

  /** The slopes of the fences from one slope to another, those two included. */
  List<Rational> slopes(Rational from, Rational to) {
    NavigableSet<Rational> slopes = new TreeSet<>(List.of(from, to));
    lines.forEach(line -> slopes.add(line.slope()));
    return List.copyOf(slopes.subSet(from, true, to, true));
  }

  /** Those between two slopes; empty if the term has no value on one of them. */
  Optional<List<Stretch<K>>> stretches(List<HyperTerm<K>> terms, Rational from, Rational to) {
    List<Rational> slopes = slopes(from, to);
    List<Stretch<K>> stretches = new ArrayList<>();
    for (int i = 1; i < slopes.size(); i++) {
      Rational middle = slopes.get(i - 1).add(slopes.get(i)).multiply(HALF);
      List<HyperTerm<K>> regular =
          terms.stream().flatMap(t -> Poles.regular(t, z -> isPole(z, middle)).stream()).toList();
      // A question about an argument puts up its fence, and that may cut this very stretch.
      if (!slopes(from, to).equals(slopes)) {
        return stretches(terms, from, to);
      }
      if (regular.size() < terms.size()) {
        return Optional.empty();
      }
      stretches.add(
          new Stretch<>(slopes.get(i - 1), slopes.get(i), Similarity.collected(regular, k)));
    }
    return Optional.of(stretches);
  }

  /** Whether Γ has poles at this argument far out along k = direction·n. Puts up its fence. */
  boolean isPole(K argument, Rational direction) {
    Rational inK = k.slope(argument).orElseThrow();
    if (inK.signum() == 0) {
      return onset.isPole(argument);
    }
    Optional<Affine> rest =
        n.affine(k.substitute(argument, k.field().zero())).filter(Affine::isInteger);
    if (rest.isEmpty()) {
      return false;
    }
    Affine whereItIsHalf = new Affine(Rational.ZERO, HALF).minus(rest.get()).scale(inK.inverse());
    lines.add(whereItIsHalf.plus(1));
    return inK.multiply(direction).add(rest.get().slope()).signum() < 0;
  }
}
