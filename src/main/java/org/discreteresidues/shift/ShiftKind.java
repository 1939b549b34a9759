package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.numeric.Embedding;

/** All that summation does differently under a translation and under a dilation. */
public abstract sealed class ShiftKind<K> permits Translation, Dilation {
  final Shift<K> shift;
  final CanonicalField<K> field;

  ShiftKind(Shift<K> shift) {
    this.shift = shift;
    this.field = CanonicalField.of(shift.field());
  }

  /** The behaviour of a shift. One over a finite field is declined. */
  public static <K> ShiftKind<K> of(Shift<K> shift) {
    return shift.isDilation() ? new Dilation<>(shift) : new Translation<>(shift);
  }

  public final CanonicalField<K> field() {
    return field;
  }

  /** The h of x → x + h, with which a run of shifted poles can be written in PolyGamma. */
  public abstract Optional<K> translationStep();

  /** Whether a function and its shift have the same residues, at corresponding poles. */
  public abstract boolean preservesResidues();

  /** Whether the constants are differences. If not, a constant term obstructs summability. */
  public abstract boolean sumsConstants();

  /**
   * The polynomial without a constant term whose difference is p, less any obstructing constant.
   */
  public abstract Polynomial<K> antidifference(Polynomial<K> p);

  /** σⁿ(p) times the derivative of σⁿ(x) to the given power. */
  public abstract Polynomial<K> applyWeighted(Polynomial<K> p, BigInteger n, long weight);

  /** Declines a shift of finite order, whose orbits are finite and whose theory is another one. */
  public abstract void requireInfiniteOrder();

  /** How often 0 is a root of the nonzero p, if the shift fixes 0; otherwise 0. */
  abstract int fixedRoots(Polynomial<K> p);

  /** The shifts that may relate the roots of the squarefree pieces. */
  abstract Candidates candidates(List<Polynomial<K>> pieces);

  /** The measure of distances between the true values of roots. */
  abstract Ruler ruler(Embedding<K> values);
}
