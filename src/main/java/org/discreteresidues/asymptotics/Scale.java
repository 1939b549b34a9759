package org.discreteresidues.asymptotics;

import org.discreteresidues.algebra.Rational;

/** The function n^power·(log n)^logPower. Scales are ordered by their growth. */
public record Scale(Rational power, int logPower) implements Comparable<Scale> {
  public static final Scale ONE = new Scale(Rational.ZERO, 0);
  public static final Scale LOG = new Scale(Rational.ZERO, 1);

  public static Scale of(Rational power) {
    return new Scale(power, 0);
  }

  Scale times(Scale other) {
    return new Scale(power.add(other.power), logPower + other.logPower);
  }

  public Scale pow(int exponent) {
    return new Scale(power.multiply(Rational.of(exponent)), logPower * exponent);
  }

  /** 1 if it tends to infinity, −1 if to zero, and 0 if it is constant. */
  public int trend() {
    return power.signum() != 0 ? power.signum() : Integer.signum(logPower);
  }

  @Override
  public int compareTo(Scale other) {
    int byPower = power.compareTo(other.power);
    return byPower != 0 ? byPower : Integer.compare(logPower, other.logPower);
  }
}
