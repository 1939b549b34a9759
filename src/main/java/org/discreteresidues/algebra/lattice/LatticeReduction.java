package org.discreteresidues.algebra.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * The LLL algorithm in integers alone (de Weger; Cohen's Algorithm 2.6.7), so that nothing is
 * rounded.
 */
public final class LatticeReduction {
  private final List<List<BigInteger>> basis;

  /** Entry i is the Gram determinant of the first i vectors. */
  private final BigInteger[] gram;

  /** The Gram–Schmidt coefficients, times the determinants that make them integers. */
  private final BigInteger[][] lambda;

  /** Reduces linearly independent vectors. */
  public LatticeReduction(List<List<BigInteger>> vectors) {
    basis = new ArrayList<>(vectors);
    int n = basis.size();
    gram = new BigInteger[n + 1];
    lambda = new BigInteger[n][n];
    gram[0] = BigInteger.ONE;
    int known = 0;
    for (int k = 0; k < n; ) {
      Cancellation.poll();
      if (k == known) {
        orthogonalise(known++);
      }
      if (k > 0) {
        shorten(k, k - 1);
      }
      if (k > 0 && !meetsLovasz(k)) {
        swap(k--, known);
      } else {
        for (int l = k - 2; l >= 0; l--) {
          shorten(k, l);
        }
        k++;
      }
    }
  }

  /** The reduced basis. */
  public List<List<BigInteger>> basis() {
    return List.copyOf(basis);
  }

  /** How many leading basis vectors it takes to generate every vector of length up to 2^bits. */
  public int rankWithin(long bits) {
    int rank = basis.size();
    while (rank > 0 && gram[rank].bitLength() - gram[rank - 1].bitLength() > 2 * bits + 1) {
      rank--;
    }
    return rank;
  }

  /** Lovász's condition on the vectors k − 1 and k, with the constant 3/4. */
  private boolean meetsLovasz(int k) {
    BigInteger ifSwapped = gram[k + 1].multiply(gram[k - 1]).add(lambda[k][k - 1].pow(2));
    return ifSwapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) >= 0;
  }

  private void orthogonalise(int k) {
    for (int j = 0; j <= k; j++) {
      BigInteger u = IntegerLattices.dot(basis.get(k), basis.get(j));
      for (int i = 0; i < j; i++) {
        u = gram[i + 1].multiply(u).subtract(lambda[k][i].multiply(lambda[j][i])).divide(gram[i]);
      }
      lambda[k][j] = u;
    }
    gram[k + 1] = lambda[k][k];
  }

  private void shorten(int k, int l) {
    BigInteger q =
        Integers.floorDivide(lambda[k][l].shiftLeft(1).add(gram[l + 1]), gram[l + 1].shiftLeft(1));
    if (q.signum() == 0) {
      return;
    }
    basis.set(
        k,
        IntStream.range(0, basis.get(k).size())
            .mapToObj(j -> basis.get(k).get(j).subtract(q.multiply(basis.get(l).get(j))))
            .toList());
    lambda[k][l] = lambda[k][l].subtract(q.multiply(gram[l + 1]));
    for (int i = 0; i < l; i++) {
      lambda[k][i] = lambda[k][i].subtract(q.multiply(lambda[l][i]));
    }
  }

  private void swap(int k, int known) {
    Collections.swap(basis, k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger kept = lambda[k][j];
      lambda[k][j] = lambda[k - 1][j];
      lambda[k - 1][j] = kept;
    }
    BigInteger mu = lambda[k][k - 1];
    BigInteger updated = gram[k - 1].multiply(gram[k + 1]).add(mu.pow(2)).divide(gram[k]);
    for (int i = k + 1; i < known; i++) {
      BigInteger t = lambda[i][k];
      lambda[i][k] =
          gram[k + 1].multiply(lambda[i][k - 1]).subtract(mu.multiply(t)).divide(gram[k]);
      lambda[i][k - 1] = updated.multiply(t).add(mu.multiply(lambda[i][k])).divide(gram[k + 1]);
    }
    gram[k] = updated;
  }
}
