package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;

/** What {@link BigInteger} lacks, or does slowly. */
public final class Integers {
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

  /** The product, free when a factor is 1, as most denominators are. */
  public static BigInteger times(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.equals(BigInteger.ONE) ? b : a.multiply(b);
  }

  /** The quotient, free when the divisor is 1. */
  public static BigInteger over(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.divide(b);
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
