package org.discreteresidues.algebra.modular;

import org.discreteresidues.algebra.integer.IntegerPolynomial;

/** An integer polynomial cut into 28-bit digits once, to be reduced modulo many primes. */
public final class Digits {
  private final int[][] digits;
  private final boolean[] negative;
  private final int longest;

  public Digits(IntegerPolynomial polynomial) {
    digits = new int[polynomial.degree() + 1][];
    negative = new boolean[digits.length];
    int length = 0;
    for (int i = 0; i < digits.length; i++) {
      negative[i] = polynomial.get(i).signum() < 0;
      digits[i] = cut(polynomial.get(i).abs().toByteArray());
      length = Math.max(length, digits[i].length);
    }
    longest = length;
  }

  private static int[] cut(byte[] bytes) {
    int[] digits = new int[8 * bytes.length / PrimeField.BITS + 1];
    long window = 0;
    int bits = 0;
    int count = 0;
    for (int i = bytes.length - 1; i >= 0; i--) {
      window |= (bytes[i] & 0xffL) << bits;
      bits += 8;
      if (bits >= PrimeField.BITS) {
        digits[count++] = (int) (window & ((1 << PrimeField.BITS) - 1));
        window >>>= PrimeField.BITS;
        bits -= PrimeField.BITS;
      }
    }
    digits[count] = (int) window;
    return digits;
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
      int[] number = digits[i];
      long sum = 0;
      for (int start = 0; start < number.length; start += PrimeField.MAX_DELAY) {
        int end = Math.min(number.length, start + PrimeField.MAX_DELAY);
        for (int j = start; j < end; j++) {
          sum += number[j] * powers[j];
        }
        sum = field.reduce(sum);
      }
      image[i] = negative[i] ? field.minus(sum) : sum;
    }
    return new ModularPolynomial(field, image);
  }
}
