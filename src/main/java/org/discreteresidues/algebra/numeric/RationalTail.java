package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * Euler and Maclaurin's formula for a quotient of integer polynomials, in fixed point. It needs no
 * roots: the coefficients at n and at infinity follow from recurrences with short integers.
 *
 * <p>All roots lie within n/4, and the quotient f is at most of the order 1/x. A number stands for
 * itself over 2^unit, and is right within 2^{@link #errorBits}.
 *
 * @param shift n is 2 to this power
 * @param bits how far the terms have to fall
 */
record RationalTail(IntegerPolynomial p, IntegerPolynomial q, int shift, int unit, int bits) {
  /** With so many terms before it for each bit, the tail costs about as much as they do. */
  private static final double TERMS_PER_BIT = 0.5;

  /** The least shift that suits these polynomials and bits, for an n from the start on. */
  static int shiftFor(IntegerPolynomial p, IntegerPolynomial q, BigInteger start, int bits) {
    BigInteger least = BigInteger.valueOf((long) (TERMS_PER_BIT * bits) + 16);
    BigInteger pastRoots = p.rootBound().max(q.rootBound()).shiftLeft(2);
    return least.max(pastRoots).max(start).subtract(BigInteger.ONE).bitLength();
  }

  /** From n/2 on, each linear factor is within a factor of 2 of x. This bounds n·|f| there. */
  static double sizeBits(IntegerPolynomial p, IntegerPolynomial q, int shift) {
    double leading = Integers.log2(p.leading()) - Integers.log2(q.leading());
    return leading + p.degree() + q.degree() + shift - (q.degree() - p.degree()) * (shift - 1.0);
  }

  /** The roundings grow at most threefold with each root, and there are fewer than 2^24. */
  double errorBits(int integrations) {
    double rounding = 2.0 * q.degree() + 24 - unit;
    return Math.max(rounding, sizeBits(p, q, shift) - bits + 4) + integrations * (double) shift + 1;
  }

  /**
   * The sum of f from n on, less c·log x at infinity if f is like c/x. That leaves −c·log n out.
   */
  BigInteger sum() {
    List<BigInteger> far = atInfinity();
    BigInteger integral = BigInteger.ZERO;
    BigInteger value = BigInteger.ZERO;
    for (int j = 1; j < far.size(); j++) {
      value = value.add(far.get(j));
      integral = j > 1 ? integral.add(far.get(j).divide(BigInteger.valueOf(j - 1L))) : integral;
    }
    return integral.add(value.shiftRight(shift + 1)).subtract(corrections(0));
  }

  /** The sum of F from n on, where F′ = f and F tends to 0. Here f is at most of the order 1/x³. */
  BigInteger sumOfIntegral() {
    List<BigInteger> far = atInfinity();
    BigInteger integral = BigInteger.ZERO;
    BigInteger value = BigInteger.ZERO;
    for (int j = 3; j < far.size(); j++) {
      value = value.subtract(far.get(j).divide(BigInteger.valueOf(j - 1L)));
      integral = integral.subtract(far.get(j).divide(BigInteger.valueOf((j - 1L) * (j - 2L))));
    }
    return integral.shiftLeft(shift).add(value.shiftRight(1)).subtract(corrections(1));
  }

  /** The coefficients of n·f(n/u). By Cauchy's estimate, each is half the bound on the last. */
  private List<BigInteger> atInfinity() {
    int degree = q.degree();
    IntegerPolynomial above =
        IntegerPolynomial.tabulate(
            degree + 1, i -> p.get(degree - i).shiftLeft(shift * (degree - i + 1)));
    IntegerPolynomial below =
        IntegerPolynomial.tabulate(
            degree + 1, i -> q.get(degree - i).shiftLeft(shift * (degree - i)));
    return series(above, below, bits + degree + 4);
  }

  /**
   * Σ B_2j/(2j)! times the derivative of the order 2j − 1 at n, of f or of its integral. The
   * remainder is below the first bound (2j)!/(π·n)^2j on a term that is small enough.
   */
  private BigInteger corrections(int integrations) {
    int count = 0;
    for (double fall = 0; fall < bits; ) {
      count++;
      fall += 2 * (shift + Math.log(Math.PI / (2.0 * count)) / Math.log(2));
    }
    // In steps of n/2, the coefficients neither grow nor vanish.
    int step = shift - 1;
    List<BigInteger> near = series(centred(p, step), centred(q, step), 2 * count);
    BigInteger sum = BigInteger.ZERO;
    for (int j = count; j >= 1; j--) {
      Cancellation.poll();
      int order = 2 * j - 1 - integrations;
      BigInteger divisor =
          Bernoulli.divisor(j).multiply(BigInteger.valueOf(integrations == 0 ? 1 : 2L * j - 1));
      sum =
          sum.add(
              near.get(order)
                  .multiply(Bernoulli.signedTangent(j))
                  .shiftRight(step * order)
                  .divide(divisor));
    }
    return sum;
  }

  private IntegerPolynomial centred(IntegerPolynomial polynomial, int step) {
    IntegerPolynomial moved = polynomial.translate(BigInteger.ONE.shiftLeft(shift));
    return IntegerPolynomial.tabulate(moved.degree() + 1, i -> moved.get(i).shiftLeft(step * i));
  }

  /** The first Taylor coefficients of a quotient at 0. */
  private List<BigInteger> series(IntegerPolynomial above, IntegerPolynomial below, int length) {
    List<BigInteger> found = new ArrayList<>();

    for (int i = 0; i < length; i++) {
      Cancellation.poll();
      BigInteger rest = above.get(i).shiftLeft(unit);

      for (int j = 1; j <= Math.min(i, below.degree()); j++) {
        rest = rest.subtract(below.get(j).multiply(found.get(i - j)));
      }
      found.add(rest.divide(below.get(0)));
    }
    return found;
  }
}
