package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.work.Cancellation;

/** Bernoulli numbers, from the tangent numbers, in a table that doubles when it runs out. */
public final class Bernoulli {
  /** Past this index, the cubic cost of the tangent numbers is above that of the values of ζ. */
  private static final int MANY = 400;

  /** Never changed once it is published, so threads may share it. */
  private static volatile List<BigInteger> tangents = List.of();

  private Bernoulli() {}

  /** B_i, with B_1 = −1/2. */
  public static Rational number(int i) {
    if (i < 2) {
      return i == 0 ? Rational.ONE : Rational.of(-1, 2);
    }
    return i % 2 == 0 ? even(i / 2) : Rational.ZERO;
  }

  /** B_0, …, B_last. */
  public static List<Rational> upTo(int last) {
    List<Rational> large = last > MANY ? BernoulliByZeta.upTo(last - last % 2) : List.of();
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                large.isEmpty() || i < BernoulliByZeta.LEAST || i % 2 == 1
                    ? number(i)
                    : large.get((i - BernoulliByZeta.LEAST) / 2))
        .toList();
  }

  /** B_2j, for j ≥ 1. */
  public static Rational even(int j) {
    return Rational.of(signedTangent(j).multiply(BigInteger.valueOf(2L * j)), divisor(j));
  }

  /** B_2j/(2j) is the quotient of this by {@link #divisor}. */
  static BigInteger signedTangent(int j) {
    List<BigInteger> known = tangents;
    if (known.size() < j) {
      known = tangentNumbers(Math.max(2 * known.size(), j + 15));
      tangents = known;
    }
    return j % 2 == 1 ? known.get(j - 1) : known.get(j - 1).negate();
  }

  /** 4^j·(4^j − 1). */
  static BigInteger divisor(int j) {
    return BigInteger.ONE.shiftLeft(2 * j).subtract(BigInteger.ONE).shiftLeft(2 * j);
  }

  /** 1, 2, 16, 272, …, by the recurrence of Knuth and Buckholtz (1967), in place. */
  private static List<BigInteger> tangentNumbers(int count) {
    List<BigInteger> t = new ArrayList<>(List.of(BigInteger.ONE));
    for (int i = 1; i < count; i++) {
      t.add(t.get(i - 1).multiply(BigInteger.valueOf(i)));
    }
    for (int round = 1; round < count; round++) {
      Cancellation.poll();
      for (int i = round; i < count; i++) {
        BigInteger left = t.get(i - 1).multiply(BigInteger.valueOf((long) i - round));
        t.set(i, left.add(t.get(i).multiply(BigInteger.valueOf(i - round + 2L))));
      }
    }
    return List.copyOf(t);
  }
}
