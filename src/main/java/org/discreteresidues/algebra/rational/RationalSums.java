package org.discreteresidues.algebra.rational;

import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.work.Balanced;

/** Long sums of polynomials over ℚ, put in lowest terms once, at the end. */
final class RationalSums {
  private RationalSums() {}

  static Polynomial<Rational> of(List<Polynomial<Rational>> terms) {
    List<Unreduced> unreduced = terms.stream().map(Unreduced::of).toList();
    return Balanced.foldInParallel(unreduced, Unreduced.ZERO, Unreduced::add).inLowestTerms();
  }
}
