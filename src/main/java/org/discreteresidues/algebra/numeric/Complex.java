package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * A complex number for inner loops, where an operation of apfloat's costs some fifty times as much.
 */
record Complex(BigDecimal re, BigDecimal im) {
  static final Complex ZERO = new Complex(BigDecimal.ZERO, BigDecimal.ZERO);
  static final Complex ONE = new Complex(BigDecimal.ONE, BigDecimal.ZERO);
  private static final double LOG_TWO = Math.log10(2);

  static Complex of(Apcomplex z) {
    return new Complex(new BigDecimal(z.real().toString()), new BigDecimal(z.imag().toString()));
  }

  Apcomplex toApcomplex(Precision precision) {
    return precision.round(new Apcomplex(new Apfloat(re), new Apfloat(im)));
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The number of digits before the point in the larger part. */
  int scale() {
    BigDecimal larger = re.abs().max(im.abs());
    return larger.precision() - larger.scale();
  }

  /** The decimal logarithm of the absolute value; −∞ for zero. */
  double log10() {
    return im.signum() == 0 ? log10(re) : Ball.sum(2 * log10(re), 2 * log10(im)) / 2;
  }

  static double log10(BigDecimal x) {
    return x.signum() == 0
        ? Double.NEGATIVE_INFINITY
        : Integers.log2(x.unscaledValue()) * LOG_TWO - x.scale();
  }

  /** The argument, in (−π, π]. */
  double angle() {
    double size = log10();
    return Math.atan2(
        im.signum() * Math.pow(10, log10(im) - size), re.signum() * Math.pow(10, log10(re) - size));
  }

  Complex negate() {
    return new Complex(re.negate(), im.negate());
  }

  Complex timesPowerOfTen(int n) {
    return n == 0 ? this : new Complex(re.scaleByPowerOfTen(n), im.scaleByPowerOfTen(n));
  }

  Complex add(Complex z, MathContext c) {
    return new Complex(sum(re, z.re, c), sum(im, z.im, c));
  }

  /** A zero has a scale too, which would drift from product to product, and pad the sum. */
  private static BigDecimal sum(BigDecimal a, BigDecimal b, MathContext c) {
    BigDecimal sum = a.signum() == 0 ? b.round(c) : b.signum() == 0 ? a.round(c) : a.add(b, c);
    return sum.signum() == 0 ? BigDecimal.ZERO : sum;
  }

  Complex subtract(Complex z, MathContext c) {
    return add(z.negate(), c);
  }

  Complex multiply(Complex z, MathContext c) {
    if (im.signum() == 0 && z.im.signum() == 0) {
      return real(re.multiply(z.re, c));
    }
    return new Complex(
        sum(re.multiply(z.re), im.multiply(z.im).negate(), c),
        sum(re.multiply(z.im), im.multiply(z.re), c));
  }

  /** Taylor's series at z/2^h, squared h times. */
  Complex exp(MathContext c) {
    int halvings = (int) (Math.sqrt(c.getPrecision()) * 2 + 3.33 * Math.max(scale(), 0));
    MathContext fine = new MathContext(c.getPrecision() + halvings / 3 + 5);
    Complex small = divide(real(BigDecimal.valueOf(2).pow(halvings)), fine);
    Complex sum = ONE;
    Complex term = ONE;
    for (int n = 1; !term.isZero() && term.scale() > -fine.getPrecision(); n++) {
      Cancellation.poll();
      term = term.multiply(small, fine);
      term =
          new Complex(
              term.re.divide(BigDecimal.valueOf(n), fine),
              term.im.divide(BigDecimal.valueOf(n), fine));
      sum = sum.add(term, fine);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum, fine);
    }
    return sum;
  }

  /** The principal logarithm, by Newton's method from its value in doubles. */
  Complex log(MathContext c) {
    Complex y =
        new Complex(BigDecimal.valueOf(log10() * Math.log(10)), BigDecimal.valueOf(angle()));
    for (int digits = 8; digits < 2 * c.getPrecision(); digits *= 2) {
      MathContext step = new MathContext(Math.min(2 * digits, c.getPrecision()) + 12);
      y = y.add(divide(y.exp(step), step).subtract(ONE, step), step);
    }
    return y;
  }

  static Complex real(BigDecimal x) {
    return new Complex(x, BigDecimal.ZERO);
  }

  Complex divide(Complex z, MathContext c) {
    BigDecimal norm = sum(z.re.multiply(z.re), z.im.multiply(z.im), c);
    Complex product = multiply(new Complex(z.re, z.im.negate()), c);
    return new Complex(quotient(product.re, norm, c), quotient(product.im, norm, c));
  }

  /**
   * The JDK strips a short quotient's zeros one division at a time, so that is looked for first.
   */
  static BigDecimal quotient(BigDecimal a, BigDecimal b, MathContext c) {
    if (c.getPrecision() > 3 * MathContext.DECIMAL128.getPrecision()) {
      BigDecimal rough = a.divide(b, MathContext.DECIMAL128);
      if (rough.multiply(b).compareTo(a) == 0) {
        return rough;
      }
    }
    return a.divide(b, c);
  }
}
