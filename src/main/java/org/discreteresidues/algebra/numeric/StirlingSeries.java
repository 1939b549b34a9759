package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * log Γ and Hurwitz's ζ at any complex point that is no pole, by Stirling's series. apfloat's
 * digamma takes 0.1 s at 60 digits, and a RootSum needs dozens.
 */
final class StirlingSeries {
  private final Balls balls;
  private final Functions<Ball> functions;
  private final Ball one;
  private final Ball half;

  StirlingSeries(Balls balls) {
    this.balls = balls;
    functions = new Functions<>(balls);
    one = balls.of(1, 0);
    half = balls.of(0.5, 0);
  }

  Ball logGamma(Ball given) {
    if (given.centre.re().signum() < 0) {
      return reflectedLogGamma(given);
    }
    Ball z = given;
    Ball skipped = one;
    double angle = 0;
    for (; !isLarge(z, 0); z = balls.add(z, one)) {
      skipped = balls.multiply(skipped, z);
      angle += z.centre.angle();
    }
    // The sum of the factors' logarithms differs from that of their product by whole turns.
    long turns = Math.round((angle - skipped.centre.angle()) / (2 * Math.PI));
    Ball steps = balls.add(balls.anyLog(skipped), halfTurns(BigInteger.valueOf(2 * turns)));
    Ball main = functions.subtract(balls.multiply(functions.subtract(z, half), balls.log(z)), z);
    Ball constant = balls.multiply(half, balls.log(balls.add(balls.pi(), balls.pi())));
    return functions.subtract(balls.add(balls.add(main, constant), series(0, z)), steps);
  }

  /** log Γ(z) + log Γ(1 − z) gains πi with each step to the right, in the upper half-plane. */
  private Ball reflectedLogGamma(Ball z) {
    if (Balls.isOnTheCut(z)) {
      throw NoValueException.imprecise();
    }
    BigInteger steps = floor(z);
    Ball near = functions.subtract(z, balls.of(steps));
    Ball pair = balls.add(logGamma(near), logGamma(functions.subtract(one, near)));
    Ball turned = halfTurns(z.centre.im().signum() < 0 ? steps.negate() : steps);
    return functions.subtract(balls.add(pair, turned), logGamma(functions.subtract(one, z)));
  }

  private Ball halfTurns(BigInteger count) {
    return balls.multiply(balls.multiply(balls.of(0, 1), balls.pi()), balls.of(count));
  }

  private BigInteger floor(Ball z) {
    BigDecimal re = balls.withUnits(z).centre.re();
    return re.setScale(0, RoundingMode.FLOOR).toBigInteger();
  }

  Ball hurwitz(int s, Ball start) {
    if (start.centre.re().signum() < 0) {
      // ζ(s, z) + (−1)^s·ζ(s, 1 − z) has period 1, so it can be taken near the origin.
      Ball near = functions.subtract(start, balls.of(floor(start)));
      Ball mirrored =
          functions.subtract(
              hurwitz(s, functions.subtract(one, near)),
              hurwitz(s, functions.subtract(one, start)));
      return balls.add(hurwitz(s, near), s % 2 == 0 ? mirrored : balls.negate(mirrored));
    }
    Ball sum = balls.of(0, 0);
    Ball z = start;
    for (; !isLarge(z, s); z = balls.add(z, one)) {
      sum = balls.add(sum, inversePower(z, s));
    }
    Ball integral =
        s == 1
            ? balls.negate(balls.log(z))
            : functions.divide(inversePower(z, s - 1), balls.of(s - 1, 0));
    Ball ends = balls.add(integral, balls.multiply(half, inversePower(z, s)));
    return balls.add(sum, balls.add(ends, series(s, z)));
  }

  /** From here on, the series reaches the working precision long before it starts to diverge. */
  private boolean isLarge(Ball z, int s) {
    return z.size + z.exponent.doubleValue() >= Math.log10(balls.digits() + s);
  }

  /**
   * Σ B_2j/(2j)!·s(s + 1)…(s + 2j − 2)/z^(s+2j−1), with 1 for the factor s when s is 0. In the
   * right half-plane the remainder is at most sec(arg z/2)^(s+2j) times the last term (DLMF
   * 5.11.ii).
   */
  private Ball series(int s, Ball z) {
    Ball square = inversePower(z, 2);
    Ball first = balls.multiply(inversePower(z, s + 1), balls.of(Math.max(s, 1), 0));
    double logSecant = -Math.log10(Math.cos(z.centre.angle() / 2));
    // The powers of z and the rising product over (2j − 1)!, relative to the first.
    Ball power = one;
    Ball sum = balls.of(0, 0);
    for (int j = 1; ; j++) {
      Ball term =
          balls.multiply(power, balls.quotient(Bernoulli.signedTangent(j), Bernoulli.divisor(j)));
      sum = balls.add(sum, term);
      double remainder = term.log10Size() + (s + 2.0 * j) * logSecant;
      if (remainder < -balls.digits()) {
        return balls.multiply(first, sum.widened(Math.max(remainder, -2.0 * balls.digits())));
      }
      if (j > balls.digits() + s) {
        throw NoValueException.imprecise();
      }
      Ball growth =
          balls.quotient(
              BigInteger.valueOf((s + 2L * j - 1) * (s + 2L * j)),
              BigInteger.valueOf(2L * j * (2L * j + 1)));
      power = balls.multiply(power, balls.multiply(square, growth));
    }
  }

  private Ball inversePower(Ball z, int n) {
    return functions.power(z, BigInteger.valueOf(-n));
  }
}
