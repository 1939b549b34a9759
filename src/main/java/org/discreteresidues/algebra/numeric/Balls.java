package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Ball arithmetic at a fixed working precision: each result holds the true value, so cancellation
 * shows as a wide ball and never as wrong digits.
 */
public final class Balls implements Arithmetic<Ball> {
  /** A power of ten beyond this moves out of the centre, long before BigDecimal's int overflows. */
  static final int MAX_SIZE = 1_000_000;

  private final int digits;
  private final MathContext context;
  private @Nullable Ball pi;

  public Balls(int digits) {
    this.digits = digits;
    context = new MathContext(digits);
  }

  @Override
  public int digits() {
    return digits;
  }

  /** The result of one operation, whose centre was rounded if it has all the digits. */
  Ball result(Complex centre, double radius, BigInteger exponent, boolean real) {
    boolean rounded = centre.re().precision() >= digits || centre.im().precision() >= digits;
    double size = centre.log10();
    double total = rounded ? Ball.sum(radius, size + 1 - digits) : radius;
    double extent = Math.max(size, total);
    if (extent == Ball.EXACT) {
      return new Ball(Complex.ZERO, Ball.EXACT, BigInteger.ZERO, true);
    }
    boolean fits = Math.abs(extent + exponent.doubleValue()) < MAX_SIZE;
    int shift = fits ? exponent.intValue() : (int) -extent;
    return new Ball(
        centre.timesPowerOfTen(shift),
        total + shift,
        exponent.subtract(BigInteger.valueOf(shift)),
        real);
  }

  /** A centre from a series or an iteration, which may be off by 10^error besides. */
  private Ball approximate(Complex centre, double error, boolean real) {
    return result(centre, Ball.sum(error, centre.log10() + 2 - digits), BigInteger.ZERO, real);
  }

  Ball exactly(Complex z) {
    Complex rounded = new Complex(z.re().round(context), z.im().round(context));
    return result(rounded, Ball.EXACT, BigInteger.ZERO, z.im().signum() == 0);
  }

  @Override
  public Ball of(Apcomplex z) {
    if (Precision.isZero(z)) {
      return of(0, 0);
    }
    long scale = z.scale();
    Ball near = exactly(Complex.of(ApcomplexMath.scale(z, -scale)));
    return result(near.centre, near.radius, BigInteger.valueOf(scale), near.real);
  }

  @Override
  public Ball of(double re, double im) {
    if (!Double.isFinite(re) || !Double.isFinite(im)) {
      throw NoValueException.undefined();
    }
    return exactly(new Complex(new BigDecimal(re), new BigDecimal(im)));
  }

  @Override
  public Ball quotient(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    Ball above = of(numerator);
    Ball below = of(denominator);
    if (above.radius != Ball.EXACT || below.radius != Ball.EXACT) {
      return multiply(above, inverse(below));
    }
    Complex centre = Complex.real(Complex.quotient(above.centre.re(), below.centre.re(), context));
    return result(centre, Ball.EXACT, BigInteger.ZERO, true);
  }

  /** Only the leading bits are converted, for converting them all takes quadratic time. */
  @Override
  public Ball of(BigInteger n) {
    int dropped = n.bitLength() - 4 * digits - 64;
    if (dropped <= 0) {
      return exactly(Complex.real(new BigDecimal(n)));
    }
    Ball power =
        new Functions<>(new Balls(digits + 12)).power(of(2, 0), BigInteger.valueOf(dropped));
    return multiply(of(n.shiftRight(dropped)).widened(0), power);
  }

  @Override
  public Ball pi() {
    if (pi == null) {
      BigDecimal value = new BigDecimal(Machin.piTimes(BigInteger.TEN.pow(digits + 1)), digits + 1);
      pi = approximate(new Complex(value, BigDecimal.ZERO), Ball.EXACT, true);
    }
    return pi;
  }

  @Override
  public Ball add(Ball a, Ball b) {
    if (a.isExactlyZero() || b.isExactlyZero()) {
      return a.isExactlyZero() ? b : a;
    }
    if (a.exponent.compareTo(b.exponent) < 0) {
      return add(b, a);
    }
    boolean real = a.real && b.real;
    BigInteger gap = a.exponent.subtract(b.exponent);
    if (gap.compareTo(BigInteger.valueOf(10L * MAX_SIZE)) > 0) {
      double negligible = Math.max(a.size, a.radius) - digits;
      return result(a.centre, Ball.sum(a.radius, negligible), a.exponent, real);
    }
    int shift = -gap.intValue();
    Complex centre = a.centre.add(b.centre.timesPowerOfTen(shift), context);
    return result(centre, Ball.sum(a.radius, b.radius + shift), a.exponent, real);
  }

  @Override
  public Ball negate(Ball a) {
    return new Ball(a.centre.negate(), a.radius, a.exponent, a.real);
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    Cancellation.poll();
    double radius = Ball.sum(a.bound() + b.radius, b.size + a.radius);
    return result(
        a.centre.multiply(b.centre, context), radius, a.exponent.add(b.exponent), a.real && b.real);
  }

