package org.discreteresidues.symja.hyper;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A series whose sum is known: Σ Π(a)_k/Π(b)_k·z^k from k = 0 on. The lower parameters include the
 * 1 of k!, if there is one. Reduction brings every contiguous series to a few of these.
 */
record BaseSeries(List<IExpr> upper, List<IExpr> lower, Supplier<IExpr> value) {
  /** With k! among the lower parameters, as in pFq. */
  static BaseSeries of(List<IExpr> upper, List<IExpr> lower, Supplier<IExpr> value) {
    return new BaseSeries(upper, Stream.concat(lower.stream(), Stream.of(F.C1)).toList(), value);
  }
}
