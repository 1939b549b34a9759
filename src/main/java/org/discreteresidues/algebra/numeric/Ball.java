package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/**
 * A disc that holds a complex number: (centre ± 10^radius)·10^exponent. The exponent is 0 unless
 * the number is beyond the range of a BigDecimal, as Γ(10^9) is.
 */
public final class Ball {
  /** The radius of an exact number. */
  static final double EXACT = Double.NEGATIVE_INFINITY;

  final Complex centre;
  final BigInteger exponent;

  /** The decimal logarithms of the radius and of the centre's absolute value. */
  final double radius;

  final double size;

  /** Whether the number is known to be real, which a real centre alone does not say. */
  final boolean real;

  Ball(Complex centre, double radius, BigInteger exponent, boolean real) {
    this.centre = centre;
    this.radius = radius;
    this.exponent = exponent;
    this.real = real;
    size = centre.log10();
  }

  /** log(10^a + 10^b): adds two radii. */
  static double sum(double a, double b) {
    double larger = Math.max(a, b);
    double gap = Math.min(a, b) - larger;
    return larger == EXACT || gap < -17 ? larger : larger + Math.log10(1 + Math.pow(10, gap));
  }

  Ball widened(double by) {
    return new Ball(centre, sum(radius, by), exponent, real);
  }

  /** The decimal logarithm of a bound on the disc's points, before the power of ten. */
  double bound() {
    return sum(size, radius);
  }

  /** The decimal logarithm of a bound on the number's absolute value. */
  double log10Size() {
    return bound() + exponent.doubleValue();
  }

  /** Whether the number is certainly not zero. */
  public boolean excludesZero() {
    return size > radius + 0.5;
  }

  public boolean isExactlyZero() {
    return centre.isZero() && radius == EXACT;
  }

  /** Whether the absolute value is certainly below 10^−digits. */
  public boolean isBelow(int digits) {
    return log10Size() < -digits;
  }

  /** How many digits of the number are certain; negative if not even its size is. */
  public double certainDigits() {
    return radius == EXACT ? Double.POSITIVE_INFINITY : weakestPart() - radius;
  }

  /** The size of the smaller part, of those that show above the error. */
  private double weakestPart() {
    boolean both = realSign() != 0 && imaginarySign() != 0;
    return both ? Math.min(Complex.log10(centre.re()), Complex.log10(centre.im())) : size;
  }

  /** The sign of the real part; 0 if that is lost in the error. */
  public int realSign() {
    return sign(centre.re());
  }

  /** The sign of the imaginary part; 0 if that is lost in the error. */
  public int imaginarySign() {
    return sign(centre.im());
  }

  private int sign(BigDecimal part) {
    return Complex.log10(part) > radius + 0.5 ? part.signum() : 0;
  }

  /** Whether the power of ten is within apfloat's range, so that the number can be written. */
  public boolean isWritable() {
    return exponent.bitLength() <= 60;
  }

  /** The centre to so many digits, less a part that is lost in the error. */
  public Apcomplex toApcomplex(int digits) {
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal re = realSign() == 0 ? BigDecimal.ZERO : centre.re().round(context);
    BigDecimal im = imaginarySign() == 0 ? BigDecimal.ZERO : centre.im().round(context);
    Apcomplex scaled = new Complex(re, im).toApcomplex(new Precision(digits));
    return ApcomplexMath.scale(scaled, exponent.longValueExact());
  }

  @Override
  public String toString() {
    return "(" + centre + " ± 10^" + radius + ")·10^" + exponent;
  }
}