  /** The logarithm of a bound on r/(|z| − r), for a ball that keeps away from zero. */
  private static double relativeRadius(Ball a) {
    if (!a.excludesZero()) {
      throw a.isExactlyZero() ? NoValueException.undefined() : NoValueException.imprecise();
    }
    return a.radius - a.size + 0.2;
  }

  @Override
  public Ball inverse(Ball a) {
    double radius = relativeRadius(a) - a.size;
    if (a.centre.im().signum() == 0) {
      Complex centre = Complex.real(Complex.quotient(BigDecimal.ONE, a.centre.re(), context));
      return result(centre, radius, a.exponent.negate(), a.real);
    }
    Complex centre = Complex.ONE.divide(a.centre, context);
    return result(centre, Ball.sum(radius, 1.5 - digits - a.size), a.exponent.negate(), false);
  }

  /** The ball without an exponent. It must be one whose units are known, or are likely to be. */
  Ball withUnits(Ball a) {
    if (a.exponent.signum() > 0) {
      throw NoValueException.undefined();
    }
    if (a.exponent.signum() < 0) {
      return new Ball(Complex.ZERO, 10 - MAX_SIZE, BigInteger.ZERO, a.real);
    }
    if (a.radius > -1) {
      throw NoValueException.imprecise();
    }
    return a;
  }

  @Override
  public Ball exp(Ball given) {
    Ball a = withUnits(given);
    if (a.size > digits) {
      throw NoValueException.imprecise();
    }
    // e^z = 10^tens·e^(z − tens·log 10) keeps the series within BigDecimal's range.
    Complex rest = a.centre;
    BigInteger tens = BigInteger.ZERO;
    if (Complex.log10(rest.re()) > 5) {
      MathContext fine = new MathContext(2 * digits + 5);
      BigDecimal logTen = Complex.real(BigDecimal.TEN).log(fine).re();
      tens = rest.re().divide(logTen, fine).toBigInteger();
      rest = rest.subtract(Complex.real(logTen.multiply(new BigDecimal(tens))), fine);
    }
    Complex centre = rest.exp(context);
    double relative = Ball.sum(a.radius + 0.1, 1 - digits);
    return result(centre, centre.log10() + relative, tens, a.real);
  }

  @Override
  public Ball log(Ball a) {
    if (isOnTheCut(a)) {
      throw NoValueException.imprecise();
    }
    return anyLog(a);
  }

  @Override
  public Optional<Ball> quickSquareRoot(Ball a) {
    if (!a.real || a.realSign() <= 0 || a.exponent.signum() != 0) {
      return Optional.empty();
    }
    Complex root = Complex.real(a.centre.re().sqrt(context));
    return Optional.of(approximate(root, relativeRadius(a) + root.log10(), true));
  }

  /** Whether the ball reaches to both sides of the negative axis. */
  static boolean isOnTheCut(Ball a) {
    boolean onAxis = a.real || (a.radius == Ball.EXACT && a.centre.im().signum() == 0);
    return !onAxis && a.centre.re().signum() < 0 && a.imaginarySign() == 0;
  }

  /** The branch of the logarithm that is the principal one at the centre. */
  Ball anyLog(Ball a) {
    double radius = Ball.sum(relativeRadius(a), -digits);
    Ball near = approximate(a.centre.log(context), radius, a.real && a.realSign() > 0);
    return a.exponent.signum() == 0 ? near : add(near, multiply(of(a.exponent), log(of(10, 0))));
  }

  @Override
  public Ball sinh(Ball a) {
    if (a.log10Size() < -digits) {
      return a.widened(a.bound() - digits);
    }
    Ball growing = exp(a);
    return multiply(add(growing, negate(inverse(growing))), of(0.5, 0));
  }

  @Override
  public Ball logGamma(Ball z) {
    return new StirlingSeries(this).logGamma(z);
  }

  @Override
  public Ball hurwitz(int s, Ball z) {
    return new StirlingSeries(this).hurwitz(s, z);
  }

  @Override
  public Ball realPart(Ball a) {
    return new Ball(Complex.real(a.centre.re()), a.radius, a.exponent, true);
  }

  @Override
  public Estimate rough(Ball a) {
    double scale = Math.pow(10, a.exponent.doubleValue());
    ToDoubleFunction<BigDecimal> part = x -> x.signum() == 0 ? 0 : x.doubleValue() * scale;
    return new Estimate(part.applyAsDouble(a.centre.re()), part.applyAsDouble(a.centre.im()), 0);
  }

  @Override
  public double log10Size(Ball a) {
    return a.log10Size();
  }

  @Override
  public Ball widened(Ball a, double log10Error) {
    return a.widened(log10Error - a.exponent.doubleValue());
  }

  @Override
  public boolean isReal(Ball a) {
    return a.real;
  }

  @Override
  public Optional<BigInteger> asInteger(Ball a) {
    boolean exact = a.radius == Ball.EXACT && a.exponent.signum() == 0 && a.size < digits;
    return exact && a.centre.im().signum() == 0 && a.centre.re().stripTrailingZeros().scale() <= 0
        ? Optional.of(a.centre.re().toBigInteger())
        : Optional.empty();
  }
}
