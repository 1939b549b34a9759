package org.discreteresidues.summation;

import java.util.Optional;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.residues.Residues;

/** Sums of polynomials. */
final class Antidifference {
  private Antidifference() {}

  /** The g without a constant term for which g(x + 1) − g(x) = p. */
  static <K> Polynomial<K> of(Polynomial<K> p) {
    Optional<Polynomial<Rational>> rational = RationalField.descend(p);
    return rational.isPresent()
        ? CanonicalField.of(p.field()).embed(direct(rational.get()))
        : direct(p);
  }

  private static <K> Polynomial<K> direct(Polynomial<K> p) {
    return Residues.over(p.field()).summation(FractionSum.of(p)).polynomial();
  }

  /** The g with g(x) + g(x + 1) = p. */
  static <K> Polynomial<K> alternating(Polynomial<K> p) {
    // With w(x + 2) − w(x) = p, the difference of w is such a g.
    Field<K> field = p.field();
    Polynomial<K> w = of(p.dilate(field.of(2))).dilate(field.of(Rational.of(1, 2)));
    return w.translate(field.one()).subtract(w);
  }
}
