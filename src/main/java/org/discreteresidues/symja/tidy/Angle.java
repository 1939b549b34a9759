package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The angle rest + halfTurns·π.
 *
 * @param rest expanded, and without a rational multiple of π among its terms
 */
public record Angle(IExpr rest, Rational halfTurns) {
  public static final Angle ZERO = new Angle(F.C0, Rational.ZERO);

  public static Angle of(IExpr angle, Knowledge knowledge) {
    Rational halfTurns = Rational.ZERO;
    List<IExpr> others = new ArrayList<>();
    for (IExpr term : Expressions.operands(knowledge.expand(angle), S.Plus)) {
      if (term.equals(S.Pi)) {
        halfTurns = Rational.ONE;
      } else if (term.isAST(S.Times, 3)
          && term.first().isExactNumber()
          && term.last().equals(S.Pi)) {
        halfTurns = Expressions.rational(term.first().re()).orElseThrow();
        others.add(Expressions.times(F.CI, term.first().im(), S.Pi));
      } else {
        others.add(term);
      }
    }
    return new Angle(knowledge.evaluate(Expressions.plus(others)), halfTurns);
  }

  /** The angle; not evaluated. */
  public IExpr written() {
    return Expressions.plus(rest, Expressions.times(Expressions.number(halfTurns), S.Pi));
  }

  public Angle plus(Angle other, Knowledge knowledge) {
    return new Angle(knowledge.call(S.Plus, rest, other.rest), halfTurns.add(other.halfTurns));
  }

  public Angle times(IExpr factor, Knowledge knowledge) {
    return of(Expressions.times(factor, written()), knowledge);
  }

  public Angle turned(Rational byHalfTurns) {
    return new Angle(rest, halfTurns.add(byHalfTurns));
  }

  /** The same point of the circle, with −1 &lt; halfTurns ≤ 1. */
  public Angle reduced() {
    BigInteger turns = Rational.ONE.subtract(halfTurns).divide(Rational.of(2)).floor();
    return turned(Rational.of(turns.shiftLeft(1)));
  }

  /** Whether it is a rational multiple of π. */
  public boolean isRational() {
    return rest.isZero();
  }

  /** Whether e^(i·angle) is 1 or −1. */
  public boolean isStraight() {
    return isRational() && halfTurns.isInteger();
  }

  /** True for just one of an angle and its negative. */
  boolean isClockwise() {
    return isRational() ? halfTurns.signum() < 0 : looksNegative(rest);
  }

  /** Whether the last term has a minus sign before it. A constant comes first in a sum. */
  public static boolean looksNegative(IExpr expanded) {
    IExpr last = expanded.isPlus() ? expanded.last() : expanded;
    IExpr number = Expressions.operands(last, S.Times).get(0);
    return number.isNumber() && (number.re().isZero() ? number.im() : number.re()).isNegative();
  }
}
