package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/** Chinese remaindering over a fixed list of primes, along a product tree. */
final class ChineseRemainder {
  private final List<PrimeField> fields;
  private final long[] weights;

  /** The product for each node of the tree, indexed like a heap. */
  private final BigInteger[] products;

  ChineseRemainder(List<PrimeField> fields) {
    this.fields = fields;
    products = new BigInteger[4 * fields.size()];
    weights = new long[fields.size()];
    multiply(1, 0, fields.size());
    weigh(1, 0, fields.size(), BigInteger.ONE);
  }

  private BigInteger multiply(int node, int from, int to) {
    int middle = (from + to) / 2;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(fields.get(from).prime())
            : multiply(2 * node, from, middle).multiply(multiply(2 * node + 1, middle, to));
    return products[node];
  }

  /** A remainder tree: {@code others} is the product of the primes outside the node, modulo it. */
  private void weigh(int node, int from, int to, BigInteger others) {
    Cancellation.poll();
    if (to - from == 1) {
      weights[from] = fields.get(from).invert(others.longValue());
      return;
    }
    BigInteger left = products[2 * node];
    BigInteger right = products[2 * node + 1];
    weigh(2 * node, from, (from + to) / 2, others.multiply(right).mod(left));
    weigh(2 * node + 1, (from + to) / 2, to, others.multiply(left).mod(right));
  }

  BigInteger modulus() {
    return products[1];
  }

  /** The integer of least absolute value with these residues. */
  BigInteger lift(long[] residues) {
    return Integers.symmetric(combine(1, 0, fields.size(), residues), modulus());
  }

  private BigInteger combine(int node, int from, int to, long[] residues) {
    if (to - from <= 2) {
      long first = fields.get(from).times(residues[from], weights[from]);
      return BigInteger.valueOf(
          to - from == 1
              ? first
              : first * fields.get(from + 1).prime()
                  + fields.get(from + 1).times(residues[from + 1], weights[from + 1])
                      * fields.get(from).prime());
    }
    int middle = (from + to) / 2;
    return combine(2 * node, from, middle, residues)
        .multiply(products[2 * node + 1])
        .add(combine(2 * node + 1, middle, to, residues).multiply(products[2 * node]));
  }
}
