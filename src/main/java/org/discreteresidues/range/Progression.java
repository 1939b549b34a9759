package org.discreteresidues.range;

import java.util.List;
import org.discreteresidues.algebra.Rational;

/**
 * The values that an iterator visits: origin + step·i, for the integers i of an interval. Where it
 * visits consecutive integers, they are their own indices.
 *
 * @param runs whether the step points toward an infinite bound; if not, nothing is visited
 */
public record Progression(Quantity origin, Quantity step, Interval indices, Condition runs) {
  private static final Condition ALWAYS = Condition.atMost(Quantity.ZERO, Quantity.ZERO);

  /** From the first value to first + step·last. The order does not matter to a finite sum. */
  public static Progression finite(Quantity first, Quantity step, Quantity last) {
    if (first.isInteger() && step.equals(Quantity.ONE)) {
      return consecutive(Interval.of(first, first.add(last)));
    }
    if (first.isInteger() && step.equals(Quantity.of(-1))) {
      return consecutive(Interval.of(first.subtract(last), first));
    }
    return new Progression(first, step, Interval.of(Quantity.ZERO, last), ALWAYS);
  }

  /** From the first value toward ∞, or toward −∞ if the direction is −1. */
  public static Progression endless(Quantity first, Quantity step, int direction) {
    Rational sign = Rational.of(direction);
    Condition runs = Condition.less(Quantity.ZERO, step.scale(sign));
    return first.isInteger() && step.equals(Quantity.of(sign))
        ? new Progression(Quantity.ZERO, step, Interval.ALL.from(first.scale(sign)), runs)
        : new Progression(first, step, Interval.ALL.from(Quantity.ZERO), runs);
  }

  public static Progression consecutive(Interval integers) {
    return new Progression(Quantity.ZERO, Quantity.ONE, integers, ALWAYS);
  }

  /** What an outermost range is taken to satisfy: it is not reversed past the empty range. */
  public List<Condition> presumptions() {
    return List.of(runs, indices.isNotReversed(), Condition.equal(step, Quantity.ZERO).negate());
  }
}
