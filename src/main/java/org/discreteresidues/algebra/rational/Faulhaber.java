package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Bernoulli;
import org.discreteresidues.work.Cancellation;

/**
 * The g with g(x + 1) − g(x) = p and g(0) = 0, over ℚ. Its coefficient of x^j is the sum of
 * p_i·C(i, m)·B_m/j over i − m = j − 1.
 */
public final class Faulhaber {
  /** With so few terms, adding fractions costs less than cancelling a common denominator. */
  private static final int SPARSE = 6;

  private Faulhaber() {}

  /** The coefficients of 1, x, x², … in g. */
  public static List<Rational> antidifference(Polynomial<Rational> p) {
    long terms =
        RationalPolynomial.of(p).numerator().coefficients().stream()
            .filter(c -> c.signum() != 0)
            .count();
    return terms <= SPARSE ? inFractions(p) : overOneDenominator(p);
  }

  static List<Rational> inFractions(Polynomial<Rational> p) {
    List<Rational> bernoulli = Bernoulli.upTo(p.degree());
    List<Rational> g = new ArrayList<>(Collections.nCopies(p.degree() + 2, Rational.ZERO));
    for (int i = 0; i <= p.degree(); i++) {
      Rational c = p.coefficient(i);
      BigInteger multiple = c.numerator();
      for (int m = 0; m <= i && c.signum() != 0; m = next(m)) {
        Cancellation.poll();
        int j = i - m + 1;
        Rational weight = Rational.of(multiple, c.denominator().multiply(BigInteger.valueOf(j)));
        g.set(j, g.get(j).add(weight.multiply(bernoulli.get(m))));
        multiple = nextMultiple(multiple, i, m);
      }
    }
    return g;
  }

  static List<Rational> overOneDenominator(Polynomial<Rational> given) {
    RationalPolynomial p = RationalPolynomial.of(given);
    RationalPolynomial bernoulli = RationalPolynomial.of(Bernoulli.upTo(p.degree()));
    List<BigInteger> sums = new ArrayList<>(Collections.nCopies(p.degree() + 2, BigInteger.ZERO));
    for (int i = 0; i <= p.degree(); i++) {
      Cancellation.poll();
      BigInteger multiple = p.numerator().get(i);
      for (int m = 0; m <= i && multiple.signum() != 0; m = next(m)) {
        int j = i - m + 1;
        sums.set(j, sums.get(j).add(multiple.multiply(bernoulli.numerator().get(m))));
        multiple = nextMultiple(multiple, i, m);
      }
    }
    BigInteger common = bernoulli.denominator().multiply(p.denominator());
    return IntStream.range(0, sums.size())
        .mapToObj(
            j -> Rational.of(sums.get(j), common.multiply(BigInteger.valueOf(Math.max(j, 1)))))
        .toList();
  }

  /** The next m whose Bernoulli number is not 0. */
  private static int next(int m) {
    return m < 2 ? m + 1 : m + 2;
  }

  /** From c·C(i, m) to that at the next m. */
  private static BigInteger nextMultiple(BigInteger multiple, long i, long m) {
    long above = m < 2 ? i - m : (i - m) * (i - m - 1);
    long below = m < 2 ? m + 1 : (m + 1) * (m + 2);
    return multiple.multiply(BigInteger.valueOf(above)).divide(BigInteger.valueOf(below));
  }
}
