package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.SignedDigits;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The field of p elements, for an odd prime below 2^28. At that size a long holds a sum of {@link
 * #MAX_DELAY} products, so the inner loops are a multiply and an add, which the JIT vectorises.
 */
public final class PrimeField implements Field<Long> {
  static final int BITS = 28;
  static final int MAX_DELAY = 127;

  /** The first field has roots of unity of this order, so it takes transforms of its own. */
  static final int FIRST_ROOTS = 1 << 16;

  private static final PrimeField FIRST = new PrimeField((1L << BITS) - FIRST_ROOTS + 1);

  private final long p;
  private final long reciprocal;

  private PrimeField(long p) {
    this.p = p;
    this.reciprocal = Long.divideUnsigned(-1L, p);
  }

  /** Every search for a good prime starts here, so it is repeatable. */
  public static PrimeField first() {
    return FIRST;
  }

  /** The field of the largest prime under a bound, which lies between 100 and 2^28. */
  private static PrimeField below(long bound) {
    for (long n = (bound - 2) | 1; ; n -= 2) {
      if (n % 3 != 0 && n % 5 != 0 && n % 7 != 0) {
        PrimeField candidate = new PrimeField(n);
        // No composite below 2^32 passes the strong test to these three bases (Jaeschke, 1993).
        if (candidate.passes(2) && candidate.passes(7) && candidate.passes(61)) {
          return candidate;
        }
      }
    }
  }

  private boolean passes(long base) {
    int twos = Long.numberOfTrailingZeros(p - 1);
    long power = power(base, (p - 1) >> twos);
    boolean passed = power == 1;
    for (int i = 0; i < twos && !passed; i++) {
      passed = power == p - 1;
      power = times(power, power);
    }
    return passed;
  }

  /** The field of the next smaller prime. */
  public PrimeField next() {
    Cancellation.poll();
    return below(p);
  }

  public long prime() {
    return p;
  }

  /** Barrett's reduction of a nonnegative word. */
  long reduce(long a) {
    long r = a - Math.multiplyHigh(a, reciprocal) * p - p;
    return r + ((r >> 63) & p);
  }

  public long reduce(BigInteger a) {
    if (a.bitLength() < Long.SIZE) {
      return Math.floorMod(a.longValue(), p);
    }
    long[] digits = SignedDigits.of(a.abs(), Integer.SIZE);
    long residue = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      residue = reduce((residue << Integer.SIZE) + digits[i]);
    }
    return a.signum() < 0 ? minus(residue) : residue;
  }

  public long times(long a, long b) {
    return reduce(a * b);
  }

  long minus(long a) {
    return a == 0 ? 0 : p - a;
  }

  public long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long e = exponent; e > 0; e >>= 1) {
      if ((e & 1) == 1) {
        result = times(result, square);
      }
      square = times(square, square);
    }
    return result;
  }

  public long invert(long a) {
    if (a == 0) {
      throw DeclinedException.zeroDenominator();
    }
    int u = (int) p;
    int v = (int) a;
    int s = 0;
    int t = 1;
    while (v > 1) {
      int q = u / v;
      int nextV = u - q * v;
      int nextT = s - q * t;
      u = v;
      s = t;
      v = nextV;
      t = nextT;
    }
    return t < 0 ? t + p : t;
  }

  /** The image of a rational number; empty if p divides its denominator. */
  public Optional<Long> image(Rational value) {
    long denominator = reduce(value.denominator());
    return denominator == 0
        ? Optional.empty()
        : Optional.of(times(reduce(value.numerator()), invert(denominator)));
  }

  public ModularPolynomial image(IntegerPolynomial polynomial) {
    return new Digits(polynomial).modulo(this);
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  @Override
  public Long of(Rational value) {
    return image(value).orElseThrow(DeclinedException::zeroDenominator);
  }

  @Override
  public Long of(long value) {
    return Math.floorMod(value, p);
  }

  @Override
  public Long of(BigInteger value) {
    return reduce(value);
  }

  @Override
  public Long add(Long a, Long b) {
    return reduce(a + b);
  }

  @Override
  public Long negate(Long a) {
    return minus(a);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return times(a, b);
  }

  @Override
  public Long inverse(Long a) {
    return invert(a);
  }

  @Override
  public long size(Long a) {
    return BITS;
  }

  @Override
  public ModularPolynomial polynomial(List<Long> coefficients) {
    long[] words = new long[coefficients.size()];
    Arrays.setAll(words, coefficients::get);
    return new ModularPolynomial(this, words);
  }

  @Override
  public ModularPolynomial polynomial(long... coefficients) {
    long[] words = new long[coefficients.length];
    Arrays.setAll(words, i -> Math.floorMod(coefficients[i], p));
    return new ModularPolynomial(this, words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimeField that && p == that.p;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(p);
  }

  @Override
  public String toString() {
    return "F" + p;
  }
}
