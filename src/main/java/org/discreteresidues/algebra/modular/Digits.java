package org.discreteresidues.algebra.modular;

import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.SignedDigits;

/** An integer polynomial cut into 28-bit digits once, to be reduced modulo many primes. */
public final class Digits {
  /** Those of each coefficient's absolute value. */
  private final long[][] digits;

  private final boolean[] negative;
  private final int longest;

  public Digits(IntegerPolynomial polynomial) {
    digits = new long[polynomial.degree() + 1][];
    negative = new boolean[digits.length];
    int length = 0;
    for (int i = 0; i < digits.length; i++) {
      negative[i] = polynomial.get(i).signum() < 0;
      digits[i] = SignedDigits.of(polynomial.get(i).abs(), PrimeField.BITS);
      length = Math.max(length, digits[i].length);
    }
    longest = length;
  }

  /** The image, as dot products with the powers of the radix: no division in the inner loop. */
  public ModularPolynomial modulo(PrimeField field) {
    long[] powers = new long[longest];
    long power = 1;
    for (int j = 0; j < longest; j++) {
      powers[j] = power;
      power = field.reduce(power << PrimeField.BITS);
    }
    long[] image = new long[digits.length];
    for (int i = 0; i < digits.length; i++) {
      long sum = Words.dot(field, digits[i], powers, 0, digits[i].length);
      image[i] = negative[i] ? field.minus(sum) : sum;
    }
    return new ModularPolynomial(field, image);
  }
}
