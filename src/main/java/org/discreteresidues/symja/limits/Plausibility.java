package org.discreteresidues.symja.limits;

import java.util.HashMap;
import java.util.Map;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Estimation;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Tries the host's limit against two values on the way to the point. The host gives 0 for many a
 * rational function with parameters, such as the Riemann sum of a polynomial.
 */
final class Plausibility {
  private static final Estimates MACHINE = Estimates.ARITHMETIC;

  /** The first value is taken this near the point, and the second at the square of that. */
  private static final double FINITE_STEP = 1e-4;

  private static final double INFINITE_STEP = 1e-6;

  /** By this factor at least, the second value must be nearer to the limit. */
  private static final double APPROACH = 30;

  private Plausibility() {}

  /**
   * Whether the values speak against the limit. They may do so wrongly, if it is reached slowly.
   */
  static boolean doubts(Question question, IExpr limit) {
    Map<IExpr, Estimate> generic = new HashMap<>();
    for (IExpr symbol :
        Expressions.parts(
            Expressions.list(question.expr(), question.point()), Predicates::isVariable)) {
      generic.put(symbol, MACHINE.of(Math.PI / 2 + generic.size() / Math.E, 0));
    }
    double step = question.point().isDirectedInfinity() ? INFINITE_STEP : FINITE_STEP;
    Estimate far = valueAt(step, question, generic);
    Estimate near = valueAt(step * step, question, generic);
    // A value that is out of range fails each comparison, and so raises no doubt.
    if (limit.isDirectedInfinity()) {
      return near.size() + near.error() < 1.5 * far.size();
    }
    Estimate opposite = MACHINE.negate(Estimation.at(limit, generic));
    Estimate farGap = MACHINE.add(far, opposite);
    Estimate nearGap = MACHINE.add(near, opposite);
    return nearGap.size() - 4 * nearGap.error() > farGap.size() / APPROACH;
  }

  private static Estimate valueAt(double step, Question question, Map<IExpr, Estimate> generic) {
    IExpr point = question.point();
    Estimate x =
        point.isDirectedInfinity()
            ? MACHINE.of((point.isInfinity() ? 1 : -1) / step, 0)
            : MACHINE.add(
                Estimation.at(point, generic), MACHINE.of(step * question.sides().get(0), 0));
    Map<IExpr, Estimate> values = new HashMap<>(generic);
    values.put(question.variable(), x);
    return Estimation.at(question.expr(), values);
  }
}
