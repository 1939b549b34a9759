package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The nonzero terms of a polynomial over ℤ, rising in the graded reverse lexicographic order. A
 * monomial's key is its total degree and then its exponents negated, the last first. So keys
 * compare lexicographically, and add under multiplication.
 */
final class Terms {
  final int variables;

  /** The keys, end to end. The arrays are never changed, and may be longer than needed. */
  final int[] keys;

  final BigInteger[] coefficients;
  final int count;

  private Terms(int variables, int[] keys, BigInteger[] coefficients, int count) {
    this.variables = variables;
    this.keys = keys;
    this.coefficients = coefficients;
    this.count = count;
  }

  /** Collects terms that come in rising order. */
  static final class Builder {
    private final int width;
    private int[] keys;
    private BigInteger[] coefficients;
    private int count;

    Builder(int variables, int capacity) {
      width = variables + 1;
      keys = new int[capacity * width];
      coefficients = new BigInteger[capacity];
    }

    /** Adds the monomial whose key has this index among the given ones. Zero is left out. */
    void add(int[] source, int index, BigInteger coefficient) {
      if (coefficient.signum() == 0) {
        return;
      }
      if (count == coefficients.length) {
        coefficients = Arrays.copyOf(coefficients, 2 * count + 1);
        keys = Arrays.copyOf(keys, coefficients.length * width);
      }
      for (int k = 0; k < width; k++) {
        keys[count * width + k] = source[index * width + k];
      }
      coefficients[count++] = coefficient;
    }

    Terms build() {
      return new Terms(width - 1, keys, coefficients, count);
    }
  }

  /** One term, for sorting. */
  static final class Keyed {
    private final int[] key;
    private final BigInteger coefficient;

    Keyed(int[] key, BigInteger coefficient) {
      this.key = key;
      this.coefficient = coefficient;
    }
  }

  /** The sum of terms in any order. */
  static Terms of(int variables, List<Keyed> given) {
    List<Keyed> sorted = new ArrayList<>(given);
    sorted.sort((a, b) -> Arrays.compare(a.key, b.key));
    Builder sum = new Builder(variables, sorted.size());
    for (int i = 0; i < sorted.size(); ) {
      int[] key = sorted.get(i).key;
      BigInteger coefficient = sorted.get(i++).coefficient;
      while (i < sorted.size() && Arrays.equals(key, sorted.get(i).key)) {
        coefficient = coefficient.add(sorted.get(i++).coefficient);
      }
      sum.add(key, 0, coefficient);
    }
    return sum.build();
  }

  static int[] key(int variables, IntUnaryOperator exponent) {
    int[] key = new int[variables + 1];
    for (int v = 0; v < variables; v++) {
      key[variables - v] = -exponent.applyAsInt(v);
      key[0] -= key[variables - v];
    }
    return key;
  }

  int[] key(int term) {
    return Arrays.copyOfRange(keys, term * (variables + 1), (term + 1) * (variables + 1));
  }

  int exponent(int term, int variable) {
    return -keys[term * (variables + 1) + variables - variable];
  }

  int totalDegree(int term) {
    return keys[term * (variables + 1)];
  }

  int degree(int variable) {
    int degree = 0;
    for (int i = 0; i < count; i++) {
      degree = Math.max(degree, exponent(i, variable));
    }
    return degree;
  }

  int compare(int term, Terms other, int otherTerm) {
    int width = variables + 1;
    for (int k = 0; k < width; k++) {
      int order = Integer.compare(keys[term * width + k], other.keys[otherTerm * width + k]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** The same monomials with other coefficients, none of them zero. */
  Terms map(UnaryOperator<BigInteger> change) {
    Cancellation.poll();
    BigInteger[] changed = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      changed[i] = change.apply(coefficients[i]);
    }
    return new Terms(variables, keys, changed, count);
  }

  /** The product with one term of another polynomial, which keeps the order. */
  Terms times(Terms other, int term) {
    int width = variables + 1;
    int[] moved = new int[count * width];
    for (int i = 0; i < moved.length; i += width) {
      for (int k = 0; k < width; k++) {
        moved[i + k] = keys[i + k] + other.keys[term * width + k];
      }
    }
    BigInteger factor = other.coefficients[term];
    Terms scaled = factor.equals(BigInteger.ONE) ? this : map(c -> Integers.times(c, factor));
    return new Terms(variables, moved, scaled.coefficients, count);
  }

  Terms add(Terms other) {
    Cancellation.poll();
    Builder sum = new Builder(variables, count + other.count);
    int i = 0;
    int j = 0;
    while (i < count || j < other.count) {
      int order = i == count ? 1 : j == other.count ? -1 : compare(i, other, j);
      if (order < 0) {
        sum.add(keys, i, coefficients[i++]);
      } else if (order > 0) {
        sum.add(other.keys, j, other.coefficients[j++]);
      } else {
        sum.add(keys, i, coefficients[i++].add(other.coefficients[j++]));
      }
    }
    return sum.build();
  }

  /** The polynomial over 𝔽p in one variable, with values for the others. */
  ModularPolynomial image(PrimeField field, int variable, IntToLongFunction value) {
    long[][] powers = new long[variables][];
    for (int v = 0; v < variables; v++) {
      long base = v == variable ? 1 : value.applyAsLong(v);
      powers[v] = new long[degree(v) + 1];
      powers[v][0] = 1;
      for (int e = 1; e < powers[v].length; e++) {
        powers[v][e] = field.times(powers[v][e - 1], base);
      }
    }
    long[] words = new long[powers[variable].length];
    for (int i = 0; i < count; i++) {
      long product = field.reduce(coefficients[i]);
      for (int v = 0; v < variables; v++) {
        product = field.times(product, powers[v][exponent(i, v)]);
      }
      words[exponent(i, variable)] += product;
    }
    return field.polynomial(words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    int length = count * (variables + 1);
    return other instanceof Terms that
        && variables == that.variables
        && count == that.count
        && Arrays.equals(keys, 0, length, that.keys, 0, length)
        && Arrays.equals(coefficients, 0, count, that.coefficients, 0, count);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < count; i++) {
      hash = 1_000_003 * hash + coefficients[i].hashCode();
    }
    for (int k = 0; k < count * (variables + 1); k++) {
      hash = 31 * hash + keys[k];
    }
    return hash;
  }
}
