package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import org.discreteresidues.work.Cancellation;

/**
 * A product in ℤ[x] as one convolution. Each coefficient is cut into digits that bear its sign, and
 * gets a slot wide enough for the digits of a product.
 */
final class TransformProduct {
  private final IntegerPolynomial a;
  private final IntegerPolynomial b;
  private final int digitBits;
  private final int slot;

  /** For nonzero polynomials. */
  TransformProduct(IntegerPolynomial a, IntegerPolynomial b) {
    this.a = a;
    this.b = b;
    int first = a.height() + 1;
    int second = b.height() + 1;
    // An entry of the convolution is a sum of at most this many products of digits.
    long terms = (Math.min(a.degree(), b.degree()) + 1L) * (Math.min(first, second) / 32 + 1);
    int termBits = Long.SIZE - Long.numberOfLeadingZeros(terms);
    digitBits = Math.min(SignedDigits.MAX_BITS, (Convolution.BITS - termBits) / 2);
    slot = (first - 1) / digitBits + (second - 1) / digitBits + 1;
  }

  private long length() {
    return (a.degree() + b.degree() + 1L) * slot;
  }

  boolean fits() {
    return length() <= Convolution.MAX_LENGTH;
  }

  /** About how long the product will take, as measured. */
  double nanos() {
    return 70.0 * Long.highestOneBit(2 * length() - 1);
  }

  IntegerPolynomial value() {
    long[] digits = digits(a);
    Convolution product = new Convolution(digits, a.equals(b) ? digits : digits(b));
    return IntegerPolynomial.tabulate(a.degree() + b.degree() + 1, i -> carried(product, i * slot));
  }

  private long[] digits(IntegerPolynomial p) {
    long[] digits = new long[p.degree() * slot + p.height() / digitBits + 1];
    for (int i = 0; i <= p.degree(); i++) {
      Cancellation.poll();
      long[] own = SignedDigits.of(p.get(i), digitBits);
      System.arraycopy(own, 0, digits, i * slot, own.length);
    }
    return digits;
  }

  /** The number in one slot. Each entry has two words, and is spread over three digits. */
  private BigInteger carried(Convolution product, int from) {
    long[] words = new long[slot + 2];
    long mask = (1L << digitBits) - 1;
    for (int j = 0; j < slot; j++) {
      long scaled = product.high(from + j) * Convolution.RADIX;
      long low = scaled + product.low(from + j);
      long high =
          Math.multiplyHigh(product.high(from + j), Convolution.RADIX) + overflow(low, scaled);
      words[j] += low & mask;
      words[j + 1] += ((low >>> digitBits) | (high << (Long.SIZE - digitBits))) & mask;
      words[j + 2] += high >> (2 * digitBits - Long.SIZE);
    }
    return SignedDigits.value(words, words.length, digitBits);
  }

  /** The carry out of an unsigned sum, of which one term is given. */
  private static long overflow(long sum, long term) {
    return Long.compareUnsigned(sum, term) < 0 ? 1 : 0;
  }
}
