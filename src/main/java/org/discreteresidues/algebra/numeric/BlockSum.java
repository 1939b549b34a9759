package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.work.Cancellation;

/**
 * The sum of a smooth function over many consecutive integers, as that of the polynomial through a
 * few of its values.
 *
 * @param error the largest of the last terms of Newton's form, which is an estimate
 */
public record BlockSum(Apcomplex value, Apcomplex error) {
  /** So many terms cannot all vanish by a symmetry. */
  private static final int LAST_TERMS = 4;

  /** Over 0, …, length − 1, from the values at up to so many of Chebyshev's points. */
  public static BlockSum of(
      Function<BigInteger, Apcomplex> f, BigInteger length, int points, int digits) {
    MathContext context = new MathContext(digits + points);
    List<BigInteger> nodes = nodes(length, points);
    List<Complex> differences = new ArrayList<>(nodes.stream().map(f).map(Complex::of).toList());
    List<BigInteger> moments = powerSums(length, nodes.size());
    List<Complex> terms = new ArrayList<>();
    for (int j = 0; j < nodes.size(); j++) {
      Cancellation.poll();
      terms.add(differences.get(j).multiply(real(moments.get(0)), context));
      for (int i = j + 1; i < nodes.size(); i++) {
        Complex rise = differences.get(i).subtract(differences.get(j), context);
        differences.set(i, rise.divide(real(nodes.get(i).subtract(nodes.get(j))), context));
      }
      moments = timesFactor(moments, nodes.get(j));
    }
    Complex sum = terms.stream().reduce(Complex.ZERO, (a, b) -> a.add(b, context));
    Complex error =
        Collections.max(
            terms.subList(terms.size() - LAST_TERMS, terms.size()),
            Comparator.comparingDouble(Complex::log10));
    Precision precision = new Precision(digits);
    return new BlockSum(sum.toApcomplex(precision), error.toApcomplex(precision));
  }

  private static Complex real(BigInteger n) {
    return Complex.real(new BigDecimal(n));
  }

  /** The even places first, so that the last ones lie among the others. */
  private static List<BigInteger> nodes(BigInteger length, int points) {
    BigDecimal last = new BigDecimal(length.subtract(BigInteger.ONE));
    return IntStream.range(0, points)
        .boxed()
        .sorted(Comparator.comparingInt(i -> i % 2))
        .map(i -> (1 - Math.cos(Math.PI * i / (points - 1))) / 2)
        .map(share -> last.multiply(BigDecimal.valueOf(share)).toBigInteger())
        .distinct()
        .toList();
  }

  /** Σ k^j for j below the count, from length^(j + 1) = Σ C(j + 1, i)·Σ k^i over i ≤ j. */
  private static List<BigInteger> powerSums(BigInteger length, int count) {
    List<BigInteger> sums = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      Cancellation.poll();
      BigInteger rest = length.pow(j + 1);
      BigInteger binomial = BigInteger.ONE;
      for (int i = 0; i < j; i++) {
        rest = rest.subtract(binomial.multiply(sums.get(i)));
        binomial =
            binomial.multiply(BigInteger.valueOf(j + 1L - i)).divide(BigInteger.valueOf(i + 1L));
      }
      sums.add(rest.divide(binomial));
    }
    return sums;
  }

  /** From the sums of k^j·p(k) to those of k^j·(k − node)·p(k). */
  private static List<BigInteger> timesFactor(List<BigInteger> moments, BigInteger node) {
    return IntStream.range(1, moments.size())
        .mapToObj(j -> moments.get(j).subtract(node.multiply(moments.get(j - 1))))
        .toList();
  }
}
