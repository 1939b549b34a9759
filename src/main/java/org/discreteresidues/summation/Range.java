package org.discreteresidues.summation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;

/**
 * The integers from one bound to another. An absent bound is infinite.
 *
 * @param integers the parameters that stand for integers, as the symbols in a bound do
 * @param dependents the parameters that may be any function of those, and so are not generic either
 */
public record Range<K>(
    CanonicalField<K> field,
    Optional<K> lower,
    Optional<K> upper,
    Set<Integer> integers,
    Set<Integer> dependents) {
  boolean isFinite() {
    return lower.isPresent() && upper.isPresent();
  }

  /** The number of terms of a finite range. */
  K count() {
    return field.add(field.subtract(upper.orElseThrow(), lower.orElseThrow()), field.one());
  }

  /** The range of the negatives. */
  Range<K> reflected() {
    return new Range<>(
        field, upper.map(field::negate), lower.map(field::negate), integers, dependents);
  }

  /** Whether the polynomial varies with the bounds, and with nothing generic. */
  boolean variesWithBounds(Polynomial<K> p) {
    List<Integer> used =
        p.coefficients().stream().flatMap(c -> field.parameters(c).stream()).toList();
    return !used.isEmpty()
        && used.stream().allMatch(i -> integers.contains(i) || dependents.contains(i));
  }

  /** Whether the element is an integer for all integer values of the bounds' symbols. */
  boolean isAlwaysInteger(K e) {
    return hasIntegerSlopes(e) && field.rationalPart(e).isInteger();
  }

  /**
   * Whether the element is an integer for some values of the bounds' symbols, as far as is known.
   */
  boolean mayBeInteger(K e) {
    if (hasIntegerSlopes(e)) {
      return field.rationalPart(e).isInteger();
    }
    Polynomial<K> linear = field.linear(e);
    boolean radical =
        field.rationalImage(linear, 0).filter(image -> image.degree() > 1).isPresent();
    return !radical && variesWithBounds(linear);
  }

  private boolean hasIntegerSlopes(K e) {
    SortedSet<Integer> used = field.parameters(e);
    return used.isEmpty()
        ? field.asRational(e).isPresent()
        : integers.containsAll(used)
            && used.stream().allMatch(i -> field.asInteger(slope(e, i)).isPresent())
            && field
                .rationalImage(field.linear(e), 0)
                .filter(image -> image.degree() == 1)
                .isPresent();
  }

  private K slope(K e, int parameter) {
    return field.subtract(field.increment(e, parameter), e);
  }

  /**
   * Whether the root of this generic factor is best taken to lie past the upper bound: it grows
   * with its parameters, so that is where positive integers put it in a sum that has a value.
   */
  boolean liesBeyond(Polynomial<K> factor) {
    if (!isFinite() || factor.degree() != 1) {
      return false;
    }
    K root = PowerSums.mean(factor);
    SortedSet<Integer> used = field.parameters(root);
    return !used.isEmpty()
        && used.stream()
            .allMatch(
                i -> field.asRational(slope(root, i)).filter(s -> s.signum() > 0).isPresent());
  }

  /** Whether a &lt; b whenever the range is not empty. */
  boolean isSurelyLess(K a, K b) {
    return affine(field.subtract(b, a))
        .filter(e -> e.slope.signum() >= 0 && e.atEmpty.add(e.slope).signum() > 0)
        .isPresent();
  }

  /** Whether a ≤ b whenever the range is not empty and the two differ by an integer. */
  boolean isSurelyAtMost(K a, K b) {
    return isSurelyLess(a, field.add(b, field.one()));
  }

  /**
   * Whether a &lt; b when the range is empty at the edge, with its upper bound just under the
   * lower.
   */
  boolean isLessAtEdge(K a, K b) {
    return affine(field.subtract(b, a)).filter(e -> e.atEmpty.signum() > 0).isPresent();
  }

  /** The quantity atEmpty + slope·count. */
  private record Affine(Rational atEmpty, Rational slope) {}

  private Optional<Affine> affine(K e) {
    Optional<Rational> constant = field.asRational(e);
    if (constant.isPresent() || !isFinite()) {
      return constant.map(c -> new Affine(c, Rational.ZERO));
    }
    return field.parameters(count()).stream()
        .findFirst()
        .flatMap(i -> field.asRational(field.divide(slope(e, i), slope(count(), i))))
        .flatMap(
            slope ->
                field
                    .asRational(field.subtract(e, field.multiply(field.of(slope), count())))
                    .map(rest -> new Affine(rest, slope)));
  }
}
