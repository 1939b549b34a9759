package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/** Integers as 32-bit limbs, the lowest first. {@link BigInteger} gives and takes only bytes. */
final class Limbs {
  private static final long MASK = 0xffffffffL;

  /** A quotient is estimated to this many bits at a time. */
  private static final int QUOTIENT_BITS = 30;

  private Limbs() {}

  /** The length of a nonnegative number, which lies within so many limbs. */
  static int bitLength(int[] limbs, int within) {
    int n = within;
    while (n > 0 && limbs[n - 1] == 0) {
      n--;
    }
    return n == 0 ? 0 : Integer.SIZE * n - Integer.numberOfLeadingZeros(limbs[n - 1]);
  }

  /** The 64 bits from this one up. Two more limbs must follow the one that holds it. */
  static long head(int[] limbs, int shift) {
    int i = shift >> 5;
    int bit = shift & 31;
    long low = ((limbs[i] & MASK) | ((long) limbs[i + 1] << 32)) >>> bit;
    return bit == 0 ? low : low | ((long) limbs[i + 2] << (64 - bit));
  }

  /** Replaces u by its remainder modulo a positive v. Both end in three spare limbs. */
  static void reduce(int[] u, int[] v) {
    int below = bitLength(v, v.length);
    // The divisor's head is rounded up, so that no estimate is too large.
    int dropped = Math.max(0, below - Integer.SIZE);
    long divisor = head(v, dropped) + (dropped == 0 ? 0 : 1);
    int above = bitLength(u, u.length);
    while (above >= below) {
      Cancellation.poll();
      int shift = Math.max(0, above - below - QUOTIENT_BITS);
      long quotient = head(u, dropped + shift) / divisor;
      if (quotient == 0 && Arrays.compareUnsigned(reversed(u, below), reversed(v, below)) < 0) {
        return;
      }
      subtract(u, Math.max(quotient, 1), v, below / Integer.SIZE + 1, shift);
      above = bitLength(u, above / Integer.SIZE + 1);
    }
  }

  private static int[] reversed(int[] limbs, int bits) {
    int[] highFirst = new int[bits / Integer.SIZE + 1];
    for (int i = 0; i < highFirst.length; i++) {
      highFirst[i] = limbs[highFirst.length - 1 - i];
    }
    return highFirst;
  }

  /** Takes factor·v·2^shift from u, which is no smaller. The factor is below 2^31. */
  private static void subtract(int[] u, long factor, int[] v, int length, int shift) {
    int offset = shift / Integer.SIZE;
    int bit = shift % Integer.SIZE;
    long spill = 0;
    long carry = 0;
    for (int i = 0; i <= length || carry != 0; i++) {
      long moved = ((v[i] & MASK) << bit) | spill;
      spill = moved >>> Integer.SIZE;
      carry += (u[offset + i] & MASK) - factor * (moved & MASK);
      u[offset + i] = (int) carry;
      carry >>= Integer.SIZE;
    }
  }

  /** The limbs of a nonnegative number, with zeros up to a length that holds them all. */
  static int[] of(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    int[] limbs = new int[length];
    int whole = bytes.length / Integer.BYTES;
    for (int i = 0; i < whole; i++) {
      limbs[i] = buffer.getInt(bytes.length - Integer.BYTES * (i + 1));
    }
    int top = 0;
    for (int i = 0; i < bytes.length % Integer.BYTES; i++) {
      top = (top << Byte.SIZE) | (bytes[i] & 0xff);
    }
    if (top != 0) {
      limbs[whole] = top;
    }
    return limbs;
  }

  /** The number that has these limbs in two's complement. */
  static BigInteger value(int[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * limbs.length);
    for (int i = limbs.length - 1; i >= 0; i--) {
      bytes.putInt(limbs[i]);
    }
    return new BigInteger(bytes.array());
  }
}
