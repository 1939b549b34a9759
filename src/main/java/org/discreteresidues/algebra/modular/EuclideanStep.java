package org.discreteresidues.algebra.modular;

import org.discreteresidues.work.Cancellation;

/**
 * One division of Euclid's algorithm, in place. The usual one has a linear quotient and is done
 * with Montgomery's reduction: that needs no high word, so the JIT vectorises it.
 */
final class EuclideanStep {
  /** Shorter vectors are left to long division. */
  private static final int MIN_LENGTH = 96;

  private static final int SHIFT = 32;
  private static final long MASK = (1L << SHIFT) - 1;

  private final PrimeField field;
  private final long minusInverse;

  /** Starts as the source times x: the JIT wants all arrays of a loop under one index. */
  private final long[] scratch;

  /** For polynomials up to this degree. */
  EuclideanStep(PrimeField field, int degree) {
    this.field = field;
    scratch = new long[degree + 2];
    // Newton's method doubles the right bits, and p is its own inverse modulo 8.
    long inverse = field.prime();
    for (int bits = 3; bits < SHIFT; bits *= 2) {
      inverse *= 2 - field.prime() * inverse;
    }
    minusInverse = -inverse & MASK;
  }

  /**
   * Divides a of degree m by b of degree n, and leaves the results as {@link Words#divide} does.
   */
  void divide(long[] a, int m, long[] b, int n) {
    Cancellation.poll();
    long unit = field.invert(b[n]);
    if (m != n + 1 || n < MIN_LENGTH) {
      Words.divide(field, a, m, b, n, unit);
      return;
    }
    a[m] = field.times(a[m], unit);
    a[n] = field.times(field.reduce(a[n] + field.minus(a[m]) * b[n - 1]), unit);
    subtractLinear(a, a[n], a[m], b, n);
  }

  /**
   * Takes q·t from s. The quotient q lies in a[n … m], and t has this many words and zeros after.
   */
  void update(long[] s, long[] a, int m, int n, long[] t, int length) {
    if (m == n + 1 && length >= MIN_LENGTH) {
      subtractLinear(s, a[n], a[m], t, length + 1);
      return;
    }
    for (int i = 0; i <= m - n; i++) {
      Words.addShifted(s, i, field.minus(a[n + i]), t, length);
      if ((i + 1) % PrimeField.MAX_DELAY == 0 || i == m - n) {
        Words.reduce(field, s, 0, i + length);
      }
    }
  }

  /** Takes (constant + slope·x)·source from the target, below x^length. */
  private void subtractLinear(long[] target, long constant, long slope, long[] source, int length) {
    long p = field.prime();
    long second = field.reduce(field.minus(slope) << SHIFT);
    // Several short loops, because the JIT does not vectorise a long one.
    System.arraycopy(source, 0, scratch, 1, length - 1);
    scratch[0] = 0;
    Words.addScaled(scratch, second - 1, scratch, 0, length);
    Words.addScaled(scratch, field.reduce(field.minus(constant) << SHIFT), source, 0, length);
    Words.addScaled(scratch, field.reduce(1L << SHIFT), target, 0, length);
    overRadix(target, scratch, length, p, minusInverse);
    lower(target, length, p);
  }

  /** Divides words below 3p² by 2^32 modulo p, with results below 2p. */
  private static void overRadix(
      long[] target, long[] words, int length, long p, long minusInverse) {
    for (int i = 0; i < length; i++) {
      target[i] = (words[i] + ((words[i] * minusInverse) & MASK) * p) >>> SHIFT;
    }
  }

  private static void lower(long[] words, int length, long p) {
    for (int i = 0; i < length; i++) {
      long less = words[i] - p;
      words[i] = less + (less >>> 63) * p;
    }
  }
}
