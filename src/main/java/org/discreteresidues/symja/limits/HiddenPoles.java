package org.discreteresidues.symja.limits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Known;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * PolyGamma[m, x − n] is regular at x = 0 for a generic n, but has a pole there if n was a bound. A
 * finite sum comes as a difference of such values, so where there are two, n is taken for a bound.
 */
record HiddenPoles(ISymbol variable, IExpr point, EvalEngine engine) {
  /** Whether an argument is at a pole when the symbols are 0, 1, 2, … */
  enum Presence {
    NEVER,
    FOR_SOME,
    ALWAYS
  }

  private IExpr expanded(IExpr expr) {
    return engine.evaluate(Expressions.call(S.Expand, expr));
  }

  private boolean isMoving(IExpr part) {
    return part.isAST(S.PolyGamma, 3)
        && Expressions.contains(part.second(), Predicate.isEqual(variable));
  }

  /** Where the argument arrives; at infinity, what it is moved by. */
  private IExpr offset(IExpr tail) {
    IExpr at = point.isDirectedInfinity() ? F.C0 : point;
    return Engines.quietly(
        engine, () -> expanded(Expressions.substitute(tail.last(), Map.of(variable, at))));
  }

  private static IExpr coefficient(IExpr term) {
    IExpr first = Expressions.operands(term, S.Times).get(0);
    return first.isNumber() ? first : F.C1;
  }

  private static boolean isRationalPolynomial(IExpr offset) {
    return Reading.isIntegerPolynomial(
        Expressions.rewrite(
            offset,
            part ->
                part.isPower()
                    ? Optional.of(part)
                    : Optional.<IExpr>of(F.C1).filter(one -> part.isFraction())));
  }

  private static Presence presence(IExpr offset) {
    if (offset.isNumber() || !isRationalPolynomial(offset)) {
      return Presence.NEVER;
    }
    List<IExpr> terms = Expressions.operands(offset, S.Plus);
    long negative = terms.stream().filter(term -> coefficient(term).isNegative()).count();
    if (negative == terms.size() && Reading.isIntegerPolynomial(offset)) {
      return Presence.ALWAYS;
    }
    return negative == 0 ? Presence.NEVER : Presence.FOR_SOME;
  }

  /** Whether a Pochhammer symbol in a denominator reaches 0, for some or all of its lengths. */
  Presence inDenominators(IExpr expr) {
    if (point.isDirectedInfinity()) {
      return Presence.NEVER;
    }
    Presence found = Presence.NEVER;
    for (IExpr power : Expressions.parts(expr, this::isMovingDivisor)) {
      IExpr start = expanded(Expressions.substitute(power.base().first(), Map.of(variable, point)));
      IExpr end = expanded(Expressions.plus(start, power.base().second()));
      if (isPole(start)) {
        found = Presence.ALWAYS;
      } else if (presence(start) != Presence.NEVER && !isPole(end)) {
        return Presence.FOR_SOME;
      }
    }
    return found;
  }

  /** Whether it is one of 0, −1, −2, …, where Gamma has its poles. */
  private static boolean isPole(IExpr z) {
    return z.isInteger() && !z.isPositive();
  }

  /** Whether a bound may put one of two Lerch values on a pole. */
  boolean inLerchValues(IExpr expr) {
    Set<IExpr> moving =
        Expressions.parts(
            expr,
            part ->
                Known.isLerch(part)
                    && Expressions.contains(part.last(), Predicate.isEqual(variable)));
    return !point.isDirectedInfinity()
        && moving.size() > 1
        && moving.stream().map(this::offset).anyMatch(start -> presence(start) != Presence.NEVER);
  }

  private boolean isMovingDivisor(IExpr part) {
    return part.isPower()
        && part.exponent().isNegative()
        && part.base().isAST(S.Pochhammer, 3)
        && Expressions.contains(part.base().first(), Predicate.isEqual(variable));
  }

  /** ALWAYS if there are such poles, and all are certain. */
  Presence in(IExpr expr) {
    Set<IExpr> moving = Expressions.parts(expr, this::isMoving);
    if (point.isDirectedInfinity() || moving.size() < 2) {
      return Presence.NEVER;
    }
    List<Presence> each = moving.stream().map(this::offset).map(HiddenPoles::presence).toList();
    if (each.contains(Presence.FOR_SOME)) {
      return Presence.FOR_SOME;
    }
    return each.contains(Presence.ALWAYS) ? Presence.ALWAYS : Presence.NEVER;
  }

  /**
   * Whether the limit still holds each value that may be a pole, and so is infinite where that is.
   */
  boolean remainIn(IExpr limit, IExpr expr) {
    return Expressions.parts(expr, this::isMoving).stream()
        .map(this::offset)
        .filter(offset -> presence(offset) != Presence.NEVER)
        .allMatch(
            offset ->
                Expressions.contains(
                    limit,
                    part -> part.isAST(S.PolyGamma, 3) && expanded(part.second()).equals(offset)));
  }

  /**
   * The expression with the certain poles in plain sight; the same where the symbols are integers.
   */
  IExpr shown(IExpr expr) {
    return engine.evaluate(
        Expressions.rewrite(expr, part -> isMoving(part) ? shownIn(part) : Optional.empty()));
  }

  private Optional<IExpr> shownIn(IExpr polyGamma) {
    IExpr c = offset(polyGamma);
    boolean hidden =
        point.isDirectedInfinity()
            ? !c.isNumber() && Reading.isIntegerPolynomial(c)
            : presence(c) == Presence.ALWAYS;
    return hidden ? Optional.of(moved(polyGamma.first(), polyGamma.second(), c)) : Optional.empty();
  }

  /** ψ^(m)(z) − (−1)^m·ψ^(m)(1 − z) has period 1, so it can be taken at z − c. */
  private IExpr moved(IExpr order, IExpr z, IExpr c) {
    UnaryOperator<IExpr> psi = at -> Expressions.call(S.PolyGamma, order, expanded(at));
    UnaryOperator<IExpr> mirrored =
        at ->
            Expressions.times(
                Expressions.power(F.CN1, order), psi.apply(Expressions.minus(F.C1, at)));
    IExpr near = Expressions.minus(z, c);
    return Expressions.plus(
        mirrored.apply(z), Expressions.minus(psi.apply(near), mirrored.apply(near)));
  }
}
