package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import org.discreteresidues.work.Cancellation;

/** Products in ℤ[x]: schoolbook on digits or a transform, by the operands' shape. */
final class IntegerMultiplication {
  /** No transform is worth a look for a product that takes less time than this. */
  private static final double SHORT_NANOS = 20_000;

  private IntegerMultiplication() {}

  static IntegerPolynomial of(IntegerPolynomial a, IntegerPolynomial b) {
    if (a.degree() < b.degree()) {
      return of(b, a);
    }
    if (b.degree() <= 0) {
      return a.times(b.get(0));
    }
    double schoolbook = schoolbookNanos(a, b);
    if (schoolbook > SHORT_NANOS) {
      TransformProduct transform = new TransformProduct(a, b);
      if (transform.nanos() < schoolbook) {
        return transform.fits() ? transform.value() : inHalves(a, b);
      }
    }
    return inDigits(a, b);
  }

  /** As measured: a time for each product of coefficients, and one for each of their digits. */
  private static double schoolbookNanos(IntegerPolynomial a, IntegerPolynomial b) {
    double first = a.degree() + 1 + (double) a.size() / Accumulator.BITS;
    double second = b.degree() + 1 + (double) b.size() / Accumulator.BITS;
    return 5.0 * (a.degree() + 1) * (b.degree() + 1) + 0.75 * first * second;
  }

  static IntegerPolynomial inDigits(IntegerPolynomial a, IntegerPolynomial b) {
    long[][] first = a.digits();
    long[][] second = b.digits();
    BigInteger[] c = new BigInteger[first.length + second.length - 1];
    for (int k = 0; k < c.length; k++) {
      Cancellation.poll();
      Accumulator sum = new Accumulator(BigInteger.ZERO);
      for (int i = Math.max(0, k - b.degree()); i <= Math.min(k, a.degree()); i++) {
        sum.add(first[i], second[k - i]);
      }
      c[k] = sum.value();
    }
    return new IntegerPolynomial(c);
  }

  /** Splits the longer factor a, so that each transform stays within its work space. */
  static IntegerPolynomial inHalves(IntegerPolynomial a, IntegerPolynomial b) {
    int half = a.degree() / 2 + 1;
    IntegerPolynomial low = of(IntegerPolynomial.tabulate(half, a::get), b);
    IntegerPolynomial high = of(IntegerPolynomial.tabulate(half, i -> a.get(half + i)), b);
    return IntegerPolynomial.tabulate(
        a.degree() + b.degree() + 1,
        i -> i < half ? low.get(i) : low.get(i).add(high.get(i - half)));
  }
}
