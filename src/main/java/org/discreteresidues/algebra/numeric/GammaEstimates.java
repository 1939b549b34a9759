package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.integer.Integers;

/**
 * Stirling's series in machine numbers. {@link StirlingSeries} has the same for any precision, with
 * the identities that both use.
 */
final class GammaEstimates {
  private static final Estimates MACHINE = Estimates.ARITHMETIC;
  private static final Functions<Estimate> FUNCTIONS = new Functions<>(MACHINE);

  /** From this distance on, the terms below reach machine precision. */
  private static final double LARGE = 10;

  /**
   * Further to the left, the reflection formula is shorter than the steps to the series' region.
   */
  private static final double FAR_LEFT = -20;

  /** B_2j/(2j)!, from j = 1. */
  private static final double[] COEFFICIENTS =
      IntStream.rangeClosed(1, 9).mapToDouble(GammaEstimates::coefficient).toArray();

  private GammaEstimates() {}

  private static double coefficient(int j) {
    BigInteger below = Bernoulli.divisor(j).multiply(Integers.factorial(2 * j - 1));
    return Bernoulli.signedTangent(j).doubleValue() / below.doubleValue();
  }

  private static boolean isLarge(double re, double im, int s) {
    return re >= 0 && Math.max(re, Math.abs(im)) >= LARGE + 2 * s;
  }

  private static Estimate mirrored(Estimate z) {
    return FUNCTIONS.subtract(MACHINE.of(1, 0), z);
  }

  static Estimate logGamma(Estimate z) {
    if (!z.isInRange()) {
      return Estimates.LOST;
    }
    if (z.re() < FAR_LEFT) {
      double steps = Math.floor(z.re());
      Estimate near = MACHINE.add(z, MACHINE.of(-steps, 0));
      Estimate pair = MACHINE.add(logGamma(near), logGamma(mirrored(near)));
      Estimate turned = MACHINE.multiply(MACHINE.pi(), MACHINE.of(0, z.im() < 0 ? -steps : steps));
      return FUNCTIONS.subtract(MACHINE.add(pair, turned), logGamma(mirrored(z)));
    }
    // log Γ(z) = log Γ(z + 1) − log z. The factors are collected while they turn less than π.
    double re = z.re();
    double im = z.im();
    double skippedRe = 1;
    double skippedIm = 0;
    double halfTurns = 0;
    double nearest = 1;
    for (; !isLarge(re, im, 0); re++) {
      nearest = Math.min(nearest, Math.max(Math.abs(re), Math.abs(im)));
      double nextRe = skippedRe * re - skippedIm * Math.abs(im);
      skippedIm = skippedRe * Math.abs(im) + skippedIm * re;
      skippedRe = nextRe;
      if (skippedIm < 0 || (skippedIm == 0 && skippedRe < 0)) {
        skippedRe = -skippedRe;
        skippedIm = 0.0 - skippedIm;
        halfTurns++;
      }
    }
    Estimate skipped = MACHINE.log(MACHINE.of(skippedRe, skippedIm));
    double angle = (skipped.im() + halfTurns * Math.PI) * (im < 0 ? -1 : 1);

    Estimate large = MACHINE.of(re, im);
    Estimate logarithm = MACHINE.log(large);
    Estimate main = MACHINE.multiply(MACHINE.of(re - 0.5, im), logarithm);
    Estimate series = series(0, large);
    double slope = logarithm.size() + 1 / nearest;
    return new Estimate(
        main.re() - re + Math.log(2 * Math.PI) / 2 + series.re() - skipped.re(),
        main.im() - im + series.im() - angle,
        slope * z.error() + Estimates.ROUNDING * (2 * main.size() + skipped.size()));
  }

  static Estimate hurwitz(int s, Estimate start) {
    if (!start.isInRange()) {
      return Estimates.LOST;
    }
    if (start.re() < FAR_LEFT) {
      Estimate near = MACHINE.add(start, MACHINE.of(-Math.floor(start.re()), 0));
      Estimate skipped =
          FUNCTIONS.subtract(hurwitz(s, mirrored(near)), hurwitz(s, mirrored(start)));
      return MACHINE.add(hurwitz(s, near), s % 2 == 0 ? skipped : MACHINE.negate(skipped));
    }
    Estimate sum = MACHINE.of(0, 0);
    Estimate z = start;
    for (; !isLarge(z.re(), z.im(), s); z = MACHINE.add(z, MACHINE.of(1, 0))) {
      sum = MACHINE.add(sum, inversePower(z, s));
    }
    Estimate integral =
        s == 1
            ? MACHINE.negate(MACHINE.log(z))
            : MACHINE.multiply(inversePower(z, s - 1), MACHINE.of(1.0 / (s - 1), 0));
    Estimate half = MACHINE.multiply(inversePower(z, s), MACHINE.of(0.5, 0));
    return MACHINE.add(sum, MACHINE.add(integral, MACHINE.add(half, series(s, z))));
  }

  /** The series of {@link StirlingSeries}, by Horner's rule in 1/z². */
  private static Estimate series(int s, Estimate z) {
    Estimate inverse = MACHINE.inverse(z);
    double squareRe = inverse.re() * inverse.re() - inverse.im() * inverse.im();
    double squareIm = 2 * inverse.re() * inverse.im();
    double re = 0;
    double im = 0;
    for (int j = COEFFICIENTS.length; j >= 1; j--) {
      double growth = (s + 2.0 * j - 1) * (s + 2.0 * j);
      double nextRe = COEFFICIENTS[j - 1] + growth * (re * squareRe - im * squareIm);
      im = growth * (re * squareIm + im * squareRe);
      re = nextRe;
    }
    Estimate first = s == 0 ? inverse : MACHINE.multiply(inversePower(z, s + 1), MACHINE.of(s, 0));
    return MACHINE.multiply(first, MACHINE.of(re, im));
  }

  private static Estimate inversePower(Estimate z, int n) {
    return n == 1 ? MACHINE.inverse(z) : FUNCTIONS.power(z, BigInteger.valueOf(-n));
  }
}
