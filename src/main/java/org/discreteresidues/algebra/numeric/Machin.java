package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Balanced;

/**
 * π = 16·arctan(1/5) − 4·arctan(1/239), by binary splitting. Apfloat has π too, but spends seconds
 * on 30,000 digits and cannot be interrupted.
 */
final class Machin {
  private static final int GUARD_BITS = 16;

  private Machin() {}

  /** The sum numerator/(odds·power) of terms ±1/((2i + 1)·n^(2j + 1)), where j counts from 0. */
  private record Terms(BigInteger numerator, BigInteger odds, BigInteger power) {
    Terms then(Terms next) {
      BigInteger mine = Integers.times(numerator, Integers.times(next.odds, next.power));
      return new Terms(
          mine.add(Integers.times(next.numerator, odds)),
          Integers.times(odds, next.odds),
          Integers.times(power, next.power));
    }
  }

  /** π times a positive integer, with an error below 2. */
  static BigInteger piTimes(BigInteger scale) {
    int bits = scale.bitLength() + GUARD_BITS;
    BigInteger pi = arccot(5, bits).shiftLeft(4).subtract(arccot(239, bits).shiftLeft(2));
    return Integers.times(pi, scale).shiftRight(bits);
  }

  /** The arctangent of 1/n times 2^bits, with an error below 4. */
  private static BigInteger arccot(long n, int bits) {
    int count = (int) (bits * Math.log(2) / Math.log((double) n * n)) + 2;
    List<Terms> terms = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      terms.add(
          new Terms(
              BigInteger.valueOf(i % 2 == 0 ? n : -n),
              BigInteger.valueOf(2 * i + 1),
              BigInteger.valueOf(n * n)));
    }
    Terms sum = Balanced.fold(terms, terms.get(0), Terms::then);
    BigInteger denominator = Integers.times(sum.odds, sum.power);
    int spare = Math.max(0, denominator.bitLength() - bits - GUARD_BITS);
    return sum.numerator.shiftLeft(bits - spare).divide(denominator.shiftRight(spare));
  }
}
