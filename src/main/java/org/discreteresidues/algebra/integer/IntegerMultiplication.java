package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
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
    if (!transformWins(a, b)) {
      return inDigits(List.of(a), List.of(b));
    }
    TransformProduct transform = new TransformProduct(a, b);
    return transform.fits() ? transform.value() : inHalves(a, b);
  }

  /** Σ a_i·b_i. In digits, the products share their accumulators, and none is formed by itself. */
  static IntegerPolynomial sum(List<IntegerPolynomial> a, List<IntegerPolynomial> b) {
    if (IntStream.range(0, a.size()).noneMatch(i -> transformWins(a.get(i), b.get(i)))) {
      return inDigits(a, b);
    }
    return IntStream.range(0, a.size())
        .mapToObj(i -> of(a.get(i), b.get(i)))
        .reduce(IntegerPolynomial.ZERO, IntegerPolynomial::add);
  }

  private static boolean transformWins(IntegerPolynomial a, IntegerPolynomial b) {
    double schoolbook = schoolbookNanos(a, b);
    return schoolbook > SHORT_NANOS && new TransformProduct(a, b).nanos() < schoolbook;
  }

  /** As measured: a time for each product of coefficients, and one for each of their digits. */
  private static double schoolbookNanos(IntegerPolynomial a, IntegerPolynomial b) {
    double first = a.degree() + 1 + (double) a.size() / Accumulator.BITS;
    double second = b.degree() + 1 + (double) b.size() / Accumulator.BITS;
    return 5.0 * (a.degree() + 1) * (b.degree() + 1) + 0.75 * first * second;
  }

  static IntegerPolynomial inDigits(List<IntegerPolynomial> a, List<IntegerPolynomial> b) {
    long[][][] first = new long[a.size()][][];
    long[][][] second = new long[a.size()][][];
    int length = 0;
    for (int term = 0; term < a.size(); term++) {
      first[term] = a.get(term).digits();
      second[term] = b.get(term).digits();
      length = Math.max(length, first[term].length + second[term].length - 1);
    }
    BigInteger[] c = new BigInteger[length];
    for (int k = 0; k < length; k++) {
      Cancellation.poll();
      Accumulator sum = new Accumulator(BigInteger.ZERO);
      for (int term = 0; term < first.length; term++) {
        addCoefficient(sum, first[term], second[term], k);
      }
      c[k] = sum.value();
    }
    return new IntegerPolynomial(c);
  }

  /** Adds the coefficient of x^k in a product. */
  private static void addCoefficient(Accumulator sum, long[][] a, long[][] b, int k) {
    for (int i = Math.max(0, k - b.length + 1); i <= Math.min(k, a.length - 1); i++) {
      sum.add(a[i], b[k - i]);
    }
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
