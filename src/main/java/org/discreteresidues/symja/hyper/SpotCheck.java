package org.discreteresidues.symja.hyper;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Compares forms in the n of an axis with its sum, taken term by term at a {@link Sample}. */
public final class SpotCheck {
  /** Past this n or k, the exact terms are too long to be worth it. */
  private static final long MAX_INDEX = 3000;

  private final Axis axis;
  private final Sample sample;
  private final Map<Long, IExpr> sums = new HashMap<>();

  public SpotCheck(Axis axis, Knowledge knowledge) {
    this.axis = axis;
    sample = Sample.of(axis.term(), List.of(axis.k(), axis.n()), knowledge);
  }

  Sample sample() {
    return sample;
  }

  /** The sum at one n, with the parameters as they are. */
  public IExpr exactly(long point) {
    return sample
        .knowledge()
        .evaluate(Definitions.withoutFactorialPowers(axis.writtenOut(point), sample.knowledge()));
  }

  IExpr sumAt(long point) {
    return sums.computeIfAbsent(point, p -> sample.at(axis.writtenOut(p), Map.of()));
  }

  IExpr at(IExpr form, long point) {
    return sample.at(form, Map.of(axis.n(), F.ZZ(point)));
  }

  Sample.Verdict of(IExpr form, long point) {
    boolean isNear =
        Stream.of(Rational.of(point), axis.lower().at(point), axis.upper().at(point))
            .allMatch(index -> Math.abs(Onset.clamped(index.floor())) <= MAX_INDEX);
    return isNear ? sample.compare(at(form, point), sumAt(point)) : Sample.Verdict.UNKNOWN;
  }

  /**
   * The form in the symbols that n stands for, and the sum itself at those of the points where the
   * form misses it.
   */
  public Cases<IExpr> withCases(IExpr form, LongStream points) {
    Knowledge knowledge = sample.knowledge();
    Cases<IExpr> cases = Cases.of(new OwnSymbols(axis, knowledge).of(form));
    for (long point : points.boxed().sorted(Comparator.reverseOrder()).toList()) {
      Condition isThere = Condition.equal(axis.value(), Quantity.of(point));
      if (knowledge.facts().allows(isThere) && misses(form, point)) {
        IExpr value = exactly(point);
        IExpr shortest = value.isPlus() ? Forms.collected(value, knowledge) : value;
        cases =
            Cases.join(
                isThere,
                Cases.of(Predicates.isUndefined(value) ? F.CComplexInfinity : shortest),
                cases);
      }
    }
    return cases;
  }

  /** Whether the form needs a case at this n. It needs none where it has a pole with the sum. */
  private boolean misses(IExpr form, long point) {
    // One sample says nothing of the special values of another integer.
    return sample.hasIntegers() || fails(form, point);
  }

  /** Throws if a form that is proved at this n has another value than the sum. */
  public void confirm(IExpr form, long point) {
    if (of(form, point) == Sample.Verdict.DIFFERS) {
      throw new IllegalStateException("a closed form differs from its sum");
    }
  }

  /** Whether the form is wrong or has no value at this n, judged at the sample alone. */
  boolean fails(IExpr form, long point) {
    Sample.Verdict verdict = of(form, point);
    return verdict == Sample.Verdict.NO_SUM
        ? !sumAt(point).isIndeterminate() && !Predicates.isUndefined(at(form, point))
        : verdict != Sample.Verdict.AGREES;
  }
}
