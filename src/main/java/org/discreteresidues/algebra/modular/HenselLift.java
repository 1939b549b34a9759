package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.PseudoDivision;

/**
 * One factor of an integer polynomial, known modulo a power of p and refined by Newton's method.
 */
public final class HenselLift {
  private final IntegerPolynomial whole;
  private final IntegerPolynomial factor;

  /** The inverse of the cofactor modulo the factor, right to at least half the precision. */
  private final IntegerPolynomial inverse;

  private final BigInteger modulus;

  HenselLift(
      IntegerPolynomial whole,
      IntegerPolynomial factor,
      IntegerPolynomial inverse,
      BigInteger modulus) {
    this.whole = whole;
    this.factor = factor;
    this.inverse = inverse;
    this.modulus = modulus;
  }

  /** Starts from a monic factor of the image of {@code whole} that is coprime to its cofactor. */
  public static HenselLift of(
      IntegerPolynomial whole, ModularPolynomial image, ModularPolynomial factor) {
    PrimeField field = factor.field();
    ModularPolynomial inverse =
        field.polynomial(1).divideModulo(image.divideExactly(factor), factor);
    return new HenselLift(whole, factor.lift(), inverse.lift(), BigInteger.valueOf(field.prime()));
  }

  /** The monic factor, with coefficients from 0 up to the modulus. */
  public IntegerPolynomial factor() {
    return factor;
  }

  public BigInteger modulus() {
    return modulus;
  }

  /** The factor modulo the square of the modulus. */
  public HenselLift refine() {
    BigInteger square = modulus.multiply(modulus);
    PseudoDivision division = PseudoDivision.modulo(whole, factor, square);
    IntegerPolynomial better = inverse;
    if (modulus.bitLength() > PrimeField.BITS) {
      IntegerPolynomial cofactor =
          PseudoDivision.modulo(division.quotient(), factor, modulus).remainder();
      better =
          times(
              inverse,
              IntegerPolynomial.constant(BigInteger.TWO).subtract(times(cofactor, inverse)));
    }
    IntegerPolynomial correction = times(division.remainder().over(modulus), better);
    return new HenselLift(whole, factor.add(correction.times(modulus)), better, square);
  }

  /** The factor modulo the first of p, p², p⁴, … that is at least the bound. */
  public HenselLift reach(BigInteger bound) {
    return modulus.compareTo(bound) >= 0 ? this : refine().reach(bound);
  }

  private IntegerPolynomial times(IntegerPolynomial a, IntegerPolynomial b) {
    return PseudoDivision.modulo(a.multiply(b), factor, modulus).remainder();
  }
}
