package org.discreteresidues.algebra.modular;

import java.util.Arrays;
import org.discreteresidues.work.Cancellation;

/** The polynomial a(x + s) over 𝔽p. */
final class TaylorShift {
  /** From this length on, a vectorised product beats Horner's reductions. */
  private static final int PRODUCT_LENGTH = 64;

  private TaylorShift() {}

  static long[] of(PrimeField field, long[] a, long s) {
    if (s == 0) {
      return a;
    }
    return a.length >= PRODUCT_LENGTH && a.length < field.prime()
        ? byProduct(field, a, s)
        : byHorner(field, a, s);
  }

  /** A diagonal at a time: no step in the inner loop waits for the one before. */
  static long[] byHorner(PrimeField field, long[] a, long s) {
    long[] c = a.clone();
    for (int i = c.length - 2; i >= 0; i--) {
      Cancellation.poll();
      for (int j = i; j < c.length - 1; j++) {
        c[j] = field.reduce(c[j] + s * c[j + 1]);
      }
    }
    return c;
  }

  /** k!·c_k = Σ i!·a_i · s^(i−k)/(i − k)!, which is a convolution (Aho, Steiglitz and Ullman). */
  static long[] byProduct(PrimeField field, long[] a, long s) {
    int n = a.length - 1;
    long[] weighted = new long[n + 1];
    long factorial = 1;
    for (int i = 0; i <= n; i++) {
      factorial = field.times(factorial, Math.max(i, 1));
      weighted[n - i] = field.times(a[i], factorial);
    }
    long[] overFactorial = new long[n + 1];
    overFactorial[n] = field.invert(factorial);
    for (int i = n; i > 0; i--) {
      overFactorial[i - 1] = field.times(overFactorial[i], i);
    }
    long[] exponential = new long[n + 1];
    long power = 1;
    for (int i = 0; i <= n; i++) {
      exponential[i] = field.times(power, overFactorial[i]);
      power = field.times(power, s);
    }
    long[] product = Words.multiply(field, weighted, exponential);
    long[] c = new long[n + 1];
    Arrays.setAll(c, k -> field.times(product[n - k], overFactorial[k]));
    return c;
  }
}
