package org.discreteresidues.symja.sequences;

import java.util.Optional;
import org.discreteresidues.symja.hyper.PlainSums;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sums as calls of their own, over ranges in a symbol that no outer call knows. */
public interface FreshSums {
  /** The one form that the sum has for all n from the least on; empty if it has none. */
  Optional<IExpr> forLarge(IExpr term, IExpr iterator, ISymbol n, long least);

  PlainSums plain();
}
