package org.discreteresidues.algebra.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.discreteresidues.algebra.numeric.Precision;

/** Candidates for the multiplicative relations among complex numbers, by lattice reduction. */
public final class LogarithmLattice {
  private LogarithmLattice() {}

  /** Vectors that generate every e within 2^bound for which Σ e_i·log_i is a multiple of 2πi. */
  public static List<List<BigInteger>> candidates(
      List<Apcomplex> logarithms, long bits, long bound) {
    int n = logarithms.size();
    List<Apcomplex> all = new ArrayList<>(logarithms);
    all.add(new Apcomplex(Apfloat.ZERO, ApfloatMath.pi(bits / 3 + 20).multiply(new Apint(2))));
    List<List<BigInteger>> vectors = IntegerLattices.whole(n + 1);
    // Feeding the digits in a few at a time keeps the numbers in the reduction short. A relation's
    // vector is at most this long in every round, rounding errors included.
    long longest = bound + 2L * (64 - Long.numberOfLeadingZeros(n + 1)) + 2;
    List<BigInteger> real = all.stream().map(z -> scale(z.real(), bits)).toList();
    List<BigInteger> imaginary = all.stream().map(z -> scale(z.imag(), bits)).toList();
    for (long fed = Math.min(bits, 64);
        !vectors.isEmpty();
        fed = Math.min(bits, fed + Math.max(64, fed / 8))) {
      int dropped = (int) (bits - fed);
      List<List<BigInteger>> rows = new ArrayList<>();
      for (List<BigInteger> v : vectors) {
        Stream<BigInteger> residues =
            Stream.of(real, imaginary).map(part -> residue(v, part, dropped));
        rows.add(Stream.concat(v.stream(), residues).toList());
      }
      LatticeReduction reduced = new LatticeReduction(rows);
      vectors =
          reduced.basis().subList(0, reduced.rankWithin(longest)).stream()
              .map(v -> v.subList(0, n + 1))
              .toList();
      if (fed == bits) {
        break;
      }
    }
    return vectors.stream().map(v -> v.subList(0, n)).toList();
  }

  private static BigInteger scale(Apfloat x, long bits) {
    return Precision.nearest(x.multiply(new Apint(BigInteger.ONE.shiftLeft((int) bits))));
  }

  private static BigInteger residue(List<BigInteger> v, List<BigInteger> scaled, int dropped) {
    return IntStream.range(0, v.size())
        .mapToObj(i -> v.get(i).multiply(scaled.get(i).shiftRight(dropped)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
