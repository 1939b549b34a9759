package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.Optional;
import org.apfloat.Apcomplex;

/**
 * Complex numbers that carry a bound on their error, with the few functions from which {@link
 * Functions} builds the others. Any operation may throw {@link NoValueException}.
 */
public interface Arithmetic<V> {
  /** The quotient of integers that need not be coprime. */
  V quotient(BigInteger numerator, BigInteger denominator);

  default V of(BigInteger n) {
    return quotient(n, BigInteger.ONE);
  }

  /** The number, taken as exact. */
  V of(Apcomplex z);

  /** The machine number, taken as exact. */
  V of(double re, double im);

  V pi();

  V add(V a, V b);

  V negate(V a);

  V multiply(V a, V b);

  V inverse(V a);

  V exp(V a);

  /** The principal logarithm. */
  V log(V a);

  /**
   * The square root of a positive number, where there is a quicker way to it than the logarithm.
   */
  default Optional<V> quickSquareRoot(V a) {
    return Optional.empty();
  }

  V sinh(V a);

  /** The branch that is analytic off the negative axis, and continuous from above on it. */
  V logGamma(V z);

  /** Hurwitz's ζ(s, z) = Σ 1/(z + j)^s over j ≥ 0, and its finite part −ψ(z) for s = 1. */
  V hurwitz(int s, V z);

  V realPart(V a);

  /** The number of digits that are worked with. */
  int digits();

  /** The value in machine numbers, roughly. It is 0 or infinite beyond their range. */
  Estimate rough(V a);

  /** The decimal logarithm of a bound on the absolute value. */
  double log10Size(V a);

  /** The value, with 10^log10Error more of error. */
  V widened(V a, double log10Error);

  /** Whether the value is known to be real. */
  boolean isReal(V a);

  /** The value, if it is known to be an integer. */
  Optional<BigInteger> asInteger(V a);
}
