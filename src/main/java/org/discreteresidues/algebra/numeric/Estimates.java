package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.Optional;
import org.apfloat.Apcomplex;

/** Machine arithmetic with a running estimate of the error, to first order. */
public enum Estimates implements Arithmetic<Estimate> {
  ARITHMETIC;

  /** The relative error of one rounding. */
  static final double ROUNDING = 0x1p-53;

  /** Integers below this are machine numbers, and are added and multiplied without error. */
  private static final double EXACT = 0x1p53;

  /** What stands for a value that is out of range, or has none. */
  public static final Estimate LOST = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  /** A value that was rounded once more. A product that is too small for full precision is lost. */
  private static Estimate rounded(double re, double im, double error) {
    double size = Math.max(Math.abs(re), Math.abs(im));
    if (size < Double.MIN_NORMAL) {
      return LOST;
    }
    return new Estimate(re, im, error + ROUNDING * size);
  }

  private static boolean isInteger(Estimate a) {
    return a.error() == 0 && a.im() == 0 && a.re() == Math.rint(a.re());
  }

  @Override
  public Estimate quotient(BigInteger numerator, BigInteger denominator) {
    double quotient = numerator.doubleValue() / denominator.doubleValue();
    boolean exact =
        denominator.bitCount() == 1
            && Math.max(numerator.bitLength(), denominator.bitLength()) <= 53;
    return exact ? of(quotient, 0) : rounded(quotient, 0, 0);
  }

  @Override
  public Estimate of(Apcomplex z) {
    double re = z.real().doubleValue();
    boolean exact = z.imag().signum() == 0 && Math.abs(re) < EXACT && z.real().frac().signum() == 0;
    return exact ? of(re, 0) : rounded(re, z.imag().doubleValue(), 0);
  }

  @Override
  public Estimate of(double re, double im) {
    return new Estimate(re, im, 0);
  }

  @Override
  public Estimate pi() {
    return rounded(Math.PI, 0, 0);
  }

  @Override
  public Estimate add(Estimate a, Estimate b) {
    double re = a.re() + b.re();
    double im = a.im() + b.im();
    double lost = lostInSum(a.re(), b.re(), re) + lostInSum(a.im(), b.im(), im);
    return new Estimate(re, im, a.error() + b.error() + lost);
  }

  /** The very error of a rounded sum (Knuth's two-sum), so that 1 + 200.0 stays an integer. */
  private static double lostInSum(double a, double b, double sum) {
    double fromB = sum - a;
    return Math.abs((a - (sum - fromB)) + (b - fromB));
  }

  @Override
  public Estimate negate(Estimate a) {
    // A real number keeps its imaginary part +0.0, on the upper side of the branch cuts.
    return new Estimate(-a.re(), 0.0 - a.im(), a.error());
  }

  @Override
  public Estimate multiply(Estimate a, Estimate b) {
    double re = a.re() * b.re() - a.im() * b.im();
    double im = a.re() * b.im() + a.im() * b.re() + 0.0;
    double error = a.size() * b.error() + b.size() * a.error() + a.error() * b.error();
    boolean exact = isInteger(a) && isInteger(b) && Math.abs(re) < EXACT;
    return exact || a.size() == 0 || b.size() == 0
        ? new Estimate(re, im, error)
        : rounded(re, im, error);
  }

  @Override
  public Estimate inverse(Estimate a) {
    double size = a.size();
    double re = a.re() / size;
    double im = a.im() / size;
    double norm = (re * re + im * im) * size;
    return rounded(re / norm, 0.0 - im / norm, a.error() / size / size);
  }

  @Override
  public Estimate exp(Estimate a) {
    double size = Math.exp(a.re());
    return a.im() == 0
        ? rounded(size, 0, size * a.error())
        : rounded(size * Math.cos(a.im()), size * Math.sin(a.im()), size * (a.error() + ROUNDING));
  }

  @Override
  public Estimate log(Estimate a) {
    double inherited = a.error() / a.size();
    if (a.im() == 0) {
      double re = Math.log(Math.abs(a.re()));
      return new Estimate(re, a.re() < 0 ? Math.PI : 0, inherited + ROUNDING * Math.abs(re));
    }
    if (a.re() < 0 && Math.abs(a.im()) <= a.error()) {
      return LOST;
    }
    double re = Math.log(Math.hypot(a.re(), a.im()));
    return rounded(re, Math.atan2(a.im(), a.re()), inherited + ROUNDING);
  }

  @Override
  public Estimate sinh(Estimate a) {
    double cosh = Math.cosh(a.re());
    double re = Math.sinh(a.re()) * Math.cos(a.im());
    double im = cosh * Math.sin(a.im()) + 0.0;
    return a.size() == 0 ? a : rounded(re, im, cosh * a.error());
  }

  @Override
  public Estimate logGamma(Estimate z) {
    return GammaEstimates.logGamma(z);
  }

  @Override
  public Estimate hurwitz(int s, Estimate z) {
    return GammaEstimates.hurwitz(s, z);
  }

  @Override
  public Estimate realPart(Estimate a) {
    return new Estimate(a.re(), 0, a.error());
  }

  @Override
  public int digits() {
    return 17;
  }

  @Override
  public Estimate rough(Estimate a) {
    return a;
  }

  @Override
  public double log10Size(Estimate a) {
    return Math.log10(Math.hypot(a.re(), a.im()));
  }

  @Override
  public Estimate widened(Estimate a, double log10Error) {
    return new Estimate(a.re(), a.im(), a.error() + Math.pow(10, log10Error));
  }

  @Override
  public boolean isReal(Estimate a) {
    return a.im() == 0;
  }

  @Override
  public Optional<BigInteger> asInteger(Estimate a) {
    return isInteger(a) && Math.abs(a.re()) <= EXACT
        ? Optional.of(BigInteger.valueOf((long) a.re()))
        : Optional.empty();
  }
}
