package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.euclid.Origin;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;

/** The shift x → q·x, which fixes 0. */
final class Dilation<K> extends ShiftKind<K> {
  Dilation(Shift<K> shift) {
    super(shift);
  }

  @Override
  public Optional<K> translationStep() {
    return Optional.empty();
  }

  @Override
  public boolean preservesResidues() {
    return false;
  }

  @Override
  public boolean sumsConstants() {
    return false;
  }

  @Override
  public Polynomial<K> antidifference(Polynomial<K> p) {
    return field.polynomial(
        IntStream.rangeClosed(0, p.degree())
            .mapToObj(i -> i == 0 ? field.zero() : overEigenvalue(p.coefficient(i), i))
            .toList());
  }

  /** Δ multiplies x^n by qⁿ − 1. */
  private K overEigenvalue(K coefficient, int n) {
    return field.isZero(coefficient)
        ? coefficient
        : field.divide(coefficient, field.subtract(field.pow(shift.factor(), n), field.one()));
  }

  @Override
  public Polynomial<K> applyWeighted(Polynomial<K> p, BigInteger n, long weight) {
    return shift
        .apply(p, n)
        .scale(field.pow(shift.factor(), n.multiply(BigInteger.valueOf(weight))));
  }

  @Override
  public void requireInfiniteOrder() {
    if (DilationCandidates.isRootOfUnity(field, shift.factor())) {
      throw DeclinedException.argument("The factor of the shift is a root of unity.");
    }
  }

  @Override
  int fixedRoots(Polynomial<K> p) {
    return Origin.multiplicityIn(p);
  }

  @Override
  Candidates candidates(List<Polynomial<K>> pieces) {
    return DilationCandidates.of(field, pieces, shift);
  }

  @Override
  Ruler ruler(Embedding<K> values) {
    Precision precision = NumericCandidates.PRECISION;
    Apcomplex growth = precision.log(values.value(shift.factor(), precision)).real();
    if (NumericCandidates.isNegligible(growth)) {
      throw DeclinedException.undecided(
          "The factor of the shift is numerically of modulus 1, and might be a root of unity.");
    }
    return (a, b) ->
        Precision.isZero(a) || Precision.isZero(b)
            ? Optional.empty()
            : Optional.of(precision.divide(precision.log(precision.divide(b, a)).real(), growth));
  }
}
