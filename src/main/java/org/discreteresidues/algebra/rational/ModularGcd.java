package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.Digits;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;

/** The gcd in ℚ[x] from its images modulo primes, proved by dividing. */
final class ModularGcd {
  private final IntegerPolynomial lower;
  private final IntegerPolynomial higher;
  private final Digits lowerDigits;
  private final Digits higherDigits;

  /** For nonconstant polynomials, the one of lower degree first. */
  ModularGcd(IntegerPolynomial lower, IntegerPolynomial higher) {
    this.lower = lower;
    this.higher = higher;
    lowerDigits = new Digits(lower);
    higherDigits = new Digits(higher);
  }

  /** The primitive gcd of nonconstant polynomials. */
  static IntegerPolynomial of(IntegerPolynomial a, IntegerPolynomial b) {
    ModularGcd gcd = a.degree() <= b.degree() ? new ModularGcd(a, b) : new ModularGcd(b, a);
    // An image is never of lower degree than the gcd. So 1 is final, as is a proved common factor.
    int degree = gcd.image(PrimeField.first()).map(ModularPolynomial::degree).orElse(-1);
    if (degree == 0) {
      return IntegerPolynomial.ONE;
    }
    if (degree == gcd.lower.degree()) {
      IntegerPolynomial whole = gcd.lower.primitivePart();
      if (divides(whole, gcd.higher)) {
        return whole;
      }
    }
    return 2 * degree > gcd.lower.degree() ? gcd.byCofactor() : gcd.directly();
  }

  /** The monic gcd modulo a prime; empty if that divides a leading term. */
  private Optional<ModularPolynomial> image(PrimeField field) {
    ModularPolynomial u = lowerDigits.modulo(field);
    ModularPolynomial v = higherDigits.modulo(field);
    return u.degree() == lower.degree() && v.degree() == higher.degree()
        ? Optional.of(u.gcd(v))
        : Optional.empty();
  }

  IntegerPolynomial directly() {
    BigInteger leading = Integers.gcd(lower.leading(), higher.leading());
    return Multimodular.solve(
        field -> image(field).map(g -> lifting(g, g, leading)),
        candidate ->
            Optional.of(primitive(candidate)).filter(g -> divides(g, lower) && divides(g, higher)));
  }

  /**
   * Lifts what the gcd leaves of a polynomial, which takes fewer primes if that is the lesser part.
   */
  IntegerPolynomial byCofactor() {
    return Multimodular.solve(
        field -> image(field).map(g -> lifting(cofactor(g), g, lower.leading())),
        candidate ->
            PseudoDivision.exact(lower, primitive(candidate))
                .map(IntegerPolynomial::primitivePart)
                .filter(g -> divides(g, higher)));
  }

  private ModularPolynomial cofactor(ModularPolynomial gcd) {
    return lowerDigits.modulo(gcd.field()).divideExactly(gcd).monic();
  }

  /** The image of a monic factor, whose denominators divide the scale. */
  private static Multimodular.Image lifting(
      ModularPolynomial factor, ModularPolynomial gcd, BigInteger scale) {
    return new Multimodular.Image(factor, List.of(-gcd.degree()), gcd.field().reduce(scale));
  }

  private static IntegerPolynomial primitive(ScaledVector candidate) {
    return IntegerPolynomial.of(candidate.numerators()).primitivePart();
  }

  private static boolean divides(IntegerPolynomial primitive, IntegerPolynomial multiple) {
    return PseudoDivision.exact(multiple, primitive).isPresent();
  }
}
