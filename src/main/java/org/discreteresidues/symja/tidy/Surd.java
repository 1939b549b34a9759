package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The real number a + b·√d, for a positive integer d that is no square unless b is 0. */
record Surd(Rational a, Rational b, BigInteger d) {
  /** The fundamental units of the fields in which the cosines of small fractions of π lie. */
  private static final Map<Integer, Surd> UNITS =
      Map.of(
          2, new Surd(Rational.ONE, Rational.ONE, BigInteger.TWO),
          3, new Surd(Rational.of(2), Rational.ONE, BigInteger.valueOf(3)),
          5, new Surd(Rational.of(1, 2), Rational.of(1, 2), BigInteger.valueOf(5)));

  private static final int MAX_EXPONENT = 24;

  /** The number that an expanded expression is, if it has this form. */
  static Optional<Surd> of(IExpr expanded, Knowledge knowledge) {
    List<IExpr> terms = Expressions.operands(expanded, S.Plus);
    Rational a = Expressions.rational(terms.get(0)).orElse(Rational.ZERO);
    if (expanded.isRational()) {
      return Optional.of(new Surd(a, Rational.ZERO, BigInteger.ONE));
    }
    IExpr root = knowledge.evaluate(Expressions.minus(expanded, Expressions.number(a)));
    for (IExpr radical : Expressions.parts(root, IExpr::isPower)) {
      Optional<Rational> base = Expressions.rational(radical.base()).filter(r -> r.signum() > 0);
      if (base.isPresent()) {
        BigInteger d = base.get().numerator().multiply(base.get().denominator());
        IExpr b = knowledge.call(S.Times, root, Expressions.power(F.ZZ(d), F.CN1D2));
        return Expressions.rational(b).map(multiple -> new Surd(a, multiple, d));
      }
    }
    return Optional.empty();
  }

  Rational norm() {
    return a.multiply(a).subtract(b.multiply(b).multiply(Rational.of(d)));
  }

  private Surd times(Surd other) {
    return new Surd(
        a.multiply(other.a).add(b.multiply(other.b).multiply(Rational.of(d))),
        a.multiply(other.b).add(b.multiply(other.a)),
        d);
  }

  /** The larger of |x/x′| and |x′/x|, where x′ is the conjugate. */
  Surd overConjugate() {
    Surd square = times(this);
    Rational norm = norm();
    return new Surd(absolute(square.a.divide(norm)), absolute(square.b.divide(norm)), d);
  }

  /** 1 if the number is larger than its conjugate in absolute value, and −1 if it is smaller. */
  int lead() {
    return a.signum() * b.signum();
  }

  static Rational absolute(Rational r) {
    return r.signum() < 0 ? r.negate() : r;
  }

  /** The logarithm of a number above 1; of a unit, as a multiple of the fundamental one's. */
  IExpr logarithm() {
    Surd unit = d.bitLength() < Integer.SIZE ? UNITS.get(d.intValue()) : null;
    if (unit != null) {
      Surd power = unit;
      for (int e = 1; e <= MAX_EXPONENT; e++) {
        if (power.equals(this)) {
          return Expressions.times(F.ZZ(e), Expressions.call(S.Log, unit.written()));
        }
        power = power.times(unit);
      }
    }
    return Expressions.call(S.Log, written());
  }

  /** Not GoldenRatio, whose logarithm Symja writes as ArcCsch[2]. */
  private IExpr written() {
    IExpr root = Expressions.power(F.ZZ(d), F.C1D2);
    return Expressions.plus(Expressions.number(a), Expressions.times(Expressions.number(b), root));
  }
}
