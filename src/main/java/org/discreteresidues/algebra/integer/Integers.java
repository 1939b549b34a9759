package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;

/** What {@link BigInteger} lacks, or does slowly. */
public final class Integers {
  /**
   * Below this many bits in a factor, the JDK's product is a plain loop, and needs no digits cut.
   */
  private static final int SHORT_BITS = 1000;

  /** From this many bits in each factor, a transform beats the schoolbook product. */
  private static final int TRANSFORM_BITS = 10_000;

  private Integers() {}

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      return BigInteger.valueOf(Lehmer.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    return Lehmer.gcd(a, b);
  }

  /** The least common multiple of positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) ? a : times(a, over(b, gcd(a, b)));
  }

  /** The product: free when a factor is 1, as most denominators are, and by a transform if long. */
  public static BigInteger times(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return a.equals(BigInteger.ONE) ? b : a;
    }
    int shorter = Math.min(a.bitLength(), b.bitLength());
    return shorter < SHORT_BITS ? a.multiply(b) : timesLong(a, b, shorter);
  }

  private static BigInteger timesLong(BigInteger a, BigInteger b, int shorter) {
    if (shorter < TRANSFORM_BITS) {
      return Accumulator.product(a, b);
    }
    TransformProduct product =
        new TransformProduct(IntegerPolynomial.constant(a), IntegerPolynomial.constant(b));
    return product.fits() ? product.value().get(0) : a.multiply(b);
  }

  /** The quotient of a division that leaves no remainder; free when the divisor is 1. */
  public static BigInteger over(BigInteger multiple, BigInteger b) {
    if (b.equals(BigInteger.ONE) || multiple.signum() == 0) {
      return multiple;
    }
    if (multiple.bitLength() < Long.SIZE - 1) {
      return BigInteger.valueOf(multiple.longValue() / b.longValue());
    }
    BigInteger size = Accumulator.exactQuotient(multiple.abs(), b.abs());
    return multiple.signum() == b.signum() ? size : size.negate();
  }

  public static BigInteger product(List<BigInteger> factors) {
    return Balanced.fold(factors, BigInteger.ONE, Integers::times);
  }

  public static BigInteger factorial(int n) {
    return product(IntStream.rangeClosed(2, n).mapToObj(BigInteger::valueOf).toList());
  }

  /** The residue of least absolute value. */
  public static BigInteger symmetric(BigInteger a, BigInteger modulus) {
    BigInteger residue = a.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  /** The quotient rounded down, for a positive divisor. */
  public static BigInteger floorDivide(BigInteger a, BigInteger b) {
    return a.subtract(a.mod(b)).divide(b);
  }

  /** The nonnegative r with r^n = a, if there is one. */
  public static Optional<BigInteger> exactRoot(BigInteger a, int n) {
    if (a.signum() <= 0) {
      return a.signum() == 0 ? Optional.of(a) : Optional.empty();
    }
    BigInteger root = BigInteger.ONE.shiftLeft((a.bitLength() + n - 1) / n);
    while (true) {
      Cancellation.poll();
      BigInteger next =
          root.multiply(BigInteger.valueOf(n - 1L))
              .add(a.divide(root.pow(n - 1)))
              .divide(BigInteger.valueOf(n));
      if (next.compareTo(root) >= 0) {
        return root.pow(n).equals(a) ? Optional.of(root) : Optional.empty();
      }
      root = next;
    }
  }

  /** The binary logarithm of |a|, for a nonzero a of any size. */
  public static double log2(BigInteger a) {
    int shift = Math.max(0, a.bitLength() - 60);
    return shift + Math.log(a.abs().shiftRight(shift).doubleValue()) / Math.log(2);
  }
}
