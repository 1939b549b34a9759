package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Bernoulli;
import org.discreteresidues.work.Cancellation;

/**
 * The g with g(x + 1) − g(x) = p and g(0) = 0. Its coefficient of x^j is the sum of p_i·C(i,
 * m)·B_m/j over i − m = j − 1.
 */
public final class Faulhaber {
  /** With so few terms, adding fractions costs less than cancelling a common denominator. */
  private static final int SPARSE = 6;

  private Faulhaber() {}

  public static <K> Polynomial<K> antidifference(Polynomial<K> p) {
    if (p.isZero()) {
      return p;
    }
    Field<K> field = p.field();
    return field.polynomial(
        RationalField.descend(p)
            .filter(Faulhaber::isDense)
            .map(rational -> overOneDenominator(rational).stream().map(field::of).toList())
            .orElseGet(() -> inFractions(p)));
  }

  private static boolean isDense(Polynomial<Rational> p) {
    return RationalPolynomial.of(p).numerator().coefficients().stream()
            .filter(c -> c.signum() != 0)
            .count()
        > SPARSE;
  }

  /** The coefficients of 1, x, x², … in g. */
  static <K> List<K> inFractions(Polynomial<K> p) {
    Field<K> field = p.field();
    List<Rational> bernoulli = Bernoulli.upTo(p.degree());
    List<K> g = new ArrayList<>(Collections.nCopies(p.degree() + 2, field.zero()));
    for (int i = 0; i <= p.degree(); i++) {
      K c = p.coefficient(i);
      BigInteger binomial = BigInteger.ONE;
      for (int m = 0; m <= i && !field.isZero(c); m = next(m)) {
        Cancellation.poll();
        int j = i - m + 1;
        Rational weight = Rational.of(binomial, BigInteger.valueOf(j)).multiply(bernoulli.get(m));
        g.set(j, field.add(g.get(j), field.multiply(c, field.of(weight))));
        binomial = nextMultiple(binomial, i, m);
      }
    }
    return g;
  }

  /** The same over ℚ. */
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
