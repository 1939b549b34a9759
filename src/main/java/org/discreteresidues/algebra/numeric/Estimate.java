package org.discreteresidues.algebra.numeric;

/**
 * A value in machine numbers, with an estimate of the error that rounding has caused. It costs a
 * fraction of what Symja's own evaluation does, and tells whether that can be trusted. After an
 * overflow, an underflow or a pole, the error is no finite number.
 */
public record Estimate(double re, double im, double error) {
  /** The size of the value, up to a factor √2. It does not overflow before the value does. */
  public double size() {
    return Math.max(Math.abs(re), Math.abs(im));
  }

  /** Whether the value, and all on the way to it, was within the range of machine numbers. */
  public boolean isInRange() {
    return Double.isFinite(error) && Double.isFinite(re) && Double.isFinite(im);
  }

  /** Whether the relative error is at most this. */
  public boolean isGoodTo(double tolerance) {
    return isInRange() && error <= tolerance * size();
  }

  /** Whether the number is within the error, and a relative tolerance, of this value. */
  public boolean admits(double otherRe, double otherIm, double tolerance) {
    double distance = Math.max(Math.abs(re - otherRe), Math.abs(im - otherIm));
    return distance <= error + tolerance * size();
  }
}
