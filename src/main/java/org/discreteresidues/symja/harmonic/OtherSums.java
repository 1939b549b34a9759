package org.discreteresidues.symja.harmonic;

import java.util.Optional;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.symja.sequences.FreshSums;
import org.matheclipse.core.interfaces.IExpr;

/** Closes the sums to which one with harmonic numbers comes down. */
public interface OtherSums {
  /** Over a range of the same index that is not reversed; empty if there is no closed form. */
  Optional<Cases<IExpr>> over(IExpr term, Interval range, Facts facts);

  /** Those over ranges in a symbol that the call does not know. */
  FreshSums fresh();

  /** In the same index. */
  Optional<IExpr> indefinite(IExpr term);
}
