package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Shortens the Gamma quotients of Gauss's and Dixon's sums, by duplication, by steps and by
 * binomials.
 */
public record GammaQuotients(Knowledge knowledge) {
  /** The evaluated form, with each product in it as short as these rules make it. */
  public IExpr of(IExpr form) {
    return Forms.rewritten(
        form, part -> part.isTimes() ? Optional.of(shortest(part)) : Optional.empty(), knowledge);
  }

  private IExpr shortest(IExpr product) {
    List<IExpr> above = arguments(product, 1);
    List<IExpr> below = arguments(product, -1);
    List<IExpr> ones = new ArrayList<>();
    above.forEach(z -> duplication(z, above).ifPresent(ones::add));
    below.forEach(
        z -> duplication(z, below).ifPresent(one -> ones.add(Expressions.power(one, -1))));
    above.forEach(z -> below.forEach(b -> binomial(z, b, below).ifPresent(ones::add)));
    for (IExpr z : above) {
      IExpr before = knowledge.call(S.Plus, z, F.CN1);
      ones.add(Expressions.power(step(z), -1));
      ones.add(below.contains(before) ? step(before) : F.C1);
    }
    IExpr best =
        ones.stream()
            .map(one -> knowledge.call(S.Times, product, one))
            .reduce(product, Forms::shorter);
    return best.equals(product) ? product : shortest(best);
  }

  /** Those of the Gamma functions whose exponents have this sign. */
  private static List<IExpr> arguments(IExpr product, int sign) {
    List<IExpr> found = new ArrayList<>();
    for (IExpr factor : Expressions.operands(product, S.Times)) {
      boolean isRaised = factor.isPower() && factor.exponent().isInteger();
      IExpr base = isRaised ? factor.base() : factor;
      if (base.isAST(S.Gamma, 2) && (isRaised && factor.exponent().isNegative()) == (sign < 0)) {
        found.add(base.first());
      }
    }
    return found;
  }

  /** 1, as 2^(1 − 2z)·√π·Γ(2z)/(Γ(z)·Γ(z + 1/2)), if the second is there too. */
  private Optional<IExpr> duplication(IExpr z, List<IExpr> present) {
    IExpr twice = knowledge.expand(Expressions.times(F.C2, z));
    return Optional.of(knowledge.call(S.Plus, z, F.C1D2))
        .filter(present::contains)
        .map(
            next ->
                Expressions.times(
                    Expressions.power(F.C2, knowledge.expand(Expressions.minus(F.C1, twice))),
                    Expressions.power(S.Pi, F.C1D2),
                    gamma(twice, 1),
                    gamma(z, -1),
                    gamma(next, -1)));
  }

  /** 1, as Binomial[a − 1, b − 1]·Γ(b)·Γ(a − b + 1)/Γ(a), if the last but one is there too. */
  private Optional<IExpr> binomial(IExpr a, IExpr b, List<IExpr> below) {
    IExpr binomial =
        Expressions.call(S.Binomial, Expressions.plus(a, F.CN1), Expressions.plus(b, F.CN1));
    return Optional.of(knowledge.expand(Expressions.plus(Expressions.minus(a, b), F.C1)))
        .filter(
            rest ->
                below.contains(rest)
                    && !b.isNumber()
                    && !rest.isNumber()
                    && !hasMinus(b)
                    && !hasMinus(rest))
        .map(rest -> Expressions.times(binomial, gamma(b, 1), gamma(rest, 1), gamma(a, -1)));
  }

  /** At an integer n, Binomial[−n, n] is not the limit of its Gamma quotient. */
  private static boolean hasMinus(IExpr expr) {
    return Expressions.contains(expr, part -> part.isTimes() && part.first().isNegative());
  }

  /** 1, as z·Γ(z)/Γ(z + 1). */
  private IExpr step(IExpr z) {
    return Expressions.times(z, gamma(z, 1), gamma(knowledge.call(S.Plus, z, F.C1), -1));
  }

  private static IExpr gamma(IExpr z, int exponent) {
    return Expressions.power(Expressions.call(S.Gamma, z), exponent);
  }
}
