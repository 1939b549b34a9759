package org.discreteresidues.algebra.extension;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;

/** The product of the conjugates of a polynomial over B[θ], through power sums of roots. */
final class Norm {
  private Norm() {}

  /**
   * The norm of the monic polynomial with these coefficients, where θ is a root of {@code minimal}.
   */
  static <B> Polynomial<B> of(List<Polynomial<B>> c, Polynomial<B> minimal) {
    Field<B> ground = minimal.field();
    int n = c.size() - 1;
    List<B> traces = PowerSums.of(minimal, minimal.degree());
    List<Polynomial<B>> sums = new ArrayList<>(List.of(ground.polynomial(n)));
    for (int k = 1; k <= n * minimal.degree(); k++) {
      Polynomial<B> sum = k <= n ? c.get(n - k).scale(ground.of(k)) : ground.polynomial();
      for (int i = 1; i < k && i <= n; i++) {
        sum = sum.add(c.get(n - i).multiply(sums.get(k - i)));
      }
      sums.add(sum.remainder(minimal).negate());
    }
    return PowerSums.polynomial(
        ground, sums.stream().map(sum -> PowerSums.trace(sum, traces)).toList());
  }
}
