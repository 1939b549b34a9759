package org.discreteresidues.symja.companions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** The values first + step·j of a numeric range, for so many j from 0 on, or for all. */
record Run(IExpr first, IExpr step, Optional<BigInteger> count) {
  /** A range from −∞ is turned, and one without ends is cut in two. */
  static List<Run> of(IExpr iterator, Knowledge knowledge) {
    List<IExpr> bounds =
        Expressions.arguments(iterator).stream()
            .skip(1)
            .map(b -> Arguments.exact(knowledge.evaluate(b)))
            .toList();
    IExpr first = bounds.size() == 1 ? F.C1 : bounds.get(0);
    IExpr last = bounds.get(Math.min(bounds.size() - 1, 1));
    IExpr step = bounds.size() == 3 ? bounds.get(2) : F.C1;
    IExpr back = knowledge.call(S.Times, F.CN1, step);
    IExpr steps =
        knowledge.call(
            S.Floor,
            Expressions.times(Expressions.minus(last, first), Expressions.power(step, -1)));
    if (steps instanceof IInteger whole) {
      return List.of(
          new Run(
              first,
              step,
              Optional.of(whole.toBigNumerator().add(BigInteger.ONE).max(BigInteger.ZERO))));
    }
    if (steps.isNegativeInfinity()) {
      return List.of(new Run(first, step, Optional.of(BigInteger.ZERO)));
    }
    if (!steps.isInfinity()
        || !bounds.stream().allMatch(b -> b.isDirectedInfinity() || Shape.of(b).isConstant())) {
      throw DeclinedException.argument(
          "The range " + Messages.quote(iterator) + " is not numeric.");
    }
    if (!first.isDirectedInfinity()) {
      return List.of(new Run(first, step, Optional.empty()));
    }
    return last.isDirectedInfinity()
        ? List.of(new Run(F.C0, step, Optional.empty()), new Run(back, back, Optional.empty()))
        : List.of(new Run(last, back, Optional.empty()));
  }

  /** Not evaluated. */
  IExpr at(IExpr j) {
    return Expressions.plus(first, Expressions.times(step, j));
  }
}
