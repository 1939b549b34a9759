package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.Faulhaber;

/** The shift x → x + h, which fixes no point. */
final class Translation<K> extends ShiftKind<K> {
  Translation(Shift<K> shift) {
    super(shift);
  }

  @Override
  public Optional<K> translationStep() {
    return Optional.of(shift.step());
  }

  @Override
  public boolean preservesResidues() {
    return true;
  }

  @Override
  public boolean sumsConstants() {
    return true;
  }

  @Override
  public Polynomial<K> antidifference(Polynomial<K> p) {
    if (shift.isUnit()) {
      return Faulhaber.antidifference(p);
    }
    return Faulhaber.antidifference(p.dilate(shift.step())).dilate(field.inverse(shift.step()));
  }

  @Override
  public Polynomial<K> applyWeighted(Polynomial<K> p, BigInteger n, long weight) {
    return shift.apply(p, n);
  }

  @Override
  public void requireInfiniteOrder() {
    // In characteristic zero, every translation has it.
  }

  @Override
  int fixedRoots(Polynomial<K> p) {
    return 0;
  }

  @Override
  Candidates candidates(List<Polynomial<K>> pieces) {
    return TranslationCandidates.of(field, pieces, shift);
  }

  @Override
  Ruler ruler(Embedding<K> values) {
    Precision precision = NumericCandidates.PRECISION;
    Apcomplex step = values.value(shift.step(), precision);
    return (a, b) -> Optional.of(precision.divide(precision.subtract(b, a), step));
  }
}
