package org.discreteresidues.algebra.modular;

import java.util.Arrays;
import org.discreteresidues.algebra.integer.Convolution;
import org.discreteresidues.algebra.integer.NumberTransform;

/** Products in 𝔽p[x] by number-theoretic transforms. */
final class ModularTransform {
  /**
   * The lengths from which a transform beats the other products, in the first field and in the
   * others.
   */
  private static final int OWN_LENGTH = 224;

  private static final int WIDE_LENGTH = 900;

  private ModularTransform() {}

  /** Holds the table, so that short products never wait for it. */
  static final class Own {
    static final NumberTransform TRANSFORM =
        new NumberTransform(PrimeField.first().prime(), PrimeField.FIRST_ROOTS);

    private Own() {}
  }

  /** Whether the field has the roots of unity for a product of this length. */
  static boolean hasRoots(PrimeField field, int length) {
    return field.equals(PrimeField.first()) && length <= PrimeField.FIRST_ROOTS;
  }

  /** Whether a transform is the quickest way for a product whose shorter factor has this length. */
  static boolean pays(PrimeField field, int shorter) {
    return shorter >= WIDE_LENGTH || (shorter >= OWN_LENGTH && field.equals(PrimeField.first()));
  }

  static long[] multiply(PrimeField field, long[] a, long[] b) {
    return hasRoots(field, a.length + b.length - 1)
        ? inFirstField(a, b)
        : overIntegers(field, a, b);
  }

  static long[] inFirstField(long[] a, long[] b) {
    int count = a.length + b.length - 1;
    int length = NumberTransform.lengthFor(count);
    long[] first = Own.TRANSFORM.spectrum(a, length);
    long[] second = Arrays.equals(a, b) ? first : Own.TRANSFORM.spectrum(b, length);
    return Arrays.copyOf(Own.TRANSFORM.product(first, second), count);
  }

  static long[] overIntegers(PrimeField field, long[] a, long[] b) {
    Convolution exact = new Convolution(a, b);
    long radix = field.reduce(Convolution.RADIX);
    long[] c = new long[a.length + b.length - 1];
    Arrays.setAll(c, i -> field.reduce(exact.low(i) + radix * exact.high(i)));
    return c;
  }
}
