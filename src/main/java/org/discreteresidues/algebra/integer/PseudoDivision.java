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
    BigInteger[] r = a.toArray();
    BigInteger scale = BigInteger.ONE;
    // Only the window under b is kept scaled, so a short divisor costs linear time.
    for (int i = a.degree() - n; i >= 0; i--) {
      r[i] = Integers.times(r[i], scale);
      for (int j = 0; j < n; j++) {
        Cancellation.poll();
        r[i + j] = Integers.times(r[i + j], b.leading()).subtract(r[i + n].multiply(b.get(j)));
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
    BigInteger[] r = a.toArray();
    // Mignotte's bound on a factor of a: a wrong divisor is given up before it swells.
    long bound = (long) a.height() + a.degree() + 32;
    for (int i = a.degree() - n; i >= 0; i--) {
      BigInteger q = Integers.over(r[i + n], b.leading());
      if (q.bitLength() > bound || !Integers.times(q, b.leading()).equals(r[i + n])) {
        return Optional.empty();
      }
      r[i + n] = q;
      for (int j = 0; j < n && q.signum() != 0; j++) {
        Cancellation.poll();
        r[i + j] = r[i + j].subtract(q.multiply(b.get(j)));
      }
    }
    return new IntegerPolynomial(Arrays.copyOf(r, n)).isZero()
        ? Optional.of(new IntegerPolynomial(Arrays.copyOfRange(r, n, r.length)))
        : Optional.empty();
  }

  /** The division by a monic b in (ℤ/m)[x], reducing each coefficient only once. */
  public static PseudoDivision modulo(IntegerPolynomial a, IntegerPolynomial b, BigInteger m) {
    int n = b.degree();
    if (a.degree() < n) {
      return new PseudoDivision(IntegerPolynomial.ZERO, a.mod(m), BigInteger.ONE);
    }
    BigInteger[] r = a.toArray();
    for (int i = a.degree() - n; i >= 0; i--) {
      Cancellation.poll();
      r[i + n] = r[i + n].mod(m);
      for (int j = 0; j < n; j++) {
        r[i + j] = r[i + j].subtract(r[i + n].multiply(b.get(j)));
      }
    }
    return new PseudoDivision(
        new IntegerPolynomial(Arrays.copyOfRange(r, n, r.length)),
        new IntegerPolynomial(Arrays.copyOf(r, n)).mod(m),
        BigInteger.ONE);
  }
}
