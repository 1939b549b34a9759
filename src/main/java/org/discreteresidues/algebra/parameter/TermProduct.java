package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.control.Limits;

/** Products in several variables: by merging if sparse or short, and in one variable if dense. */
final class TermProduct {
  /** What one term weighs in memory, in bits. */
  static final int TERM_BITS = 512;

  /** A place in the box of exponents costs as much as so many pairs of terms, as measured. */
  private static final int PAIRS_FOR_A_PLACE = 12;

  private static final int MAX_PLACES = 1 << 22;

  private TermProduct() {}

  /** For nonzero factors. */
  static Terms of(Terms a, Terms b) {
    if (a.count < b.count) {
      return of(b, a);
    }
    if (b.count > PAIRS_FOR_A_PLACE) {
      double places = 1;
      for (int v = 0; v < a.variables; v++) {
        places *= a.degree(v) + b.degree(v) + 1;
      }
      if (places < MAX_PLACES && PAIRS_FOR_A_PLACE * places < (double) a.count * b.count) {
        return byKronecker(a, b);
      }
    }
    return byMerging(a, b, 0, b.count);
  }

  /** The product of a with some terms of b. */
  static Terms byMerging(Terms a, Terms b, int from, int to) {
    if (to - from == 1) {
      return a.times(b, from);
    }
    int middle = (from + to) / 2;
    Terms sum = byMerging(a, b, from, middle).add(byMerging(a, b, middle, to));
    if (sum.count > a.count) {
      Limits.require(Limits.Measure.ANSWER_BITS, (double) TERM_BITS * sum.count);
    }
    return sum;
  }

  /**
   * Puts a power of x for each variable, so far apart that no two monomials of the product meet.
   */
  static Terms byKronecker(Terms a, Terms b) {
    int[] strides = new int[a.variables + 1];
    strides[0] = 1;
    for (int v = 0; v < a.variables; v++) {
      strides[v + 1] = strides[v] * (a.degree(v) + b.degree(v) + 1);
    }
    IntegerPolynomial product = packed(a, strides).multiply(packed(b, strides));
    List<Terms.Keyed> terms = new ArrayList<>();
    for (int i = 0; i <= product.degree(); i++) {
      int place = i;
      if (product.get(i).signum() != 0) {
        int[] key = Terms.key(a.variables, v -> place % strides[v + 1] / strides[v]);
        terms.add(new Terms.Keyed(key, product.get(i)));
      }
    }
    Limits.require(Limits.Measure.ANSWER_BITS, (double) TERM_BITS * terms.size());
    return Terms.of(a.variables, terms);
  }

  private static IntegerPolynomial packed(Terms p, int[] strides) {
    BigInteger[] dense = new BigInteger[strides[p.variables]];
    Arrays.fill(dense, BigInteger.ZERO);
    for (int i = 0; i < p.count; i++) {
      int place = 0;
      for (int v = 0; v < p.variables; v++) {
        place += strides[v] * p.exponent(i, v);
      }
      dense[place] = p.coefficients[i];
    }
    return IntegerPolynomial.of(Arrays.asList(dense));
  }
}
