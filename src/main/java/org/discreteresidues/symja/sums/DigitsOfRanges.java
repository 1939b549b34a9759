package org.discreteresidues.symja.sums;

import java.util.Optional;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.numerics.LongRanges;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** What N may ask of Sum and Product. */
public record DigitsOfRanges(Boundary boundary) implements LongRanges {
  @Override
  public Optional<IExpr> constantForm(IAST call, EvalEngine engine) {
    return IterationHook.constantForm(call, engine, boundary);
  }

  @Override
  public Optional<Ball> digits(IAST call, int digits, EvalEngine engine) {
    return SeriesDigits.of(call, digits, engine, boundary);
  }
}
