package org.discreteresidues.symja.numerics;

import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Erfc of an imaginary multiple. The host takes Erfc[I·x] for I·Erfi[x], and so has wrong exact
 * values of the incomplete Gamma at half-integers.
 */
record ComplementaryErrors() implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    boolean isImaginaryMultiple =
        call.isAST1()
            && call.arg1().isTimes()
            && call.arg1().first().isComplex()
            && call.arg1().first().re().isZero();
    return isImaginaryMultiple
        ? Expressions.minus(F.C1, Expressions.call(S.Erf, call.arg1()))
        : host.answer(call, engine);
  }
}
