package org.discreteresidues.algebra.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;

/** Balls hold the true value, and estimates stay within their error of it. */
class BallsTest {
  private static <V> V fraction(Arithmetic<V> a, long above, long below) {
    return a.quotient(BigInteger.valueOf(above), BigInteger.valueOf(below));
  }

  private static Optional<Apcomplex> digits(int count, Function<Balls, Ball> value) {
    return CertainDigits.of(value, count, 0).map(z -> z.toApcomplex(count));
  }

  private static void assertDigits(String wanted, BiFunction<Balls, Functions<Ball>, Ball> value) {
    Apcomplex found = digits(30, b -> value.apply(b, new Functions<>(b))).orElseThrow();
    Apcomplex gap = new Precision(40).subtract(found, new Apcomplex(wanted));
    assertThat(Precision.isNegligible(gap, found, 28)).as("%s, not %s", found, wanted).isTrue();
  }

  /** The values are mpmath's. */
  @Test
  void theGammaFamilyHasTheRightDigitsAndBranches() {
    assertDigits(
        "(-1.76538707961919707583387808177, -12.1030344209088082105180169286)",
        (b, f) -> b.logGamma(b.add(b.of(-3.5, 0), b.multiply(b.of(0, 1), fraction(b, 1, 3)))));
    assertDigits(
        "(-1.30900668499304204636071515208, -12.5663706143591729538505735331)",
        (b, f) -> b.logGamma(b.of(-3.5, 0)));
    assertDigits(
        "(-1.51571636006442870296790721947, -2.54186511901235641583562012567)",
        (b, f) -> f.polyGamma(b.of(3, 0), b.add(fraction(b, -7, 3), b.of(0, 1))));
    assertDigits(
        "-3.13203378002080632299641907429", (b, f) -> f.polyGamma(b.of(0, 0), fraction(b, 1, 3)));
    assertDigits(
        "(6.63376017291687232993004683656e-138, -3.72538436828245254408222382975e-137)",
        (b, f) -> f.gamma(b.add(fraction(b, 1, 3), b.of(0, 200))));
    assertDigits("1.64493306684872643630574849998", (b, f) -> f.harmonic(b.of(1e6, 0), b.of(2, 0)));
    assertDigits("0.915965594177219015054603514932", (b, f) -> f.catalan());
    assertDigits(
        "1.4036611603737560907201338677135e11565705518091", (b, f) -> f.gamma(b.of(1e12, 0)));
    assertDigits(
        "-0.9985382319830977229161592806919", (b, f) -> f.sin(b.of(BigInteger.TEN.pow(400))));
  }

  @Test
  void aZeroIsZeroAndAPoleHasNoValue() {
    assertThat(digits(20, b -> new Functions<>(b).sin(b.pi())))
        .hasValueSatisfying(z -> assertThat(Precision.isZero(z)).isTrue());
    assertThat(digits(20, b -> b.inverse(new Functions<>(b).sin(b.pi())))).isEmpty();
    assertThat(digits(20, b -> b.logGamma(b.of(-3, 0)))).isEmpty();
  }

  @Test
  void digitsThatAreOutOfReachAreNotGiven() {
    assertThat(digits(20, b -> new Functions<>(b).sin(b.of(BigInteger.TEN.pow(100_000)))))
        .isEmpty();
  }

  /** A random formula, the same for the same seed in any arithmetic. */
  private static <V> V formula(Arithmetic<V> a, Random random, int depth) {
    if (depth == 0) {
      V re = fraction(a, random.nextInt(400) - 100, 1 + random.nextInt(20));
      return random.nextBoolean() ? re : a.add(re, a.of(0, (random.nextInt(160) - 80) / 8.0));
    }
    Functions<V> f = new Functions<>(a);
    V z = formula(a, random, depth - 1);
    return switch (random.nextInt(9)) {
      case 0 -> f.subtract(z, formula(a, random, depth - 1));
      case 1 -> f.divide(z, formula(a, random, depth - 1));
      case 2 -> a.log(z);
      case 3 -> f.sin(z);
      case 4 -> a.logGamma(z);
      case 5 -> f.gamma(z);
      case 6 -> f.power(z, formula(a, random, 0));
      case 7 -> f.pochhammer(z, formula(a, random, 0));
      default -> a.hurwitz(1 + random.nextInt(5), z);
    };
  }

  @Test
  void coarseBallsAndEstimatesHoldTheValueOfFineBalls() {
    int compared = 0;
    for (int seed = 0; seed < 600; seed++) {
      try {
        int depth = 1 + seed % 3;
        Estimate estimate = formula(Estimates.ARITHMETIC, new Random(seed), depth);
        if (!estimate.isGoodTo(1e-6)) {
          continue;
        }
        Balls fine = new Balls(60);
        long chosen = seed;
        Ball value =
            CertainDigits.of(b -> formula(b, new Random(chosen), depth), 40, 0)
                .orElseThrow(NoValueException::undefined);
        Ball coarse = formula(new Balls(20), new Random(seed), depth);
        Ball gap =
            fine.add(
                value, fine.negate(new Ball(coarse.centre, Ball.EXACT, coarse.exponent, false)));
        assertThat(gap.size)
            .as("seed %d", seed)
            .isLessThanOrEqualTo(Ball.sum(coarse.radius, gap.radius));
        // An estimate is no bound, but it must be of the right order.
        Estimate generous = new Estimate(estimate.re(), estimate.im(), 8 * estimate.error());
        assertThat(
                generous.admits(
                    value.centre.re().doubleValue(), value.centre.im().doubleValue(), 1e-15))
            .as("seed %d: %s for %s", seed, estimate, value)
            .isTrue();
        compared++;
      } catch (NoValueException e) {
        continue;
      }
    }
    assertThat(compared).isGreaterThan(400);
  }
}
