package org.discreteresidues.symja.tidy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Powers of −1. */
final class Signs {
  private Signs() {}

  /** The form with (−1)^(2m + 3n) as (−1)^n, where m and n are integers. */
  static IExpr reduced(IExpr form, Knowledge knowledge) {
    return reduced(form, knowledge::isInteger, knowledge);
  }

  static IExpr reduced(IExpr form, Predicate<IExpr> isInteger, Knowledge knowledge) {
    Function<IExpr, Optional<IExpr>> rule =
        part -> {
          if (part.isPower()
              && part.base().equals(S.E)
              && Expressions.contains(part, Predicate.isEqual(S.Pi))) {
            IExpr halfTurns =
                knowledge.call(S.Times, part.exponent(), F.CNI, Expressions.power(S.Pi, -1));
            return Optional.of(halfTurns)
                .filter(n -> !Expressions.contains(n, IExpr::isComplex))
                .filter(isInteger)
                .map(n -> reduced(Expressions.power(F.CN1, n), isInteger, knowledge));
          }
          if (!part.isPower() || !part.base().isMinusOne() || part.exponent().isNumber()) {
            return Optional.empty();
          }
          List<IExpr> terms =
              Expressions.operands(knowledge.expand(part.exponent()), S.Plus).stream()
                  .map(term -> moduloTwo(term, isInteger))
                  .toList();
          IExpr exponent = knowledge.evaluate(Expressions.plus(terms));
          return exponent.equals(part.exponent())
              ? Optional.empty()
              : Optional.of(Expressions.power(F.CN1, exponent));
        };
    return Forms.rewritten(form, rule, knowledge);
  }

  private static IExpr moduloTwo(IExpr term, Predicate<IExpr> isInteger) {
    List<IExpr> factors = Expressions.operands(term, S.Times);
    IExpr rest = Expressions.times(factors.subList(1, factors.size()));
    if (factors.get(0) instanceof IInteger multiple && isInteger.test(rest)) {
      return multiple.isEven() ? F.C0 : rest;
    }
    return term;
  }
}
