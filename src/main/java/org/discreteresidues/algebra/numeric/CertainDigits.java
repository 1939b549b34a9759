package org.discreteresidues.algebra.numeric;

import java.util.Optional;
import java.util.function.Function;

/** Raises the working precision until a value's digits are certain. */
public final class CertainDigits {
  /** A value is 0 if it stays below 10^−200 when its terms are known to 200 digits and more. */
  private static final int CANCELLATION = 200;

  /** Digits beyond those wanted, in the first round and at most. */
  private static final int FIRST_GUARD = 10;

  private static final int MAX_GUARD = 4000;

  private CertainDigits() {}

  /**
   * The value with so many certain digits; empty if it has none, or they are out of reach.
   *
   * @param inputDigits the length of the longest number in the input, as 1 is lost beside 10^400
   */
  public static Optional<Ball> of(Function<Balls, Ball> value, int wanted, long inputDigits) {
    int zeroBelow = (int) (wanted + CANCELLATION + Math.min(2 * inputDigits, MAX_GUARD / 4));
    int guard = FIRST_GUARD;
    while (true) {
      Balls balls = new Balls(wanted + guard);
      // The guard triples, but stops once at the precision that decides most zeros.
      int deciding = zeroBelow - wanted + 2 * FIRST_GUARD;
      double next = guard < deciding ? Math.min(3 * guard, deciding) : 3.0 * guard;
      boolean late = balls.digits() > 2 * zeroBelow;
      try {
        Ball ball = value.apply(balls);
        if (ball.certainDigits() >= wanted + 2) {
          return Optional.of(ball);
        }
        if (ball.excludesZero()) {
          next = guard + wanted - ball.certainDigits() + FIRST_GUARD;
        } else if (guard >= deciding && ball.isBelow(zeroBelow)) {
          return Optional.of(balls.of(0, 0));
        } else if (late && !ball.isBelow(-MAX_GUARD)) {
          return Optional.empty();
        }
      } catch (NoValueException e) {
        // What cannot be told from a pole or a branch cut by now is given up.
        if (!e.isImprecise() || late) {
          return Optional.empty();
        }
      }
      if (guard >= MAX_GUARD) {
        return Optional.empty();
      }
      guard = (int) Math.min(next, MAX_GUARD);
    }
  }
}
