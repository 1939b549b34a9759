package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.apfloat.Apcomplex;
import org.apfloat.Apint;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.WatchedField;
import org.discreteresidues.algebra.numeric.ComplexRoots;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;

/**
 * The shifts that the true values of the constants suggest. Trying one that the field cannot see
 * leads to a remainder that is zero only numerically, and so to a refusal.
 */
final class NumericCandidates {
  private static final Precision PRECISION = new Precision(WatchedField.DIGITS / 2);

  /** A root is good to half the precision; the rest of the margin is for its integer part. */
  private static final int AGREEMENT = WatchedField.DIGITS / 10;

  private NumericCandidates() {}

  /** The given candidates and the suggested ones. */
  static <K> Candidates widen(
      Candidates formal, List<Polynomial<K>> pieces, Shift<K> shift, Embedding<K> values) {
    Apcomplex unit =
        shift.isDilation()
            ? values.value(shift.factor(), PRECISION)
            : values.value(shift.step(), PRECISION);
    List<List<Apcomplex>> roots =
        pieces.stream()
            .map(
                p ->
                    ComplexRoots.of(
                            p.coefficients().stream().map(c -> values.value(c, PRECISION)).toList(),
                            PRECISION)
                        .orElseThrow(
                            () ->
                                DeclinedException.undecided(
                                    "The poles lie too close together to check the constants for"
                                        + " hidden relations.")))
            .toList();
    if (shift.isDilation()
        && Precision.isNegligible(PRECISION.log(unit).real(), Apcomplex.ONE, AGREEMENT)) {
      throw DeclinedException.undecided(
          "The factor of the shift is numerically of modulus 1, and might be a root of unity.");
    }
    return (i, j) -> {
      NavigableSet<BigInteger> shifts = new TreeSet<>(formal.between(i, j));
      for (Apcomplex a : roots.get(i)) {
        roots.get(j).forEach(b -> distance(a, b, unit, shift.isDilation()).ifPresent(shifts::add));
      }
      return shifts;
    };
  }

  private static Optional<BigInteger> distance(
      Apcomplex a, Apcomplex b, Apcomplex unit, boolean dilation) {
    if (dilation && (Precision.isZero(a) || Precision.isZero(b))) {
      return Optional.empty();
    }
    Apcomplex steps =
        dilation
            ? PRECISION.divide(
                PRECISION.log(PRECISION.divide(b, a)).real(), PRECISION.log(unit).real())
            : PRECISION.divide(PRECISION.subtract(b, a), unit);
    BigInteger nearest = Precision.nearest(steps.real());
    return Optional.of(nearest)
        .filter(
            n ->
                Precision.isNegligible(
                    PRECISION.subtract(steps, new Apint(n)), Apcomplex.ONE, AGREEMENT));
  }
}
