package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.work.Cancellation;

/**
 * A complex number for inner loops, where an operation of apfloat's costs some fifty times as much.
 */
record Complex(BigDecimal re, BigDecimal im) {
  static final Complex ZERO = new Complex(BigDecimal.ZERO, BigDecimal.ZERO);
  static final Complex ONE = new Complex(BigDecimal.ONE, BigDecimal.ZERO);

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

  /** The decimal logarithm of the absolute value. */
  double log10() {
    return scale()
        + Math.log10(
            Math.hypot(
                re.scaleByPowerOfTen(-scale()).doubleValue(),
                im.scaleByPowerOfTen(-scale()).doubleValue()));
  }

  /** The argument, in (−π, π]. */
  double angle() {
    return Math.atan2(
        im.scaleByPowerOfTen(-scale()).doubleValue(), re.scaleByPowerOfTen(-scale()).doubleValue());
  }

  Complex add(Complex z, MathContext c) {
    return new Complex(re.add(z.re, c), im.add(z.im, c));
  }

  Complex subtract(Complex z, MathContext c) {
    return new Complex(re.subtract(z.re, c), im.subtract(z.im, c));
  }

  Complex multiply(Complex z, MathContext c) {
    return new Complex(
        re.multiply(z.re).subtract(im.multiply(z.im), c),
        re.multiply(z.im).add(im.multiply(z.re), c));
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
    BigDecimal norm = z.re.multiply(z.re).add(z.im.multiply(z.im), c);
    Complex product = multiply(new Complex(z.re, z.im.negate()), c);
    return new Complex(product.re.divide(norm, c), product.im.divide(norm, c));
  }
}
