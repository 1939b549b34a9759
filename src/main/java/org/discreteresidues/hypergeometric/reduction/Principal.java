package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.Power;

/** numerator/pole^order, a proper fraction in lowest terms with a monic irreducible pole. */
public record Principal<K>(Polynomial<K> numerator, Polynomial<K> pole, int order) {
  /**
   * A fraction as its principal part at one pole, and the numerator that is left over the others.
   */
  record Split<K>(Principal<K> part, Polynomial<K> rest) {}

  private static <K> Principal<K> inLowestTerms(Polynomial<K> top, Polynomial<K> pole, int order) {
    Principal<K> part = new Principal<>(top, pole, top.isZero() ? 0 : order);
    while (part.numerator.degree() >= pole.degree()) {
      Polynomial.Division<K> division = part.numerator.divide(pole);
      if (!division.remainder().isZero()) {
        break;
      }
      part = new Principal<>(division.quotient(), pole, part.order - 1);
    }
    return part;
  }

  /**
   * Splits top/(pole^order·others), digit by digit, so that only residues modulo the pole divide.
   */
  static <K> Split<K> split(
      Polynomial<K> top, Polynomial<K> pole, int order, Map<Polynomial<K>, Integer> others) {
    CanonicalField<K> field = CanonicalField.of(pole.field());
    if (others.isEmpty()) {
      Polynomial.Division<K> division = top.divide(pole.pow(order));
      return new Split<>(inLowestTerms(division.remainder(), pole, order), division.quotient());
    }
    List<Power<K>> powers = new ArrayList<>();
    others.forEach((p, e) -> powers.add(new Power<>(p, e)));
    UnaryOperator<Polynomial<K>> overOthers = field.divisionModulo(powers, pole);
    Polynomial.Division<K> cofactor = Fraction.expanded(others, field).divide(pole);
    Polynomial<K> rest = top;
    Polynomial<K> numerator = field.polynomial();
    Polynomial<K> place = field.polynomial(1);
    for (int i = 0; i < order; i++) {
      // (rest − digit·cofactor)/pole, from the quotients and the remainders of the two.
      Polynomial.Division<K> division = rest.divide(pole);
      Polynomial<K> digit = overOthers.apply(division.remainder());
      Polynomial<K> carry = digit.multiply(cofactor.remainder()).divide(pole).quotient();
      rest = division.quotient().subtract(digit.multiply(cofactor.quotient())).subtract(carry);
      numerator = numerator.add(digit.multiply(place));
      place = place.multiply(pole);
    }
    return new Split<>(inLowestTerms(numerator, pole, order), rest);
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  Principal<K> add(Principal<K> other) {
    return inLowestTerms(
        fraction().add(other.fraction()).numerator(), pole, Math.max(order, other.order));
  }

  Principal<K> scale(K factor) {
    return new Principal<>(numerator.scale(factor), pole, order);
  }

  Principal<K> translate(BigInteger steps) {
    K shift = pole.field().of(steps);
    return new Principal<>(numerator.translate(shift), pole.translate(shift), order);
  }

  public Fraction<K> fraction() {
    return new Fraction<>(numerator, isZero() ? Map.of() : Map.of(pole, order));
  }

  /** For each order, its numerator in the partial fraction decomposition. */
  Map<Integer, Polynomial<K>> byOrder() {
    Map<Integer, Polynomial<K>> digits = new LinkedHashMap<>();
    Polynomial<K> rest = numerator;
    for (int m = order; !rest.isZero(); m--) {
      Polynomial.Division<K> division = rest.divide(pole);
      digits.put(m, division.remainder());
      rest = division.quotient();
    }
    return digits;
  }
}
