package org.discreteresidues.algebra;

import java.math.BigInteger;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.DeclinedException;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw DeclinedException.zeroDenominator();
    }
    BigInteger gcd = Integers.gcd(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(Integers.over(numerator, divisor), Integers.over(denominator, divisor));
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public BigInteger floor() {
    return Integers.floorDivide(numerator, denominator);
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational add(Rational other) {
    // Henrici: only a common factor of the denominators can cancel.
    BigInteger common = Integers.gcd(denominator, other.denominator);
    BigInteger mine = Integers.over(denominator, common);
    BigInteger sum =
        Integers.times(numerator, Integers.over(other.denominator, common))
            .add(Integers.times(other.numerator, mine));
    BigInteger gcd = Integers.gcd(sum, common);
    return new Rational(
        Integers.over(sum, gcd), Integers.times(mine, Integers.over(other.denominator, gcd)));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    BigInteger g = Integers.gcd(numerator, other.denominator);
    BigInteger h = Integers.gcd(other.numerator, denominator);
    return new Rational(
        Integers.times(Integers.over(numerator, g), Integers.over(other.numerator, h)),
        Integers.times(Integers.over(denominator, h), Integers.over(other.denominator, g)));
  }

  public Rational inverse() {
    if (signum() == 0) {
      throw DeclinedException.zeroDenominator();
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public Rational divide(Rational other) {
    return multiply(other.inverse());
  }

  public Rational pow(int exponent) {
    return exponent < 0
        ? inverse().pow(Math.negateExact(exponent))
        : new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 1_000_003 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
