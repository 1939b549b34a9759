package org.discreteresidues.asymptotics;

import java.util.Optional;
import org.discreteresidues.algebra.Rational;

/**
 * The constants in an expansion. They need no normal form, for zero is asked for only where it
 * matters. A question that cannot be decided throws {@link NoExpansionException}.
 */
public interface Coefficients<C> {
  C of(Rational value);

  C pi();

  C imaginaryUnit();

  C add(C a, C b);

  C multiply(C a, C b);

  C inverse(C a);

  C exp(C a);

  /** The principal logarithm. */
  C log(C a);

  C sinh(C a);

  C cosh(C a);

  C gamma(C a);

  C logGamma(C a);

  C polyGamma(int order, C a);

  /** Lerch's Φ(z, order, a), for an order of 1 or more. */
  C lerch(C z, int order, C a);

  boolean isZero(C a);

  /** Whether the constant is zero by its look, which costs nothing to tell. */
  boolean isPlainZero(C a);

  Optional<Rational> asRational(C a);

  /** The sign of the real part. */
  int realSign(C a);

  /** Whether the constant is known to be real. */
  boolean isReal(C a);

  /** Whether the constant lies on the negative axis. One with generic parameters does not. */
  boolean isNegative(C a);

  /** Whether a·scale is a multiple of 2πi for all the n that are visited. */
  boolean isWholeTurns(C a, Scale scale);

  /**
   * The derivative of −π·cot(πz) at z = slope·n + offset, if it is finite and the same for all the
   * n that are visited.
   */
  Optional<C> steadyCotangent(int order, C slope, C offset);

  /**
   * An unknown for what ψ^(order)(slope·n + offset) has beyond Stirling's series, where the slope
   * is negative: a derivative of π·cot. Arguments that differ by an integer for every integer n get
   * the same one, so that it may cancel.
   */
  C oscillation(int order, C slope, C offset);
}
