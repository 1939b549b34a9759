package org.discreteresidues.symja.limits;

import java.util.List;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Limits for the plugin's own use. */
public final class Sequences {
  private Sequences() {}

  /** The limit of a closed form as the integer n grows. It is declined if it is not found. */
  public static IExpr limit(IExpr form, ISymbol n, EvalEngine engine) {
    return new Question(form, n, F.CInfinity, List.of(1)).answer(engine);
  }
}
