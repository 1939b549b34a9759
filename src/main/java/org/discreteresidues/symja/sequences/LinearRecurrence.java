package org.discreteresidues.symja.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperRecurrences;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.telescoping.DefiniteSum;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Σ coefficients_i·y(n + i) = right.
 *
 * @param coefficients rational in n; neither the first nor the last is 0
 * @param knowledge in which n is an integer, and all other symbols are generic
 */
public record LinearRecurrence(
    List<IExpr> coefficients, IExpr right, ISymbol n, Knowledge knowledge) {
  /** The most values that are worked out before a form holds. */
  public static final int MAX_DELAY = DefiniteSum.MAX_EXCEPTIONS;

  public static LinearRecurrence of(
      List<IExpr> coefficients, IExpr right, ISymbol n, EvalEngine engine) {
    Quantities quantities = new Quantities(Map.of(n, Atom.Role.INTEGER), engine);
    return new LinearRecurrence(
        coefficients, right, n, new Knowledge(quantities, Facts.NONE, Set.of()));
  }

  public int order() {
    return coefficients.size() - 1;
  }

  public LinearRecurrence with(List<IExpr> otherCoefficients, IExpr otherRight) {
    return new LinearRecurrence(otherCoefficients, otherRight, n, knowledge);
  }

  public HyperRecurrences operator() {
    return new HyperRecurrences(coefficients, n, knowledge);
  }

  /** The value of a form at one n. */
  public IExpr at(IExpr form, long point) {
    return knowledge.evaluate(Expressions.substitute(form, Map.of(n, F.ZZ(point))));
  }

  public Facts from(long least) {
    return Facts.NONE.and(
        Condition.atMost(Quantity.of(least), Quantity.of(knowledge.quantities().symbol(n))));
  }

  /** The first n, from the least on, after which it runs both ways without a pole. */
  public OptionalLong regularFrom(long least) {
    List<IExpr> parts = new ArrayList<>(coefficients);
    parts.addAll(
        List.of(
            right,
            Expressions.power(coefficients.get(0), -1),
            Expressions.power(coefficients.get(order()), -1)));
    IExpr all = knowledge.evaluate(Expressions.call(S.List, parts));
    Hazards hazards = new Hazards(knowledge);
    return hazards.isClear(all, from(least + MAX_DELAY))
        ? LongStream.rangeClosed(least, least + MAX_DELAY)
            .filter(point -> hazards.isClear(all, from(point)))
            .findFirst()
        : OptionalLong.empty();
  }

  /** Its values from a regular start on, given the first ones. */
  public LongFunction<IExpr> running(long start, List<IExpr> first) {
    List<IExpr> known = new ArrayList<>(first);
    return point -> {
      while (start + known.size() <= point) {
        Cancellation.poll();
        int back = known.size() - order();
        List<IExpr> parts = new ArrayList<>(List.of(at(right, start + back)));
        for (int i = 0; i < order(); i++) {
          parts.add(
              Expressions.times(F.CN1, at(coefficients.get(i), start + back), known.get(back + i)));
        }
        IExpr unit = Expressions.power(at(coefficients.get(order()), start + back), -1);
        known.add(Forms.combination(Expressions.times(unit, Expressions.plus(parts)), knowledge));
      }
      return known.get(Math.toIntExact(point - start));
    };
  }

  /** Throws unless a form that is proved from its onset on has the first values there. */
  void confirm(IExpr form, long onset, LongFunction<IExpr> values) {
    for (long point = onset; point <= onset + order() + 1; point++) {
      IExpr difference =
          knowledge.evaluate(Expressions.minus(at(form, point), values.apply(point)));
      if (difference.isExactNumber() && !difference.isZero()) {
        throw new IllegalStateException("a solution differs from its sequence");
      }
    }
  }

  /** Whether a form has this value at one n. */
  public boolean agrees(IExpr form, long point, IExpr value) {
    IExpr own = at(form, point);
    if (Predicates.isUndefined(own) || Predicates.isUndefined(value)) {
      return false;
    }
    IExpr difference = knowledge.evaluate(Expressions.minus(own, value));
    return difference.isExactNumber() ? difference.isZero() : knowledge.seemsToBeZero(difference);
  }
}
