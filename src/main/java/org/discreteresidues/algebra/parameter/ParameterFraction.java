package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of ℚ(a, b, …): coprime integer polynomials, the lower with a positive leading term.
 */
public final class ParameterFraction {
  private final Multivariate numerator;
  final Denominator below;

  ParameterFraction(Multivariate numerator, Denominator below) {
    this.numerator = numerator;
    this.below = below;
  }

  public Multivariate numerator() {
    return numerator;
  }

  /** The denominator, expanded. */
  public Multivariate denominator() {
    return below.raise(
        Multivariate.constant(numerator.variables(), BigInteger.ONE), Denominator.ONE);
  }

  /** The content of the denominator. */
  public BigInteger denominatorContent() {
    return below.integer();
  }

  /** Primitive polynomials, with exponents, that make up the rest of the denominator. */
  public Map<Multivariate, Integer> denominatorPowers() {
    Map<Multivariate, Integer> powers = new LinkedHashMap<>();
    below.powers().forEach((piece, e) -> powers.merge(piece.polynomial(), e, Integer::sum));
    return powers;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterFraction that
        && numerator.equals(that.numerator)
        && below.integer().equals(that.below.integer())
        && (below.equals(that.below)
            || (!(isFactored() && that.isFactored()) && denominator().equals(that.denominator())));
  }

  private boolean isFactored() {
    return below.powers().keySet().stream().allMatch(Denominator.Piece::irreducible);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + below.integer().hashCode();
  }

  @Override
  public String toString() {
    return below.isOne() ? "(" + numerator + ")" : "(" + numerator + ")/(" + denominator() + ")";
  }
}
