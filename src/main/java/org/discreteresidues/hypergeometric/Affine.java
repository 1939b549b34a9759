package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import org.discreteresidues.algebra.Rational;

/** slope·n + intercept. The order is that of the values for large n. */
public record Affine(Rational slope, Rational intercept) implements Comparable<Affine> {
  public static Affine constant(long value) {
    return new Affine(Rational.ZERO, Rational.of(value));
  }

  public Rational at(long n) {
    return slope.multiply(Rational.of(n)).add(intercept);
  }

  public Affine plus(long constant) {
    return new Affine(slope, intercept.add(Rational.of(constant)));
  }

  public Affine minus(Affine other) {
    return new Affine(slope.subtract(other.slope), intercept.subtract(other.intercept));
  }

  public Affine scale(Rational factor) {
    return new Affine(slope.multiply(factor), intercept.multiply(factor));
  }

  /** The function of j that this is at n = period·j + residue. */
  public Affine onClass(int period, long residue) {
    return new Affine(slope.multiply(Rational.of(period)), at(residue));
  }

  /** The floor, where the slope is an integer. */
  public Affine floor() {
    return new Affine(slope, Rational.of(intercept.floor()));
  }

  public boolean isInteger() {
    return slope.isInteger() && intercept.isInteger();
  }

  /** The least integer from which on the value is at least 0, where the slope is positive. */
  public BigInteger firstNonnegative() {
    return intercept.divide(slope).floor().negate();
  }

  @Override
  public int compareTo(Affine other) {
    int bySlope = slope.compareTo(other.slope);
    return bySlope != 0 ? bySlope : intercept.compareTo(other.intercept);
  }
}
