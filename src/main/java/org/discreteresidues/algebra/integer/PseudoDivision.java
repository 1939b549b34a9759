package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.discreteresidues.work.Cancellation;

/** A division in ℤ[x]: scale·a = quotient·b + remainder, with scale a power of b's leading term. */
public record PseudoDivision(
    IntegerPolynomial quotient, IntegerPolynomial remainder, BigInteger scale) {

  /** The division with scale lc(b)^(deg a − deg b + 1). */
  public static PseudoDivision of(IntegerPolynomial a, IntegerPolynomial b) {
    return divide(a, b, true);
  }

  /** The same with the quotient left as zero, which saves scaling it. */
  public static PseudoDivision remainderOnly(IntegerPolynomial a, IntegerPolynomial b) {
    return divide(a, b, false);
  }

  private static PseudoDivision divide(
      IntegerPolynomial a, IntegerPolynomial b, boolean withQuotient) {
    int n = b.degree();
    if (a.degree() < n) {
      return new PseudoDivision(IntegerPolynomial.ZERO, a, BigInteger.ONE);
    }
    if (b.leading().equals(BigInteger.ONE)) {
      return byMonic(a, b, withQuotient);
    }
    return scaled(a, b, withQuotient);
  }

  /** In place. Takes the multiples of b from a, one coefficient of the quotient at a time. */
  private static final class Rest {
    private final Accumulator[] rows;
    private final long[][] minusDivisor;
    private final int n;

    Rest(IntegerPolynomial a, IntegerPolynomial b) {
      n = b.degree();
      rows = new Accumulator[a.degree() + 1];
      for (int i = 0; i < rows.length; i++) {
        rows[i] = new Accumulator(a.get(i));
      }
      minusDivisor = b.negate().digits();
    }

    /** What the quotient's coefficient of x^i has to cancel. */
    Accumulator top(int i) {
      return rows[i + n];
    }

    void subtract(int i, long[] coefficient) {
      Cancellation.poll();
      for (int j = 0; j < n && coefficient.length > 0; j++) {
        rows[i + j].add(coefficient, minusDivisor[j]);
      }
      // A long quotient has long coefficients, which must not all be kept.
      rows[i + n] = rows[0];
    }

    IntegerPolynomial remainder() {
      return IntegerPolynomial.tabulate(n, j -> rows[j].value());
    }
  }

  private static PseudoDivision byMonic(
      IntegerPolynomial a, IntegerPolynomial b, boolean withQuotient) {
    Rest rest = new Rest(a, b);
    BigInteger[] q = new BigInteger[a.degree() - b.degree() + 1];
    for (int i = q.length - 1; i >= 0; i--) {
      q[i] = withQuotient ? rest.top(i).value() : BigInteger.ZERO;
      rest.subtract(i, rest.top(i).digits());
    }
    return new PseudoDivision(new IntegerPolynomial(q), rest.remainder(), BigInteger.ONE);
  }

  /** For any b of no higher degree than a. */
  static PseudoDivision scaled(IntegerPolynomial a, IntegerPolynomial b, boolean withQuotient) {
    int n = b.degree();
    BigInteger[] r = a.toArray();
    BigInteger scale = BigInteger.ONE;
    // Only the window under b is kept scaled, so a short divisor costs linear time.
    for (int i = a.degree() - n; i >= 0; i--) {
      r[i] = Integers.times(r[i], scale);
      for (int j = 0; j < n; j++) {
        Cancellation.poll();
        r[i + j] =
            Integers.times(r[i + j], b.leading()).subtract(Integers.times(r[i + n], b.get(j)));
      }
      scale = Integers.times(scale, b.leading());
    }
    IntegerPolynomial quotient =
        withQuotient
            ? new IntegerPolynomial(Arrays.copyOfRange(r, n, r.length))
                .dilate(b.leading(), BigInteger.ONE)
            : IntegerPolynomial.ZERO;
    return new PseudoDivision(quotient, new IntegerPolynomial(Arrays.copyOf(r, n)), scale);
  }

  /** The quotient a/b, if it lies in ℤ[x]. For a primitive b, that is if it lies in ℚ[x]. */
  public static Optional<IntegerPolynomial> exact(IntegerPolynomial a, IntegerPolynomial b) {
    int n = b.degree();
    if (a.degree() < n) {
      return a.isZero() ? Optional.of(a) : Optional.empty();
    }
    Rest rest = new Rest(a, b);
    BigInteger[] q = new BigInteger[a.degree() - n + 1];
    // Mignotte's bound on a factor of a: a wrong divisor is given up before it swells.
    long bound = (long) a.height() + a.degree() + 32;
    for (int i = q.length - 1; i >= 0; i--) {
      BigInteger top = rest.top(i).value();
      q[i] = b.leading().equals(BigInteger.ONE) ? top : top.divide(b.leading());
      if (q[i].bitLength() > bound || !Integers.times(q[i], b.leading()).equals(top)) {
        return Optional.empty();
      }
      rest.subtract(i, Accumulator.digits(q[i]));
    }
    return rest.remainder().isZero() ? Optional.of(new IntegerPolynomial(q)) : Optional.empty();
  }

  /** The division by a monic b in (ℤ/m)[x], reducing each coefficient only once. */
  public static PseudoDivision modulo(IntegerPolynomial a, IntegerPolynomial b, BigInteger m) {
    int n = b.degree();
    if (a.degree() < n) {
      return new PseudoDivision(IntegerPolynomial.ZERO, a.mod(m), BigInteger.ONE);
    }
    Rest rest = new Rest(a, b);
    BigInteger[] q = new BigInteger[a.degree() - n + 1];
    for (int i = q.length - 1; i >= 0; i--) {
      q[i] = rest.top(i).value().mod(m);
      rest.subtract(i, Accumulator.digits(q[i]));
    }
    return new PseudoDivision(new IntegerPolynomial(q), rest.remainder().mod(m), BigInteger.ONE);
  }
}
