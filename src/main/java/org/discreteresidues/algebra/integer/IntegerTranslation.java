package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/** The polynomial a(x + s) over ℤ, by Horner's rule. */
final class IntegerTranslation {
  /** Below this degree, cutting the coefficients into digits costs more than it saves. */
  private static final int MIN_DEGREE = 16;

  private static final int DIGIT_BITS = 32;

  /** The bits of a word that are free for a digit to grow into between carries. */
  private static final int ROOM_BITS = 29;

  private IntegerTranslation() {}

  static IntegerPolynomial of(IntegerPolynomial a, BigInteger s) {
    return a.degree() >= MIN_DEGREE && s.bitLength() < ROOM_BITS
        ? inDigits(a, s.intValueExact())
        : plain(a, s);
  }

  static IntegerPolynomial plain(IntegerPolynomial a, BigInteger s) {
    BigInteger[] c = a.toArray();
    for (int i = 0; i < a.degree(); i++) {
      for (int j = a.degree() - 1; j >= i; j--) {
        Cancellation.poll();
        c[j] = c[j].add(Integers.times(c[j + 1], s));
      }
    }
    return new IntegerPolynomial(c);
  }

  /** In place, on signed digits whose carries wait while there is room. The JIT vectorises that. */
  static IntegerPolynomial inDigits(IntegerPolynomial a, int s) {
    int n = a.degree();
    // Each pass multiplies the largest entry by 1 + |s| at most.
    double growth = Math.max(1, Math.log1p(Math.abs(s)) / Math.log(2));
    int passesBetweenCarries = Math.max(1, (int) (ROOM_BITS / growth));
    long[][] rows = new long[n + 1][];
    Arrays.setAll(rows, i -> SignedDigits.of(a.get(i), DIGIT_BITS));
    for (int i = n - 1; i >= 0; i--) {
      Cancellation.poll();
      for (int j = i; j < n; j++) {
        rows[j] = plusMultiple(rows[j], s, rows[j + 1]);
      }
      for (int j = i; j < n && (n - i) % passesBetweenCarries == 0; j++) {
        rows[j] = carried(rows[j]);
      }
    }
    return IntegerPolynomial.tabulate(
        n + 1, i -> SignedDigits.value(rows[i], rows[i].length, DIGIT_BITS));
  }

  private static long[] plusMultiple(long[] row, long factor, long[] source) {
    long[] target = row.length < source.length ? Arrays.copyOf(row, source.length) : row;
    for (int k = 0; k < source.length; k++) {
      target[k] += factor * source[k];
    }
    return target;
  }

  /** The same number in digits of least size, so that a negative one ends in zeros too. */
  private static long[] carried(long[] row) {
    long carry = 0;
    for (int k = 0; k < row.length; k++) {
      long sum = row[k] + carry;
      row[k] = (int) sum;
      carry = (sum - row[k]) >> DIGIT_BITS;
    }
    if (carry == 0) {
      return row;
    }
    long[] longer = Arrays.copyOf(row, row.length + 1);
    longer[row.length] = carry;
    return longer;
  }
}
