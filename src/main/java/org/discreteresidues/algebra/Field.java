package org.discreteresidues.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;

/**
 * The arithmetic of a field whose elements are immutable and equal exactly when {@code equals} says
 * so. The library supplies the fields; implementing this interface elsewhere is not supported.
 */
public interface Field<K> {
  K zero();

  K one();

  K of(Rational value);

  default K of(long value) {
    return of(Rational.of(value));
  }

  default K of(BigInteger value) {
    return of(Rational.of(value));
  }

  K add(K a, K b);

  K negate(K a);

  K multiply(K a, K b);

  /** The inverse. Zero is declined. */
  K inverse(K a);

  /** About how many bits it takes to write the element down. */
  long size(K a);

  /** The polynomial with these coefficients of 1, x, x², … */
  Polynomial<K> polynomial(List<K> coefficients);

  /** The polynomial with these integer coefficients of 1, x, x², … */
  default Polynomial<K> polynomial(long... coefficients) {
    return polynomial(Arrays.stream(coefficients).mapToObj(this::of).toList());
  }

  default Polynomial<K> constant(K value) {
    return polynomial(List.of(value));
  }

  /** The polynomial x − root. */
  default Polynomial<K> linear(K root) {
    return polynomial(List.of(negate(root), one()));
  }

  /** Declines a polynomial with a coefficient that belongs to another extension field. */
  default void requireOwn(Polynomial<K> p) {}

  /** The element as text. An extension's generator is {@code theta}. */
  default String toString(K a) {
    return a.toString();
  }

  default boolean isZero(K a) {
    return a.equals(zero());
  }

  default boolean isOne(K a) {
    return a.equals(one());
  }

  default K subtract(K a, K b) {
    return add(a, negate(b));
  }

  default K divide(K a, K b) {
    return multiply(a, inverse(b));
  }

  default K sum(List<K> terms) {
    return Balanced.fold(terms, zero(), this::add);
  }

  default K product(List<K> factors) {
    return Balanced.fold(factors, one(), this::multiply);
  }

  default K pow(K a, long exponent) {
    return pow(a, BigInteger.valueOf(exponent));
  }

  /** The power, within the limit on a coefficient's size. */
  default K pow(K a, BigInteger exponent) {
    K base = exponent.signum() < 0 ? inverse(a) : a;
    BigInteger n = exponent.abs();
    K power = n.signum() == 0 ? one() : base;
    for (int bit = n.bitLength() - 2; bit >= 0; bit--) {
      Cancellation.poll();
      Limits.require(Limits.Measure.COEFFICIENT_BITS, 2.0 * size(power));
      power = multiply(power, power);
      if (n.testBit(bit)) {
        power = multiply(power, base);
      }
    }
    return power;
  }
}
