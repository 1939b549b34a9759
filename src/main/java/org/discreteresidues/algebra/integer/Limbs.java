package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Integers as 32-bit limbs, the lowest first. {@link BigInteger} gives and takes only bytes. */
final class Limbs {
  private Limbs() {}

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
