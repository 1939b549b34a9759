package org.discreteresidues.symja.numerics;

import java.util.Optional;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Finds the closed form of a Sum or Product whose exact value is too long a way to its digits. */
@FunctionalInterface
public interface LongRanges {
  /** The form, which must not be evaluated; empty if the range is short, or the value no number. */
  Optional<IExpr> constantForm(IAST call, EvalEngine engine);
}
