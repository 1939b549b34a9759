package org.discreteresidues.algebra.integer;

import java.math.BigInteger;

/** Integers as digits that all bear the number's sign, the lowest first. */
public final class SignedDigits {
  /** A digit and one more byte fit a word. */
  static final int MAX_BITS = 54;

  private SignedDigits() {}

  /** The digits of so many bits; none for zero. */
  public static long[] of(BigInteger number, int digitBits) {
    if (number.bitLength() < digitBits) {
      return number.signum() == 0 ? new long[0] : new long[] {number.longValue()};
    }
    BigInteger size = number.abs();
    byte[] bytes = size.toByteArray();
    long[] digits = new long[(size.bitLength() + digitBits - 1) / digitBits];
    long mask = (1L << digitBits) - 1;
    long sign = number.signum();
    int next = bytes.length;
    long window = 0;
    int bits = 0;
    for (int i = 0; i < digits.length; i++) {
      for (; bits < digitBits && next > 0; bits += Byte.SIZE) {
        window |= (bytes[--next] & 0xffL) << bits;
      }
      digits[i] = sign * (window & mask);
      window >>>= digitBits;
      bits -= digitBits;
    }
    return digits;
  }

  /** The sum of the first words as digits. They may be of either sign, and up to 2^62 in size. */
  public static BigInteger value(long[] words, int length, int digitBits) {
    if (length <= 1) {
      return BigInteger.valueOf(length == 0 ? 0 : words[0]);
    }
    int digits = length + Long.SIZE / digitBits + 1; // room for the last carry and the sign
    byte[] bytes = new byte[digits * digitBits / Byte.SIZE];
    long mask = (1L << digitBits) - 1;
    int next = bytes.length;
    long carry = 0;
    long window = 0;
    int bits = 0;
    for (int i = 0; i < digits; i++) {
      carry += i < length ? words[i] : 0;
      window |= (carry & mask) << bits;
      carry >>= digitBits;
      for (bits += digitBits; bits >= Byte.SIZE; bits -= Byte.SIZE) {
        bytes[--next] = (byte) window;
        window >>>= Byte.SIZE;
      }
    }
    return new BigInteger(bytes);
  }
}
