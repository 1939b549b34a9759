package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.SignedDigits;
import org.discreteresidues.work.Cancellation;

/** Hensel's step from p to p² in words, for the many small factors of one long polynomial. */
public final class FirstLift {
  private final IntegerPolynomial whole;
  private final PrimeField field;
  private final BigInteger square;

  /** The coefficients modulo p². */
  private final long[] residues;

  public FirstLift(IntegerPolynomial whole, PrimeField field) {
    this.whole = whole;
    this.field = field;
    square = BigInteger.valueOf(field.prime() * field.prime());
    residues = whole.coefficients().stream().mapToLong(this::residue).toArray();
  }

  /** By Horner's rule on the two digits in base p. It has the number's sign. */
  private long residue(BigInteger number) {
    long[] digits = SignedDigits.of(number, PrimeField.BITS);
    long p = field.prime();
    long low = 0;
    long high = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      long sum = (low << PrimeField.BITS) + digits[i];
      low = sum % p;
      high = ((high << PrimeField.BITS) + sum / p) % p;
    }
    return high * p + low;
  }

  /** A monic factor of the image that is coprime to its cofactor, modulo p². */
  public HenselLift of(ModularPolynomial factor) {
    int n = factor.degree();
    if (n >= PrimeField.MAX_DELAY - 1) {
      return HenselLift.of(whole, field.image(whole), factor).refine();
    }
    Cancellation.poll();
    // Take cofactor·factor from the whole over ℤ. What is left is p times the error.
    long[] left = residues.clone();
    long[] cofactor = new long[left.length - n];
    for (int i = cofactor.length - 1; i >= 0; i--) {
      cofactor[i] = Math.floorMod(left[i + n], field.prime());
      Words.addShifted(left, i, -cofactor[i], factor.words, n + 1);
    }
    for (int i = 0; i < left.length; i++) {
      left[i] = Math.floorMod(left[i] / field.prime(), field.prime());
    }
    ModularPolynomial inverse =
        field.polynomial(1).divideModulo(new ModularPolynomial(field, cofactor), factor);
    ModularPolynomial correction =
        new ModularPolynomial(field, left).remainder(factor).multiply(inverse).remainder(factor);
    IntegerPolynomial lifted =
        factor.lift().add(correction.lift().times(BigInteger.valueOf(field.prime())));
    return new HenselLift(whole, lifted, inverse.lift(), square);
  }
}
