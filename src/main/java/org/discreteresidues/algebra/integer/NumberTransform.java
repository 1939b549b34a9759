package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/**
 * The discrete Fourier transform modulo a prime below 2^58, for cyclic convolutions whose length is
 * a power of two. Products are Montgomery's, and sums are left unreduced while a long holds them.
 */
public final class NumberTransform {
  private static final int PRIME_BITS = 58;

  /** Blocks from this length on take long enough to look for an interrupt. */
  private static final int POLLED_LENGTH = 1 << 14;

  private final long p;

  /** The inverse of p modulo 2^64. */
  private final long inverse;

  /** 2^64 and 2^128 modulo p, which take numbers into Montgomery's form. */
  private final long radix;

  private final long radixSquared;

  /** Block k of any level is a remainder modulo x^n − roots[k]². */
  private final long[] roots;

  /** The transform for lengths up to the capacity, a power of two that divides prime − 1. */
  public NumberTransform(long prime, int capacity) {
    BigInteger modulus = BigInteger.valueOf(prime);
    BigInteger word = BigInteger.ONE.shiftLeft(Long.SIZE);
    p = prime;
    inverse = modulus.modInverse(word).longValue();
    radix = word.mod(modulus).longValue();
    radixSquared = word.pow(2).mod(modulus).longValue();
    roots = new long[capacity / 2];
    roots[0] = radix;
    BigInteger nonSquare = BigInteger.TWO;
    while (nonSquare.modPow(modulus.shiftRight(1), modulus).equals(BigInteger.ONE)) {
      nonSquare = nonSquare.add(BigInteger.ONE);
    }
    for (int known = 1; known < roots.length; known *= 2) {
      BigInteger exponent = BigInteger.valueOf((prime - 1) / (4L * known));
      long root = factor(nonSquare.modPow(exponent, modulus).longValue());
      for (int i = 0; i < known; i++) {
        roots[known + i] = times(roots[i], root);
      }
    }
  }

  /** The least power of two that is at least the given count, and at least 4. */
  public static int lengthFor(int count) {
    return Integer.highestOneBit(2 * Math.max(count, 4) - 1);
  }

  /** a·b/2^64 modulo p. It is below p in size if b is. */
  long times(long a, long b) {
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * (b * inverse), p);
  }

  /** What stands for c as the second argument of {@link #times}. */
  long factor(long c) {
    return times(c, radixSquared);
  }

  /** The transform of a polynomial modulo x^length − 1, whose coefficients are below p in size. */
  public long[] spectrum(long[] coefficients, int length) {
    long[] a = Arrays.copyOf(coefficients, length);
    for (int i = length; i < coefficients.length; i++) {
      a[i % length] = times(a[i % length] + coefficients[i], radix);
    }
    if (isPowerOfFour(length)) {
      forward(a, 0, length / 4, 0);
    } else {
      butterflies(a);
      forward(a, 0, length / 8, 0);
      forward(a, length / 2, length / 8, 1);
    }
    return a;
  }

  /** The coefficients, from 0 to p − 1, of the product of the polynomials with these spectra. */
  public long[] product(long[] first, long[] second) {
    int length = first.length;
    long overLength = factor(factor(p - (p - 1) / length));
    long[] a = new long[length];
    for (int i = 0; i < length; i++) {
      a[i] = times(times(first[i], second[i]), overLength);
    }
    if (isPowerOfFour(length)) {
      transposed(a, 0, length / 4, 0);
    } else {
      transposed(a, 0, length / 8, 0);
      transposed(a, length / 2, length / 8, 1);
      butterflies(a);
    }
    // The transpose inverts the transform but for the sign of the index.
    for (int i = 0; i <= length / 2; i++) {
      int mirror = (length - i) & (length - 1);
      long entry = a[i];
      a[i] = least(a[mirror]);
      a[mirror] = least(entry);
    }
    return a;
  }

  private static boolean isPowerOfFour(int length) {
    return Integer.numberOfTrailingZeros(length) % 2 == 0;
  }

  private long least(long a) {
    long r = times(a, radix);
    return r + ((r >> 63) & p);
  }

  /** From a remainder modulo x^2n − 1 to those modulo x^n − 1 and x^n + 1. */
  private static void butterflies(long[] a) {
    int half = a.length / 2;
    for (int i = 0; i < half; i++) {
      long high = a[half + i];
      a[half + i] = a[i] - high;
      a[i] += high;
    }
  }

  /** Two levels at once: the block's four quarters become four remainders. */
  private void forward(long[] a, int from, int quarter, int block) {
    long root = roots[block];
    long left = roots[2 * block];
    long right = roots[2 * block + 1];
    for (int i = from; i < from + quarter; i++) {
      long third = times(a[i + 2 * quarter], root);
      long fourth = times(a[i + 3 * quarter], root);
      long sum = a[i] + third;
      long difference = a[i] - third;
      long oddSum = times(a[i + quarter] + fourth, left);
      long oddDifference = times(a[i + quarter] - fourth, right);
      a[i] = sum + oddSum;
      a[i + quarter] = sum - oddSum;
      a[i + 2 * quarter] = difference + oddDifference;
      a[i + 3 * quarter] = difference - oddDifference;
    }
    if (quarter >= POLLED_LENGTH) {
      Cancellation.poll();
    }
    for (int part = 0; part < 4 && quarter > 1; part++) {
      forward(a, from + part * quarter, quarter / 4, 4 * block + part);
    }
  }

  /** The steps of {@link #forward}, each transposed, in the opposite order. */
  private void transposed(long[] a, int from, int quarter, int block) {
    for (int part = 0; part < 4 && quarter > 1; part++) {
      transposed(a, from + part * quarter, quarter / 4, 4 * block + part);
    }
    if (quarter >= POLLED_LENGTH) {
      Cancellation.poll();
    }
    long root = roots[block];
    long left = roots[2 * block];
    long right = roots[2 * block + 1];
    for (int i = from; i < from + quarter; i++) {
      long lowSum = a[i] + a[i + quarter];
      long highSum = a[i + 2 * quarter] + a[i + 3 * quarter];
      long lowDifference = times(a[i] - a[i + quarter], left);
      long highDifference = times(a[i + 2 * quarter] - a[i + 3 * quarter], right);
      long sum = lowSum + highSum;
      // This entry alone is never multiplied, and would grow fourfold at each step.
      a[i] = sum - (sum >> PRIME_BITS) * p;
      a[i + quarter] = lowDifference + highDifference;
      a[i + 2 * quarter] = times(lowSum - highSum, root);
      a[i + 3 * quarter] = times(lowDifference - highDifference, root);
    }
  }
}
