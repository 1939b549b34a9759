package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.discreteresidues.algebra.integer.Integers;

/**
 * A positive integer times powers of primitive polynomials. Denominators are products of the few
 * small resultants that a computation inverts. Kept apart, those cancel by trial division, where
 * their product would need a large gcd.
 */
record Denominator(BigInteger integer, Map<Piece, Integer> powers) {
  static final Denominator ONE = new Denominator(BigInteger.ONE, Map.of());

  /** Up to this size a polynomial factors in about the time of a gcd. */
  private static final int MAX_FACTORED_TERMS = 60;

  private static final int MAX_FACTORED_DEGREE = 16;

  /**
   * A primitive polynomial with a positive leading term. Pieces not known to be irreducible may
   * overlap.
   */
  record Piece(Multivariate polynomial, boolean irreducible) {}

  /** A nonzero polynomial, up to its sign. */
  static Denominator of(Multivariate p) {
    boolean small =
        p.termCount() == 1
            || (p.termCount() <= MAX_FACTORED_TERMS && p.totalDegree() <= MAX_FACTORED_DEGREE);
    return small && p.totalDegree() != 1 ? factored(p) : whole(p);
  }

  static Denominator factored(Multivariate p) {
    Multivariate primitive = p.primitivePart();
    Map<Piece, Integer> powers = new LinkedHashMap<>();
    primitive.factor().forEach((factor, e) -> powers.put(new Piece(factor, true), e));
    return new Denominator(p.leading().divide(primitive.leading()).abs(), powers);
  }

  /** A nonconstant polynomial as one piece. */
  static Denominator whole(Multivariate p) {
    Multivariate primitive = p.primitivePart();
    Piece piece = new Piece(primitive, p.totalDegree() == 1);
    return new Denominator(p.leading().divide(primitive.leading()).abs(), Map.of(piece, 1));
  }

  /** A common denominator of the elements. */
  static Denominator common(List<ParameterFraction> elements) {
    return elements.stream().map(element -> element.below).reduce(ONE, Denominator::join);
  }

  boolean isOne() {
    return powers.isEmpty() && integer.equals(BigInteger.ONE);
  }

  Denominator times(Denominator other) {
    return isOne()
        ? other
        : other.isOne() ? this : merge(other, integer.multiply(other.integer), Integer::sum);
  }

  /** A common multiple, and the least one if the pieces do not overlap. */
  Denominator join(Denominator other) {
    return equals(other) ? this : merge(other, Integers.lcm(integer, other.integer), Math::max);
  }

  /** This denominator less the pieces that it shares with the other. */
  Denominator without(Denominator other) {
    Map<Piece, Integer> left = new LinkedHashMap<>(powers);
    left.replaceAll((piece, e) -> e - other.powers.getOrDefault(piece, 0));
    left.values().removeIf(e -> e <= 0);
    return new Denominator(integer, left);
  }

  private Denominator merge(
      Denominator other, BigInteger newInteger, BinaryOperator<Integer> exponent) {
    Map<Piece, Integer> merged = new LinkedHashMap<>(powers);
    other.powers.forEach((piece, e) -> merged.merge(piece, e, exponent));
    return new Denominator(newInteger, merged);
  }

  /** The polynomial times this denominator, over one that was joined into it. */
  Multivariate raise(Multivariate p, Denominator divisor) {
    Multivariate product = p.times(integer.divide(divisor.integer));
    for (Map.Entry<Piece, Integer> power : powers.entrySet()) {
      for (int e = divisor.powers.getOrDefault(power.getKey(), 0); e < power.getValue(); e++) {
        product = product.multiply(power.getKey().polynomial);
      }
    }
    return product;
  }

  /** Puts a nonzero numerator over this denominator in lowest terms. */
  ParameterFraction under(Multivariate numerator) {
    if (isOne()) {
      return new ParameterFraction(numerator, this);
    }
    BigInteger common = numerator.content(integer);
    Multivariate rest = numerator.over(common);
    Map<Piece, Integer> kept = new LinkedHashMap<>();
    for (Map.Entry<Piece, Integer> power : powers.entrySet()) {
      Piece piece = power.getKey();
      int exponent = power.getValue();
      for (; exponent > 0 && rest.mayShareFactor(piece.polynomial, piece.irreducible); exponent--) {
        Optional<Multivariate> quotient = rest.divide(piece.polynomial);
        if (quotient.isEmpty()) {
          if (piece.irreducible) {
            break;
          }
          // A piece that may be reducible can cancel in part.
          Multivariate gcd = rest.gcd(piece.polynomial);
          if (gcd.isConstant()) {
            break;
          }
          of(piece.polynomial.divideExactly(gcd))
              .powers
              .forEach((left, e) -> kept.merge(left, e, Integer::sum));
          quotient = Optional.of(rest.divideExactly(gcd));
        }
        rest = quotient.get();
      }
      if (exponent > 0) {
        kept.merge(piece, exponent, Integer::sum);
      }
    }
    return new ParameterFraction(rest, new Denominator(integer.divide(common), kept));
  }
}
