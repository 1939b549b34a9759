package org.discreteresidues.symja.terms;

import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A term as ratio^k·rest, where each sum in the rest has been divided by its first power. So
 * 6^k/(3^k − 2^k)² shows as a function of (2/3)^k alone.
 */
record Homogeneous(Rational ratio, IExpr rest) {
  /** The term in powers of rational numbers, each of which is the quotient of two of its own. */
  static IExpr of(IExpr term, ISymbol k, Knowledge knowledge) {
    return split(term, k, knowledge).over(Rational.ONE, k);
  }

  private IExpr over(Rational divisor, ISymbol k) {
    Rational quotient = ratio.divide(divisor);
    return quotient.equals(Rational.ONE)
        ? rest
        : Expressions.times(Expressions.power(Expressions.number(quotient), k), rest);
  }

  private static Homogeneous split(IExpr term, ISymbol k, Knowledge knowledge) {
    Optional<Exponential> power = Exponential.of(term, k, knowledge);
    Optional<Rational> ratio = power.flatMap(Exponential::rationalRatio);
    if (ratio.isPresent()) {
      return new Homogeneous(ratio.get(), power.orElseThrow().coefficient());
    }
    if (term.isPower() && term.exponent() instanceof IInteger n) {
      Homogeneous base = split(term.base(), k, knowledge);
      return new Homogeneous(
          RationalField.Q.pow(base.ratio, n.toBigNumerator()), Expressions.power(base.rest, n));
    }
    if (!term.isPlus() && !term.isTimes()) {
      return new Homogeneous(Rational.ONE, term);
    }
    List<Homogeneous> operands =
        Expressions.arguments(term).stream().map(operand -> split(operand, k, knowledge)).toList();
    if (term.isTimes()) {
      return new Homogeneous(
          RationalField.Q.product(operands.stream().map(Homogeneous::ratio).toList()),
          Expressions.times(operands.stream().map(Homogeneous::rest).toList()));
    }
    Rational first = operands.get(0).ratio;
    return new Homogeneous(
        first, Expressions.plus(operands.stream().map(s -> s.over(first, k)).toList()));
  }
}
