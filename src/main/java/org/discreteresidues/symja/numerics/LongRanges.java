package org.discreteresidues.symja.numerics;

import java.util.Optional;
import org.discreteresidues.algebra.numeric.Ball;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The ways to the digits of a Sum or Product whose exact value is too long a way to them. */
public interface LongRanges {
  /** For a plugin that leaves Sum and Product alone. */
  LongRanges NONE = new LongRanges() {};

  /** The form, which must not be evaluated; empty if the range is short, or the value no number. */
  default Optional<IExpr> constantForm(IAST call, EvalEngine engine) {
    return Optional.empty();
  }

  /** So many certain digits; empty unless they can be had without a form. */
  default Optional<Ball> digits(IAST call, int digits, EvalEngine engine) {
    return Optional.empty();
  }
}
