package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * Encloses a function of which only values can be had, from those on the rim of its argument. That
 * is an estimate, and no proof.
 */
public record Sampling(Balls balls) {
  /** Points of the ball's rim along the axes, the real one only if the number is real. */
  public List<Ball> rim(Ball a) {
    double reach = Math.max(a.radius, a.size + 2 - balls.digits());
    BigDecimal step =
        BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(Math.max(reach, -Balls.MAX_SIZE)));
    Stream<Complex> across = Stream.of(step, step.negate()).map(Complex::real);
    Stream<Complex> upward =
        Stream.of(step, step.negate()).map(y -> new Complex(BigDecimal.ZERO, y));
    return (a.real ? across : Stream.concat(across, upward))
        .map(
            offset ->
                new Ball(
                    a.centre.add(offset, new MathContext(balls.digits())),
                    Ball.EXACT,
                    a.exponent,
                    a.real))
        .toList();
  }

  /** A ball about the first number that holds the others, with a digit to spare. */
  public Ball around(Ball first, List<Ball> others) {
    Ball wide = first.widened(first.size + 3 - balls.digits());
    for (Ball other : others) {
      Ball gap = balls.add(other, balls.negate(first));
      double reach = gap.bound() + 1;
      wide = balls.add(wide, balls.result(Complex.ZERO, reach, gap.exponent, gap.real));
    }
    return wide;
  }
}
