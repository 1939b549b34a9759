package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;

/** The digits of the sum or the product of p(k)/q(k), over all integers k from a start on. */
public record RationalSeries(IntegerPolynomial p, IntegerPolynomial q, BigInteger start) {
  /** The most terms that come before the tail. */
  private static final int MAX_HEAD = 1 << 17;

  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  /** Whether the sum converges, and is within reach. */
  public boolean hasSum() {
    return q.degree() - p.degree() >= 2 && isNear();
  }

  /** The same for the product. */
  public boolean hasProduct() {
    return q.degree() - q.subtract(p).degree() >= 2 && logarithmicDerivative().isNear();
  }

  /** Whether the roots are near enough for the terms before the tail to be added. */
  public boolean isNear() {
    if (p.isZero()) {
      return false;
    }
    int shift = RationalTail.shiftFor(p, q, start, 0);
    BigInteger head = BigInteger.ONE.shiftLeft(shift).subtract(start);
    return head.compareTo(BigInteger.valueOf(MAX_HEAD)) <= 0;
  }

  private RationalSeries logarithmicDerivative() {
    IntegerPolynomial above = p.derivative().multiply(q).subtract(p.multiply(q.derivative()));
    return new RationalSeries(above, p.multiply(q), start);
  }

  /** If the terms are like c/k, this is the limit of the partial sums less c·log k. */
  public Ball sum(Balls balls) {
    int bits = bits(balls, q);
    int shift = RationalTail.shiftFor(p, q, start, bits);
    double size =
        Math.max(RationalTail.sizeBits(p, q, shift) - p.degree() - q.degree(), firstTermBits());
    int unit = Math.max(0, bits - (int) size);
    int fall = Math.max(1, unit + (int) RationalTail.sizeBits(p, q, shift) + 1);
    RationalTail tail =
        new RationalTail(
            p, q, RationalTail.shiftFor(p, q, start, Math.max(bits, fall)), unit, fall);
    BigInteger end = BigInteger.ONE.shiftLeft(tail.shift());
    BigInteger total = tail.sum();
    for (BigInteger k = start; k.compareTo(end) < 0; k = k.add(BigInteger.ONE)) {
      total = total.add(p.evaluate(k, BigInteger.ONE).shiftLeft(unit).divide(denominator(k)));
    }
    Ball sum = fixed(total, unit, tail.errorBits(0), balls);
    return q.degree() - p.degree() >= 2
        ? sum
        : balls.add(
            sum,
            balls.multiply(
                balls.quotient(p.leading().negate(), q.leading()), balls.log(balls.of(end))));
  }

  /** The tail is the exponential of a sum of logarithms, whose derivative is rational. */
  public Ball product(Balls balls) {
    RationalSeries derivative = logarithmicDerivative();
    IntegerPolynomial above = derivative.p;
    IntegerPolynomial below = derivative.q;
    int bits = bits(balls, below);
    int least = RationalTail.shiftFor(above, below, start, bits);
    int fall = bits + least + Math.max(0, (int) RationalTail.sizeBits(above, below, least));
    int shift = RationalTail.shiftFor(above, below, start, fall);
    RationalTail tail = new RationalTail(above, below, shift, bits + shift, fall);
    List<BigInteger> numerators = new ArrayList<>();
    List<BigInteger> denominators = new ArrayList<>();
    BigInteger end = BigInteger.ONE.shiftLeft(shift);
    for (BigInteger k = start; k.compareTo(end) < 0; k = k.add(BigInteger.ONE)) {
      numerators.add(p.evaluate(k, BigInteger.ONE));
      denominators.add(denominator(k));
    }
    Ball head = balls.quotient(Integers.product(numerators), Integers.product(denominators));
    return balls.multiply(
        head, balls.exp(fixed(tail.sumOfIntegral(), tail.unit(), tail.errorBits(1), balls)));
  }

  /** Those of the digits, and those that the roundings take. */
  private static int bits(Balls balls, IntegerPolynomial denominator) {
    return (int) (BITS_PER_DIGIT * balls.digits()) + 2 * denominator.degree() + 32;
  }

  private double firstTermBits() {
    return Integers.log2(p.evaluate(start, BigInteger.ONE).abs().max(BigInteger.ONE))
        - Integers.log2(denominator(start));
  }

  private BigInteger denominator(BigInteger k) {
    BigInteger value = q.evaluate(k, BigInteger.ONE);
    if (value.signum() == 0) {
      throw NoValueException.undefined();
    }
    return value;
  }

  private static Ball fixed(BigInteger value, int unit, double errorBits, Balls balls) {
    return balls.widened(
        balls.quotient(value, BigInteger.ONE.shiftLeft(unit)), errorBits / BITS_PER_DIGIT);
  }
}
