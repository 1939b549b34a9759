package org.discreteresidues.symja.hyper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Generic numbers for the parameters of a term, at which the host compares a form with its sum. */
record Sample(Map<IExpr, IExpr> values, Knowledge knowledge) {
  private static final int DIGITS = 20;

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
    for (IExpr symbol : Expressions.parts(term, Expressions::isVariable)) {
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
    return knowledge.evaluate(LongNumbers.unheld(Expressions.substitute(expr, all)));
  }

  Verdict compare(IExpr value, IExpr sum) {
    if (Expressions.isUndefined(sum)) {
      return Verdict.NO_SUM;
    }
    if (Expressions.isUndefined(value)) {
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

  private Optional<Apcomplex> digits(IExpr constant) {
    return Shape.of(constant).isConstant()
        ? Enclosure.of(constant, DIGITS, knowledge.engine()).map(ball -> ball.toApcomplex(DIGITS))
        : Optional.empty();
  }
}
