package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.Digits;
import org.discreteresidues.algebra.modular.ModularEchelon;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.work.Cancellation;

/** The kernel of an integer matrix from its images modulo primes, proved by multiplying. */
final class ModularKernel {
  private ModularKernel() {}

  /** The reduced echelon basis, for rows given as coefficient vectors. */
  static List<List<Rational>> of(List<IntegerPolynomial> rows, int length) {
    List<Digits> digits = rows.stream().map(Digits::new).toList();
    // An image's kernel is never smaller than the true one, so a proved basis is complete.
    return Multimodular.solve(
        field ->
            Optional.of(
                ModularEchelon.kernel(
                    field, digits.stream().map(row -> row.modulo(field)).toList(), length)),
        candidate -> {
          IntegerPolynomial flat = IntegerPolynomial.of(candidate.numerators());
          List<List<Rational>> basis = new ArrayList<>();
          for (int start = 0; start <= flat.degree(); start += length) {
            int offset = start;
            IntegerPolynomial vector =
                IntegerPolynomial.tabulate(length, j -> flat.get(offset + j));
            if (!rows.stream().allMatch(row -> isOrthogonal(row, vector))) {
              return Optional.empty();
            }
            basis.add(
                IntStream.range(0, length)
                    .mapToObj(j -> Rational.of(vector.get(j), candidate.denominator()))
                    .toList());
          }
          return Optional.of(List.copyOf(basis));
        });
  }

  private static boolean isOrthogonal(IntegerPolynomial a, IntegerPolynomial b) {
    Cancellation.poll();
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j <= b.degree(); j++) {
      if (b.get(j).signum() != 0) {
        sum = sum.add(Integers.times(a.get(j), b.get(j)));
      }
    }
    return sum.signum() == 0;
  }
}
