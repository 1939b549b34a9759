package org.discreteresidues.symja.host;

import java.math.BigInteger;
import org.discreteresidues.algebra.Rational;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Hands long fractions to Symja. Symja reduces each one again, with a gcd that takes a minute at
 * two million bits and cannot be interrupted.
 */
final class Fractions {
  /** Below this, the second gcd takes no time to speak of. */
  private static final int LONG_BITS = 10_000;

  private Fractions() {}

  /** A numerator that knows one of its gcds. In all else it is the integer that it equals. */
  private static final class CoprimeTo extends BigInteger {
    private static final long serialVersionUID = 1;

    private final BigInteger denominator;

    CoprimeTo(BigInteger numerator, BigInteger denominator) {
      super(numerator.toByteArray());
      this.denominator = denominator;
    }

    @Override
    public BigInteger gcd(BigInteger other) {
      return denominator.equals(other) ? BigInteger.ONE : super.gcd(other);
    }

    /** So that a stored fraction opens without the plugin. */
    private Object writeReplace() {
      return new BigInteger(toByteArray());
    }
  }

  static IExpr of(Rational value) {
    BigInteger numerator =
        value.numerator().bitLength() > LONG_BITS
            ? new CoprimeTo(value.numerator(), value.denominator())
            : value.numerator();
    return F.QQ(F.ZZ(numerator), F.ZZ(value.denominator()));
  }
}
