package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * PolyLog, LerchPhi or HurwitzLerchPhi, of an order 1, 2, 3, … The host has no digits for the last
 * two, and for the first about ten of them, whatever it claims.
 */
record LerchValues(Boundary boundary) implements BuiltIns.Hook {
  /** Up to this start, the value is worked out as a polylogarithm less the first terms. */
  private static final int MAX_START = 1000;

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (Known.of(call).isEmpty()) {
      return host.answer(call, engine);
    }
    if (call.isAST(S.PolyLog) && call.arg1().isOne()) {
      // The host has this logarithm, but at −1 takes it for 0·ζ(1).
      return call.arg2().isMinusOne()
          ? Expressions.times(F.CN1, Expressions.call(S.Log, F.C2))
          : host.answer(call, engine);
    }
    boolean isOneTerm = call.isAST(S.LerchPhi) && call.arg1().isZero() && call.arg3().isPositive();
    if (isOneTerm && !call.exists(Accuracy::isLong)) {
      return host.answer(call, engine);
    }
    List<IExpr> arguments = Expressions.arguments(call);
    if (arguments.stream().allMatch(IExpr::isNumber)
        && arguments.stream().anyMatch(IExpr::isInexactNumber)) {
      return digits(call, engine).orElseGet(() -> host.answer(call, engine));
    }
    if (call.isAST(S.HurwitzLerchPhi) && call.arg3() instanceof IInteger start) {
      return atInteger(call.arg1(), call.arg2(), start);
    }
    return host.answer(call, engine);
  }

  private Optional<IExpr> digits(IAST call, EvalEngine engine) {
    boolean machine =
        Expressions.arguments(call).stream()
            .anyMatch(a -> a.isInexactNumber() && !Accuracy.isLong(a));
    Accuracy accuracy = machine ? Accuracy.MACHINE : Accuracy.of(engine, call);
    Estimate estimate = machine ? Estimation.value(call) : Estimates.LOST;
    return estimate.isGoodTo(SecondOpinion.LAST_DIGIT * 5)
        ? Optional.of(Accuracy.machineNumber(estimate.re(), estimate.im()))
        : new SecondOpinion(call.topHead(), accuracy, boundary, engine).ours(call);
  }

  /** The host has a rule for this for LerchPhi, and none for HurwitzLerchPhi. */
  private static IExpr atInteger(IExpr z, IExpr order, IInteger start) {
    if (!start.isPositive()) {
      return F.CComplexInfinity;
    }
    if (z.isZero()) {
      return Expressions.power(start, order.negate());
    }
    if (start.evalf() > MAX_START) {
      return F.NIL;
    }
    List<IExpr> terms = new ArrayList<>(List.of(Expressions.call(S.PolyLog, order, z)));
    for (int k = 1; k < start.toIntDefault(); k++) {
      IExpr weight = Expressions.power(F.ZZ(k), order.negate());
      terms.add(Expressions.times(F.CN1, weight, Expressions.power(z, k)));
    }
    return Expressions.times(Expressions.power(z, start.negate()), Expressions.plus(terms));
  }
}
