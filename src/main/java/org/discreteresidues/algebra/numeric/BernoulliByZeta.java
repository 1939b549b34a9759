package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * Many Bernoulli numbers at once, from |B_n| = 2·n!·ζ(n)/(2π)^n in fixed point. Their denominators
 * are known by von Staudt and Clausen, so the numerators are the nearest integers.
 */
final class BernoulliByZeta {
  /** From this n on, the terms of ζ(n) up to n/8 give a numerator its units. */
  static final int LEAST = 64;

  private static final int GUARD = 40;

  private BernoulliByZeta() {}

  /**
   * B_n for the even n from {@link #LEAST} up to the last, which is even. Going down, the numbers
   * need ever fewer bits, and lose them faster than their errors grow.
   */
  static List<Rational> upTo(int last) {
    List<BigInteger> denominators = denominators(last);
    int fraction =
        denominators.stream().mapToInt(BigInteger::bitLength).max().orElseThrow() + GUARD;
    BigInteger factorial = Integers.factorial(last);
    int top =
        factorial.bitLength()
            - (int) (last * Math.log(2 * Math.PI) / Math.log(2))
            + fraction
            + GUARD;
    BigInteger square = Machin.piTimes(BigInteger.TWO.shiftLeft(top)).pow(2).shiftRight(top);
    BigInteger factor =
        factorial.shiftLeft(1 + fraction + top).divide(power(square, last / 2, top));
    int unit = factor.bitLength();
    List<BigInteger> oddTerms = new ArrayList<>();
    for (long k = 1; k <= last / 8; k += 2) {
      Cancellation.poll();
      oddTerms.add(BigInteger.ONE.shiftLeft(unit).divide(BigInteger.valueOf(k).pow(last)));
    }
    Deque<Rational> numbers = new ArrayDeque<>();
    for (int n = last; n >= LEAST; n -= 2) {
      Cancellation.poll();
      BigInteger denominator = denominators.get(n / 2);
      BigInteger twice =
          factor.multiply(zeta(n, oddTerms)).multiply(denominator).shiftRight(unit + fraction - 1);
      BigInteger size = twice.add(BigInteger.ONE).shiftRight(1);
      numbers.addFirst(Rational.of(n % 4 == 0 ? size.negate() : size, denominator));
      factor =
          factor
              .multiply(square.shiftRight(top - unit))
              .shiftRight(unit)
              .divide(BigInteger.valueOf(n * (n - 1L)));
      oddTerms = twoOrdersDown(oddTerms, n - 2, unit - factor.bitLength());
      unit = factor.bitLength();
    }
    return List.copyOf(numbers);
  }

  /** The k^−n for odd k up to n/8, from the k^−(n + 2), with so many bits fewer. */
  private static List<BigInteger> twoOrdersDown(List<BigInteger> terms, int n, int dropped) {
    return IntStream.range(0, (n / 8 + 1) / 2)
        .mapToObj(
            i ->
                terms
                    .get(i)
                    .multiply(BigInteger.valueOf((2L * i + 1) * (2L * i + 1)))
                    .shiftRight(dropped))
        .toList();
  }

  /** In fixed point, for a base above 1. */
  private static BigInteger power(BigInteger base, int exponent, int unit) {
    if (exponent == 1) {
      return base;
    }
    BigInteger square = power(base, exponent / 2, unit).pow(2).shiftRight(unit);
    return exponent % 2 == 0 ? square : square.multiply(base).shiftRight(unit);
  }

  /** The sum over the odd k, over 1 − 2^−n. */
  private static BigInteger zeta(int n, List<BigInteger> oddTerms) {
    BigInteger zeta = oddTerms.stream().reduce(BigInteger.ZERO, BigInteger::add);
    for (int shift = n; shift < zeta.bitLength(); shift *= 2) {
      zeta = zeta.add(zeta.shiftRight(shift));
    }
    return zeta;
  }

  /** At n/2, the product of the primes p for which p − 1 divides n. */
  private static List<BigInteger> denominators(int last) {
    List<BigInteger> products = new ArrayList<>(Collections.nCopies(last / 2 + 1, BigInteger.TWO));
    for (int p = 3; p <= last + 1; p += 2) {
      int candidate = p;
      if (IntStream.rangeClosed(2, (int) Math.sqrt(p)).noneMatch(d -> candidate % d == 0)) {
        for (int n = p - 1; n <= last; n += p - 1) {
          products.set(n / 2, products.get(n / 2).multiply(BigInteger.valueOf(p)));
        }
      }
    }
    return products;
  }
}
