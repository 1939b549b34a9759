package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over ℤ. */
public final class IntegerPolynomial {
  public static final IntegerPolynomial ZERO = new IntegerPolynomial(new BigInteger[0]);
  public static final IntegerPolynomial ONE = constant(BigInteger.ONE);

  private final BigInteger[] c;

  /** Found on first use, as a string's is: polynomials of megabytes serve as keys. */
  private int hash;

  /** Takes over the array, whose entry i is the coefficient of x^i. */
  IntegerPolynomial(BigInteger[] coefficients) {
    int n = coefficients.length;
    while (n > 0 && coefficients[n - 1].signum() == 0) {
      n--;
    }
    c = n == coefficients.length ? coefficients : Arrays.copyOf(coefficients, n);
  }

  public static IntegerPolynomial constant(BigInteger value) {
    return new IntegerPolynomial(new BigInteger[] {value});
  }

  public static IntegerPolynomial of(List<BigInteger> coefficients) {
    return new IntegerPolynomial(coefficients.toArray(new BigInteger[0]));
  }

  /** The polynomial with the given coefficients of 1, x, …, x^(length − 1). */
  public static IntegerPolynomial tabulate(int length, IntFunction<BigInteger> coefficient) {
    BigInteger[] result = new BigInteger[Math.max(length, 0)];
    for (int i = 0; i < length; i++) {
      Cancellation.poll();
      result[i] = coefficient.apply(i);
    }
    return new IntegerPolynomial(result);
  }

  /** The degree; −1 for zero. */
  public int degree() {
    return c.length - 1;
  }

  public boolean isZero() {
    return c.length == 0;
  }

  public BigInteger get(int i) {
    return i < c.length ? c[i] : BigInteger.ZERO;
  }

  public BigInteger leading() {
    return c[c.length - 1];
  }

  public List<BigInteger> coefficients() {
    return Collections.unmodifiableList(Arrays.asList(c));
  }

  BigInteger[] toArray() {
    return c.clone();
  }

  /** Each coefficient as a factor for an {@link Accumulator}. */
  long[][] digits() {
    long[][] digits = new long[c.length][];
    for (int i = 0; i < c.length; i++) {
      digits[i] = Accumulator.digits(c[i]);
    }
    return digits;
  }

  /** The bit length of the largest coefficient. */
  public int height() {
    int bits = 0;
    for (BigInteger coefficient : c) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  /** The bits of all the coefficients. */
  public long size() {
    long bits = 0;
    for (BigInteger coefficient : c) {
      bits += coefficient.bitLength();
    }
    return bits;
  }

  public IntegerPolynomial add(IntegerPolynomial other) {
    return tabulate(Math.max(c.length, other.c.length), i -> get(i).add(other.get(i)));
  }

  public IntegerPolynomial subtract(IntegerPolynomial other) {
    return tabulate(Math.max(c.length, other.c.length), i -> get(i).subtract(other.get(i)));
  }

  public IntegerPolynomial negate() {
    return tabulate(c.length, i -> c[i].negate());
  }

  public IntegerPolynomial multiply(IntegerPolynomial other) {
    return IntegerMultiplication.of(this, other);
  }

  /** Σ a_i·b_i, for lists of one length. */
  public static IntegerPolynomial sumOfProducts(
      List<IntegerPolynomial> a, List<IntegerPolynomial> b) {
    return IntegerMultiplication.sum(a, b);
  }

  /** The power, for an exponent of 1 or more. */
  public IntegerPolynomial pow(int exponent) {
    if (exponent == 1) {
      return this;
    }
    IntegerPolynomial root = pow(exponent / 2);
    IntegerPolynomial square = root.multiply(root);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }

  public IntegerPolynomial times(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : tabulate(c.length, i -> Integers.times(c[i], factor));
  }

  /** This polynomial divided by a divisor of its content. */
  public IntegerPolynomial over(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : tabulate(c.length, i -> Integers.over(c[i], divisor));
  }

  public IntegerPolynomial mod(BigInteger modulus) {
    return tabulate(c.length, i -> c[i].mod(modulus));
  }

  public IntegerPolynomial derivative() {
    return tabulate(degree(), i -> c[i + 1].multiply(BigInteger.valueOf(i + 1L)));
  }

  /** The derivative of order k, over k!. */
  public IntegerPolynomial taylorCoefficient(int k) {
    if (k == 0) {
      return this;
    }
    BigInteger[] result = new BigInteger[Math.max(c.length - k, 0)];
    BigInteger binomial = BigInteger.ONE;
    for (int i = 0; i < result.length; i++) {
      Cancellation.poll();
      result[i] = c[i + k].multiply(binomial);
      binomial =
          Integers.over(
              binomial.multiply(BigInteger.valueOf(i + k + 1L)), BigInteger.valueOf(i + 1L));
    }
    return new IntegerPolynomial(result);
  }

  /** The gcd of the coefficients and of {@code start}. */
  public BigInteger content(BigInteger start) {
    BigInteger gcd = start;
    for (int i = c.length - 1; i >= 0 && !gcd.equals(BigInteger.ONE); i--) {
      gcd = Integers.gcd(gcd, c[i]);
    }
    return gcd;
  }

  /** The multiple of this nonzero polynomial with content 1 and a positive leading coefficient. */
  public IntegerPolynomial primitivePart() {
    BigInteger content = content(BigInteger.ZERO);
    return over(leading().signum() < 0 ? content.negate() : content);
  }

  /** The polynomial at x + shift. */
  public IntegerPolynomial translate(BigInteger shift) {
    return IntegerTranslation.of(this, shift);
  }

  /** The polynomial at u·x/v, times v^degree. */
  public IntegerPolynomial dilate(BigInteger u, BigInteger v) {
    BigInteger[] result = c.clone();
    BigInteger up = BigInteger.ONE;
    BigInteger down = BigInteger.ONE;
    for (int i = 1; i < c.length; i++) {
      Cancellation.poll();
      up = Integers.times(up, u);
      down = Integers.times(down, v);
      result[i] = Integers.times(result[i], up);
      result[degree() - i] = Integers.times(result[degree() - i], down);
    }
    return new IntegerPolynomial(result);
  }

  /** The value at u/v, times v^degree. */
  public BigInteger evaluate(BigInteger u, BigInteger v) {
    BigInteger value = get(Math.max(degree(), 0));
    BigInteger power = BigInteger.ONE;
    for (int i = degree() - 1; i >= 0; i--) {
      Cancellation.poll();
      power = Integers.times(power, v);
      value = Integers.times(value, u).add(Integers.times(c[i], power));
    }
    return value;
  }

  /** An integer above the absolute value of every root, by Fujiwara's bound. */
  public BigInteger rootBound() {
    double exponent = 0;
    double leading = Integers.log2(leading());
    for (int i = 0; i < degree(); i++) {
      if (c[i].signum() != 0) {
        exponent = Math.max(exponent, (Integers.log2(c[i]) - leading) / (degree() - i));
      }
    }
    // The margin covers the rounding of the logarithms.
    return BigInteger.ONE.shiftLeft((int) Math.ceil(exponent + 1.001));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerPolynomial that && Arrays.equals(c, that.c);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int sum = 0;
      for (BigInteger coefficient : c) {
        sum = sum * 1_000_003 + coefficient.hashCode();
      }
      hash = sum;
    }
    return hash;
  }
}
