package org.discreteresidues.telescoping;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Variable;

/** Finite bounds for a sum whose terms vanish far out, whenever n is a natural number. */
public final class Support {
  /** A direction that is steeper than any fence. */
  private static final Rational STEEP = Rational.of(1L << 40);

  private Support() {}

  /** A line beyond which all terms are 0, on the side of this sign; empty if there is none. */
  public static <K> Optional<Affine> bound(
      List<HyperTerm<K>> terms, Variable<K> k, Variable<K> n, int side) {
    Fences<K> fences = new Fences<>(terms, k, n, 0);
    Rational sign = Rational.of(side);
    Predicate<K> isPole = z -> fences.isPole(z, STEEP.multiply(sign));
    boolean vanishes =
        terms.stream()
            .allMatch(
                t -> Poles.regular(t, isPole).filter(r -> Poles.vanishes(r, isPole)).isPresent());
    if (!vanishes || fences.onset() > 0) {
      return Optional.empty();
    }
    // A fence stands before an index, so on the right the last index is one less.
    List<Affine> outward =
        fences.lines().stream().map(f -> f.plus(side > 0 ? -1 : 0).scale(sign)).toList();
    Rational slope = outward.stream().map(Affine::slope).reduce(Rational.ZERO, Support::greater);
    Rational intercept =
        outward.stream().map(Affine::intercept).reduce(Rational.ZERO, Support::greater);
    return Optional.of(
        new Affine(Rational.of(slope.negate().floor().negate()), intercept).scale(sign));
  }

  private static Rational greater(Rational a, Rational b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
