package org.discreteresidues.symja.numerics;

import java.util.List;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** HypergeometricPFQ at decimals. The host has some ten digits of it, whatever it claims. */
record SeriesValues(Boundary boundary) implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    Shape shape = Shape.of(call);
    if (Known.of(call).isEmpty() || !shape.isKnownConstant() || !shape.hasDecimal()) {
      return host.answer(call, engine);
    }
    boolean machine = shape.hasMachineDecimal();
    Estimate estimate = machine ? Estimation.value(call) : Estimates.LOST;

    Accuracy accuracy =
        machine
            ? Accuracy.MACHINE
            : Accuracy.of(
                engine,
                Expressions.call(
                    S.List, List.copyOf(Expressions.parts(call, IExpr::isInexactNumber))));
    SecondOpinion opinion = new SecondOpinion(call.topHead(), accuracy, boundary, engine);
    if (!estimate.isGoodTo(SecondOpinion.USUAL)) {
      return opinion.ours(call).orElseGet(() -> host.answer(call, engine));
    }
    IExpr theirs = Engines.quietly(engine, () -> host.answer(call, engine));
    // The host first sorts the parameters, and then the call comes here again.
    return theirs.isAST(S.HypergeometricPFQ) ? theirs : opinion.checked(theirs, call, estimate);
  }
}
