package org.discreteresidues.algebra.modular;

import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/** The inner loops over 𝔽p. Products are added up unreduced, and reduced before they overflow. */
final class Words {
  /**
   * The JIT vectorises a loop only if its arrays share the index. From this length on, it pays to
   * copy the source under the target first.
   */
  private static final int ALIGN = 64;

  /** Vectorised schoolbook products beat Karatsuba's additions up to about this length. */
  private static final int KARATSUBA = 256;

  private Words() {}

  /** Adds factor·source[i] to target[i], for from ≤ i < to. */
  static void addScaled(long[] target, long factor, long[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Adds factor·source[i] to target[offset + i], for i < length. */
  static void addShifted(long[] target, int offset, long factor, long[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[offset + i] += factor * source[i];
    }
  }

  private static void addAligned(
      long[] target, int offset, long factor, long[] source, int length, long[] scratch) {
    System.arraycopy(source, 0, scratch, offset, length);
    addScaled(target, factor, scratch, offset, offset + length);
  }

  static void reduce(PrimeField field, long[] words, int from, int to) {
    for (int i = from; i < to; i++) {
      words[i] = field.reduce(words[i]);
    }
  }

  static long[] multiply(PrimeField field, long[] a, long[] b) {
    if (a.length > b.length) {
      return multiply(field, b, a);
    }
    if (a.length == 0) {
      return a;
    }
    if (ModularTransform.pays(field, a.length)) {
      return ModularTransform.multiply(field, a, b);
    }
    return a.length > KARATSUBA
        ? karatsuba(field, a, b)
        : schoolbook(field, a, b, b.length >= ALIGN);
  }

  static long[] schoolbook(PrimeField field, long[] a, long[] b, boolean aligned) {
    long[] c = new long[a.length + b.length - 1];
    long[] scratch = aligned ? new long[c.length] : c;
    for (int i = 0; i < a.length; i++) {
      if (aligned) {
        addAligned(c, i, a[i], b, b.length, scratch);
      } else {
        addShifted(c, i, a[i], b, b.length);
      }
      if ((i + 1) % PrimeField.MAX_DELAY == 0 || i == a.length - 1) {
        reduce(field, c, i - i % PrimeField.MAX_DELAY, i + b.length);
      }
    }
    return c;
  }

  /** One step of the recursion, if a is the shorter. */
  static long[] karatsuba(PrimeField field, long[] a, long[] b) {
    Cancellation.poll();
    int half = (b.length + 1) / 2;
    long[] b0 = Arrays.copyOf(b, half);
    long[] b1 = Arrays.copyOfRange(b, half, b.length);
    long[] a0 = Arrays.copyOf(a, Math.min(half, a.length));
    long[] a1 = Arrays.copyOfRange(a, a0.length, a.length);
    long[] low = multiply(field, a0, b0);
    long[] high = multiply(field, a1, b1);
    long[] middle = multiply(field, add(field, a0, a1), add(field, b0, b1));
    long[] c = new long[4 * half];
    addShifted(c, 0, 1, low, low.length);
    addShifted(c, 2 * half, 1, high, high.length);
    addShifted(c, half, 1, middle, middle.length);
    addShifted(c, half, field.prime() - 1, low, low.length);
    addShifted(c, half, field.prime() - 1, high, high.length);
    reduce(field, c, 0, c.length);
    return Arrays.copyOf(c, a.length + b.length - 1);
  }

  static long[] add(PrimeField field, long[] a, long[] b) {
    long[] c = Arrays.copyOf(a, Math.max(a.length, b.length));
    addScaled(c, 1, b, 0, b.length);
    reduce(field, c, 0, b.length);
    return c;
  }

  /**
   * Divides r[0 … top] by b[0 … n] in place, given the inverse of b[n]. The remainder is left below
   * index n, and the quotient from there on.
   */
  static void divide(PrimeField field, long[] r, int top, long[] b, int n, long unit) {
    // The two steps of a Euclidean division would not repay the scratch space.
    divide(field, r, top, b, n, unit, n >= ALIGN && top - n > 4);
  }

  static void divide(
      PrimeField field, long[] r, int top, long[] b, int n, long unit, boolean aligned) {
    long[] scratch = aligned ? new long[top + 1] : r;
    int delayed = 0;
    for (int i = top - n; i >= 0; i--) {
      long q = field.times(field.reduce(r[i + n]), unit);
      r[i + n] = q;
      if (q == 0) {
        continue;
      }
      if (aligned) {
        addAligned(r, i, field.minus(q), b, n, scratch);
      } else {
        addShifted(r, i, field.minus(q), b, n);
      }
      if (++delayed % PrimeField.MAX_DELAY == 0) {
        Cancellation.poll();
        reduce(field, r, i, i + n);
      }
    }
    reduce(field, r, 0, Math.min(n, top + 1));
  }

  /** The sum of a[i]·b[offset + i], for i < length. */
  static long dot(PrimeField field, long[] a, long[] b, int offset, int length) {
    long sum = 0;
    for (int start = 0; start < length; start += PrimeField.MAX_DELAY) {
      int end = Math.min(length, start + PrimeField.MAX_DELAY);
      for (int i = start; i < end; i++) {
        sum += a[i] * b[offset + i];
      }
      sum = field.reduce(sum);
    }
    return sum;
  }

  static long[] reversed(long[] words) {
    long[] reversed = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      reversed[i] = words[words.length - 1 - i];
    }
    return reversed;
  }

  /** The index of the last nonzero word up to {@code top}; −1 if there is none. */
  static int degree(long[] words, int top) {
    int degree = top;
    while (degree >= 0 && words[degree] == 0) {
      degree--;
    }
    return degree;
  }
}
