package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * The Gamma family at any complex point that is no pole, by Stirling's series. apfloat's digamma
 * takes 0.1 s at 60 digits, and a RootSum needs dozens.
 */
public final class GammaValues {
  /** Further to the left, stepping over to where the series holds would take too long. */
  private static final BigDecimal FAR_LEFT = BigDecimal.valueOf(-10_000);

  private final Precision precision;
  private final MathContext context;

  public GammaValues(Precision precision) {
    this.precision = precision;
    context = new MathContext(precision.digits());
  }

  /** Whether z is 0, −1, −2, … */
  public static boolean isPole(Apcomplex z) {
    return z.imag().signum() == 0 && z.real().signum() <= 0 && z.real().frac().signum() == 0;
  }

  /** The m-th derivative of ψ. */
  public Apcomplex polyGamma(int m, Apcomplex z) {
    BigInteger factorial = Integers.factorial(m);
    return hurwitz(m + 1, of(z))
        .multiply(of(new BigDecimal(m % 2 == 0 ? factorial.negate() : factorial)), context)
        .toApcomplex(precision);
  }

  public Apcomplex harmonic(Apcomplex n, int order) {
    return hurwitz(order, Complex.ONE)
        .subtract(hurwitz(order, of(n).add(Complex.ONE, context)), context)
        .toApcomplex(precision);
  }

  public Apcomplex gamma(Apcomplex z) {
    Apcomplex value = exp(of(logGamma(z)));
    return z.imag().signum() == 0 ? value.real() : value;
  }

  /** Γ(z + n)/Γ(z), for a real n. */
  public Apcomplex pochhammer(Apcomplex z, Apcomplex n) {
    Apcomplex value = exp(of(logGamma(precision.add(z, n))).subtract(of(logGamma(z)), context));
    return z.imag().signum() == 0 ? value.real() : value;
  }

  /** A huge value has its power of ten set aside, for a BigDecimal's exponent is only an int. */
  private Apcomplex exp(Complex z) {
    if (z.scale() < 8) {
      return z.exp(context).toApcomplex(precision);
    }
    BigDecimal logTen = Complex.real(BigDecimal.TEN).log(context).re();
    BigInteger tens = z.re().divide(logTen, context).toBigInteger();
    Complex rest = z.subtract(Complex.real(logTen.multiply(new BigDecimal(tens))), context);
    return ApcomplexMath.scale(rest.exp(context).toApcomplex(precision), tens.longValueExact());
  }

  /** The branch that is analytic off the negative axis, and continuous from above on it. */
  public Apcomplex logGamma(Apcomplex given) {
    Complex z = of(given);
    if (z.re().compareTo(FAR_LEFT) < 0) {
      return precision.round(ApcomplexMath.logGamma(precision.round(given)));
    }
    Complex skipped = Complex.ONE;
    double angle = 0;
    for (; !isLarge(z, 0); z = z.add(Complex.ONE, context)) {
      skipped = skipped.multiply(z, context);
      angle += z.angle();
    }
    Complex twoPi = of(ApfloatMath.pi(precision.digits()).multiply(new Apint(2)));
    Complex half = of(new BigDecimal("0.5"));
    Complex turns =
        new Complex(
            BigDecimal.ZERO,
            BigDecimal.valueOf(Math.round((angle - skipped.angle()) / (2 * Math.PI))));
    Complex value =
        z.subtract(half, context)
            .multiply(log(z), context)
            .subtract(z, context)
            .add(half.multiply(log(twoPi), context), context);
    return value
        .add(series(0, z), context)
        .subtract(log(skipped), context)
        .subtract(turns.multiply(twoPi, context), context)
        .toApcomplex(precision);
  }

  /** ζ(s, z), and −ψ(z) for s = 1. */
  private Complex hurwitz(int s, Complex start) {
    if (start.re().signum() < 0) {
      // The sum over all integers has period 1, so it can be taken near the origin.
      Complex near = start.subtract(of(start.re().setScale(0, RoundingMode.FLOOR)), context);
      Complex difference =
          hurwitz(s, Complex.ONE.subtract(near, context))
              .subtract(hurwitz(s, Complex.ONE.subtract(start, context)), context);
      return s % 2 == 0
          ? hurwitz(s, near).add(difference, context)
          : hurwitz(s, near).subtract(difference, context);
    }
    Complex sum = Complex.ZERO;
    Complex z = start;
    for (; !isLarge(z, s); z = z.add(Complex.ONE, context)) {
      sum = sum.add(inversePower(z, s), context);
    }
    Complex integral =
        s == 1
            ? Complex.ZERO.subtract(log(z), context)
            : inversePower(z, s - 1).divide(of(BigDecimal.valueOf(s - 1L)), context);
    return sum.add(integral, context)
        .add(inversePower(z, s).divide(of(BigDecimal.valueOf(2)), context), context)
        .add(series(s, z), context);
  }

  /** From here on, each term of the series is at most a tenth of the one before. */
  private boolean isLarge(Complex z, int s) {
    Cancellation.poll();
    return z.re().signum() >= 0
        && z.re().max(z.im().abs()).compareTo(BigDecimal.valueOf((long) precision.digits() + s))
            >= 0;
  }

  /** Σ B_2j/(2j)!·s(s + 1)…(s + 2j − 2)/z^(s+2j−1), with 1 for the factor s when s is 0. */
  private Complex series(int s, Complex z) {
    Complex square = inversePower(z, 2);
    Complex power =
        inversePower(z, s + 1).multiply(of(BigDecimal.valueOf(Math.max(s, 1))), context);
    Complex sum = Complex.ZERO;
    // Seidel's triangle gives the tangent numbers T, and B_2j/(2j)! = ±T/((2j − 1)!·4^j·(4^j − 1)).
    List<BigInteger> row = List.of(BigInteger.ONE);
    BigInteger factorial = BigInteger.ONE;
    for (int j = 1; ; j++) {
      row = j == 1 ? nextRow(row) : nextRow(nextRow(row));
      BigInteger four = BigInteger.ONE.shiftLeft(2 * j);
      BigDecimal bernoulli =
          new BigDecimal(row.get(row.size() - 1))
              .divide(
                  new BigDecimal(factorial.multiply(four).multiply(four.subtract(BigInteger.ONE))),
                  context);
      Complex term = power.multiply(of(j % 2 == 1 ? bernoulli : bernoulli.negate()), context);
      sum = sum.add(term, context);
      if (term.scale() < sum.scale() - precision.digits()) {
        return sum;
      }
      power =
          power
              .multiply(square, context)
              .multiply(of(BigDecimal.valueOf((s + 2L * j - 1) * (s + 2L * j))), context);
      factorial = factorial.multiply(BigInteger.valueOf(2L * j * (2L * j + 1)));
    }
  }

  private static List<BigInteger> nextRow(List<BigInteger> row) {
    Cancellation.poll();
    List<BigInteger> next = new ArrayList<>(List.of(BigInteger.ZERO));
    for (int i = row.size() - 1; i >= 0; i--) {
      next.add(next.get(next.size() - 1).add(row.get(i)));
    }
    return next;
  }

  private Complex inversePower(Complex z, int n) {
    if (n == 1) {
      return Complex.ONE.divide(z, context);
    }
    Complex root = inversePower(z, n / 2);
    return n % 2 == 0
        ? root.multiply(root, context)
        : root.multiply(root, context).divide(z, context);
  }

  private Complex log(Complex z) {
    return z.log(context);
  }

  private Complex of(Apcomplex z) {
    return Complex.of(precision.round(z));
  }

  private static Complex of(BigDecimal x) {
    return Complex.real(x);
  }
}
