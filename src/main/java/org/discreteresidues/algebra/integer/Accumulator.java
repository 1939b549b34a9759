package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/**
 * A sum of products of integers, in place and with its carries put off. {@link BigInteger}
 * allocates at each step, and multiplies quickly only once the JIT has compiled all of its methods
 * together, which takes seconds. This one loop is as fast, and is compiled at once.
 */
final class Accumulator {
  static final int BITS = 52;
  private static final long MASK = (1L << BITS) - 1;

  /** A product is shifted so far, which puts its high word at a digit's edge. */
  private static final int SPARE = Long.SIZE - BITS;

  /** A row adds less than 2^53 to a word, so that this many stay below 2^62. */
  private static final int MAX_ROWS = 500;

  private long[] words;
  private int length;
  private int rows;

  Accumulator(BigInteger start) {
    words = digits(start);
    length = words.length;
  }

  static long[] digits(BigInteger number) {
    return SignedDigits.of(number, BITS);
  }

  /** Adds the product of two numbers, given by their digits. */
  void add(long[] a, long[] b) {
    long[] shorter = a.length < b.length ? a : b;
    long[] longer = a.length < b.length ? b : a;
    reach(a.length + b.length);
    for (int i = 0; i < shorter.length; i++) {
      addRow(i, shorter[i], longer, longer.length);
    }
  }

  private void reach(int needed) {
    if (needed > words.length) {
      words = Arrays.copyOf(words, needed + needed / 8 + 1);
    }
    length = Math.max(length, needed);
  }

  private void addRow(int offset, long digit, long[] source, int count) {
    long[] target = words;
    long factor = digit << (SPARE - 2);
    long high = 0;
    for (int j = 0; j < count; j++) {
      long other = source[j] << 2;
      target[offset + j] += ((factor * other) >>> SPARE) + high;
      high = Math.multiplyHigh(factor, other);
    }
    target[offset + count] += high;
    if (++rows == MAX_ROWS) {
      Cancellation.poll();
      carry();
    }
  }

  /** Leaves digits of least size, so that a negative number ends in zeros too. */
  private void carry() {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      long sum = words[i] + carry;
      words[i] = (sum << SPARE) >> SPARE;
      carry = (sum - words[i]) >> BITS;
    }
    if (carry != 0) {
      reach(length + 1);
      words[length - 1] = carry;
    }
    rows = 0;
  }

  private int used() {
    int used = length;
    while (used > 0 && words[used - 1] == 0) {
      used--;
    }
    return used;
  }

  /** Digits of the sum, of either sign, for use as a factor. */
  long[] digits() {
    carry();
    return Arrays.copyOf(words, used());
  }

  BigInteger value() {
    return SignedDigits.value(words, used(), BITS);
  }

  static BigInteger product(BigInteger a, BigInteger b) {
    Accumulator product = new Accumulator(BigInteger.ZERO);
    product.add(digits(a), digits(b));
    return product.value();
  }

  /**
   * The quotient of a positive multiple of a positive b, from the lowest digit up (Jebelean, 1993).
   * That needs no more digits of either than the quotient has.
   */
  static BigInteger exactQuotient(BigInteger multiple, BigInteger b) {
    int twos = b.getLowestSetBit();
    int count = (multiple.bitLength() - b.bitLength()) / BITS + 1;
    long[] divisor = digits(b.shiftRight(twos));
    // Newton's method doubles the right bits, and an odd number is its own inverse modulo 8.
    long inverse = divisor[0];
    for (int bits = 3; bits < BITS; bits *= 2) {
      inverse *= 2 - divisor[0] * inverse;
    }
    Accumulator rest = new Accumulator(multiple.shiftRight(twos));
    rest.reach(count + 1);
    long[] quotient = new long[count];
    for (int i = 0; i < count; i++) {
      quotient[i] = (rest.words[i] * inverse) & MASK;
      rest.addRow(i, -quotient[i], divisor, Math.min(divisor.length, count - i));
      rest.words[i + 1] += rest.words[i] >> BITS;
      rest.words[i] = 0;
    }
    return SignedDigits.value(quotient, count, BITS);
  }
}
