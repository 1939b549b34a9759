package org.discreteresidues.symja.hyper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Generic numbers for the parameters of a term, at which the host compares a form with its sum. */
record Sample(Map<IExpr, IExpr> values, Knowledge knowledge) {
  private static final int DIGITS = 20;
  private static final int SHORT_BITS = 6;
  private static final ISymbol HELD_POWER = F.Dummy("Power");

  /** How a form fares at one point. */
  enum Verdict {
    AGREES,
    DIFFERS,
    /** The sum has a value, and the form has none. */
    UNDEFINED,
    /** The sum has no value, so no answer is owed. */
    NO_SUM,
    UNKNOWN
  }

  /** For all symbols of the term but the given ones. */
  static Sample of(IExpr term, List<? extends IExpr> variables, Knowledge knowledge) {
    Map<IExpr, IExpr> values = new HashMap<>();
    for (IExpr symbol : Expressions.parts(term, Predicates::isVariable)) {
      if (!Expressions.among(variables).test(symbol)) {
        values.put(symbol, number(symbol, values.size(), knowledge));
      }
    }
    return new Sample(values, knowledge);
  }

  /** The fractions have unlike denominators, so that no small linear relation holds among them. */
  private static IExpr number(IExpr symbol, long i, Knowledge knowledge) {
    Quantities quantities = knowledge.quantities();
    if (quantities.isBound(symbol) && quantities.symbol(symbol).isInteger()) {
      long size = 37 + 22 * i * (i + 1);
      boolean mayBePositive =
          knowledge
              .facts()
              .allows(Condition.less(Quantity.ZERO, Quantity.of(quantities.symbol(symbol))));
      return F.ZZ(mayBePositive ? size : -size);
    }
    return F.QQ(10_007 + 3_171 * i, 7_793 + 1_006 * i * i);
  }

  boolean hasIntegers() {
    return values.values().stream().anyMatch(IExpr::isInteger);
  }

  /**
   * The value with these numbers for the variables. All go in at once, as Symja takes Binomial[k −
   * 1, k] for 0.
   */
  IExpr at(IExpr expr, Map<? extends IExpr, ? extends IExpr> point) {
    Map<IExpr, IExpr> all = new HashMap<>(values);
    all.putAll(point);
    IExpr safe = withPowersHeld(Definitions.withoutFactorialPowers(expr, knowledge), all);
    return knowledge.evaluate(LongNumbers.unheld(Expressions.substitute(safe, all)));
  }

  /** Symja looks for the exact root in x^r, which at these fractions takes it minutes. */
  private IExpr withPowersHeld(IExpr expr, Map<IExpr, IExpr> all) {
    return Expressions.rewrite(
        expr,
        part ->
            part.isPower() && isFractional(part.exponent()) && isLong(part.base(), all)
                ? Optional.of(Expressions.call(HELD_POWER, part.base(), part.exponent()))
                : Optional.empty());
  }

  private boolean isFractional(IExpr exponent) {
    return Expressions.contains(exponent, part -> values.getOrDefault(part, F.C0).isFraction());
  }

  private boolean isLong(IExpr base, Map<IExpr, IExpr> all) {
    IExpr value = knowledge.evaluate(Expressions.substitute(base, all));
    return Expressions.contains(
        value,
        part ->
            Expressions.rational(part)
                .filter(c -> RationalField.Q.size(c) > SHORT_BITS)
                .isPresent());
  }

  Verdict compare(IExpr value, IExpr sum) {
    if (Predicates.isUndefined(sum)) {
      return Verdict.NO_SUM;
    }
    if (Predicates.isUndefined(value)) {
      return Verdict.UNDEFINED;
    }
    IExpr difference = knowledge.evaluate(Expressions.minus(value, sum));
    if (difference.isExactNumber()) {
      return difference.isZero() ? Verdict.AGREES : Verdict.DIFFERS;
    }
    Optional<Apcomplex> a = digits(value);
    Optional<Apcomplex> b = digits(sum);
    if (a.isEmpty() || b.isEmpty()) {
      return Verdict.UNKNOWN;
    }
    Apcomplex gap = new Precision(DIGITS).subtract(a.get(), b.get());
    return Precision.isZero(gap) || Precision.isNegligible(gap, b.get(), DIGITS - 5)
        ? Verdict.AGREES
        : Verdict.DIFFERS;
  }

  private Optional<Apcomplex> digits(IExpr value) {
    IExpr constant = Expressions.substitute(value, Map.of(HELD_POWER, S.Power));
    return Shape.of(constant).isConstant()
        ? Enclosure.of(constant, DIGITS, knowledge.engine()).map(ball -> ball.toApcomplex(DIGITS))
        : Optional.empty();
  }
}
