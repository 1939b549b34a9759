package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Factorial and Binomial in place of Gamma and Pochhammer. */
final class Factorials {
  /** (m − 1)! stands beside the factorial that replaces Pochhammer[m, n], and must be short. */
  private static final int MAX_START = 12;

  private Factorials() {}

  static IExpr of(IExpr form, Knowledge knowledge) {
    if (form.isAST(S.Gamma, 2)) {
      return knowledge.evaluate(factorialBelow(form.first()));
    }
    IExpr binomials = Forms.rewritten(form, Factorials::withBinomial, knowledge);
    return Forms.rewritten(binomials, part -> asFactorial(part, knowledge), knowledge);
  }

  private static Optional<IExpr> asFactorial(IExpr part, Knowledge knowledge) {
    if (part.isAST(S.Gamma, 2) && !part.first().isNumber() && knowledge.isInteger(part.first())) {
      return Optional.of(factorialBelow(part.first()));
    }
    if (!part.isAST(S.Pochhammer, 3) || !hasSmallStart(part)) {
      return Optional.empty();
    }
    IExpr end = Expressions.plus(part.first(), part.second());
    return Optional.of(
        Expressions.times(
            factorialBelow(end), Expressions.power(factorialBelow(part.first()), -1)));
  }

  private static boolean hasSmallStart(IExpr pochhammer) {
    IExpr start = pochhammer.first();
    return start.isInteger() && start.isPositive() && start.evalf() <= MAX_START;
  }

  private static IExpr factorialBelow(IExpr n) {
    return Expressions.call(S.Factorial, Expressions.plus(n, F.CN1));
  }

  /** (−1)^n·Pochhammer[a, n]/n! is Binomial[−a, n], for one such pair among the factors. */
  private static Optional<IExpr> withBinomial(IExpr product) {
    List<IExpr> factors = product.isTimes() ? Expressions.arguments(product) : List.of();
    for (IExpr factor : factors) {
      boolean raised = Predicates.isNaturalPower(factor);
      IExpr symbol = raised ? factor.base() : factor;
      IExpr exponent = raised ? factor.exponent() : F.C1;
      if (!symbol.isAST(S.Pochhammer, 3)) {
        continue;
      }
      IExpr factorial = Expressions.call(S.Factorial, symbol.second());
      IExpr divisor = Expressions.power(factorial, exponent.negate());
      Optional<IExpr> binomial = binomial(symbol.first(), symbol.second(), factors);
      if (factors.contains(divisor) && binomial.isPresent()) {
        List<IExpr> others = new ArrayList<>(factors);
        others.removeAll(List.of(factor, divisor));
        others.add(Expressions.power(binomial.get(), exponent));
        return Optional.of(Expressions.times(others));
      }
    }
    return Optional.empty();
  }

  /**
   * Only with a top that is free of n. Symja takes Binomial[n − 3, n] for 0, which it is not at n =
   * 1, and Binomial[n + a, n] loses a decimal a beside a large n.
   */
  private static Optional<IExpr> binomial(IExpr a, IExpr n, List<IExpr> factors) {
    IExpr sign = Expressions.power(F.CN1, n);
    boolean holdsLength =
        Expressions.contains(a, Expressions.among(Expressions.parts(n, Predicates::isVariable)));
    if (holdsLength || !factors.contains(sign) || !Angle.looksNegative(a)) {
      return Optional.empty();
    }
    IExpr top = Expressions.times(F.CN1, a);
    return Optional.of(
        Expressions.times(Expressions.power(sign, -1), Expressions.call(S.Binomial, top, n)));
  }
}
