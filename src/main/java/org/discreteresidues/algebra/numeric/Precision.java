package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.work.Cancellation;

/** Complex arithmetic with a fixed number of digits; apfloat alone would shed digits as it goes. */
public record Precision(int digits) {
  /** The number cut, or padded with zeros, to these digits. */
  public Apcomplex round(Apcomplex z) {
    return new Apcomplex(round(z.real()), round(z.imag()));
  }

  private Apfloat round(Apfloat x) {
    return x.signum() == 0 ? Apfloat.ZERO : x.precision(digits);
  }

  public Apcomplex of(Rational value) {
    return divide(of(value.numerator()), of(value.denominator()));
  }

  /** Only the leading bits are converted, for converting them all takes quadratic time. */
  private Apcomplex of(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - 4 * digits - 64);
    Apcomplex head = new Apint(n.shiftRight(dropped));
    return dropped == 0
        ? head
        : multiply(head, new Precision(digits + 12).pow(new Apint(2), dropped));
  }

  public Apcomplex add(Apcomplex a, Apcomplex b) {
    return round(round(a).add(round(b)));
  }

  public Apcomplex subtract(Apcomplex a, Apcomplex b) {
    return add(a, b.negate());
  }

  public Apcomplex multiply(Apcomplex a, Apcomplex b) {
    Cancellation.poll();
    return round(round(a).multiply(round(b)));
  }

  public Apcomplex divide(Apcomplex a, Apcomplex b) {
    return round(round(a).divide(round(b)));
  }

  public Apcomplex pow(Apcomplex a, long n) {
    return n == 0 ? round(Apcomplex.ONE) : round(ApcomplexMath.pow(round(a), n));
  }

  /** The principal logarithm. */
  public Apcomplex log(Apcomplex a) {
    return Complex.of(round(a)).log(new MathContext(digits)).toApcomplex(this);
  }

  /** The polynomial with these coefficients of 1, x, x², … at z. */
  public Apcomplex evaluate(List<Apcomplex> coefficients, Apcomplex z) {
    Apcomplex value = Apcomplex.ZERO;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      value = add(multiply(value, z), coefficients.get(i));
    }
    return value;
  }

  /** Whether z is zero, or smaller than the reference by so many decimal digits. */
  public static boolean isNegligible(Apcomplex z, Apcomplex reference, int digits) {
    return isZero(z) || (!isZero(reference) && z.scale() <= reference.scale() - digits);
  }

  /** The one with more digits before the point. */
  public static Apcomplex larger(Apcomplex a, Apcomplex b) {
    return isNegligible(b, a, 0) ? a : b;
  }

  public static boolean isZero(Apcomplex z) {
    return z.real().signum() == 0 && z.imag().signum() == 0;
  }

  /** The nearest integer. */
  public static BigInteger nearest(Apfloat x) {
    return x.precision(Apfloat.INFINITE).add(new Aprational("1/2")).floor().toBigInteger();
  }
}
