package org.discreteresidues.symja.hyper;

import java.util.Optional;
import java.util.function.LongFunction;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Closes the sums of z^k·r(k), to which some hypergeometric ones come down. */
public interface PlainSums {
  /** Over a range without poles that is not reversed; empty if there is no closed form. */
  Optional<IExpr> finite(IExpr term, ISymbol k, IExpr lower, IExpr upper);

  /** From an integer on, past all poles. */
  Optional<IExpr> series(IExpr term, ISymbol k, long start);

  Optional<IExpr> indefinite(IExpr term, ISymbol k);

  /** A recurrence whose solution needs sums of sums, given its values from the least n on. */
  Optional<HyperRecurrences.Solved> nested(
      HyperRecurrences operator, IExpr right, long least, LongFunction<IExpr> values);
}
