package org.discreteresidues.symja.knowledge;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Compares absolute values with 1. */
public record Moduli(Knowledge knowledge) {
  /** The signs that log |z| may have. */
  public Set<Integer> ofLogarithm(IExpr z) {
    IExpr excess = knowledge.evaluate(Expressions.plus(Expressions.call(S.Abs, z), F.CN1));
    if (!Expressions.contains(z, Predicates::isVariable)) {
      return knowledge.signs(excess);
    }
    Set<Integer> signs = new HashSet<>(knowledge.signs(excess));
    signs.retainAll(ofRealQuotient(z));
    signs.retainAll(ofFactors(z));
    signs.retainAll(ofNorm(z));
    return signs;
  }

  /** |p| − |q| has the sign of (p − q)·(p + q), and facts can decide those two. */
  private Set<Integer> ofRealQuotient(IExpr z) {
    IExpr p = knowledge.call(S.Numerator, z);
    IExpr q = knowledge.call(S.Denominator, z);
    return Knowledge.ofProduct(
        knowledge.signs(knowledge.expand(Expressions.minus(p, q))),
        knowledge.signs(knowledge.expand(Expressions.plus(p, q))));
  }

  /** The sign of z·z̄ − 1, for a polynomial in real symbols with complex coefficients. */
  private Set<Integer> ofNorm(IExpr z) {
    IExpr withoutI =
        Expressions.rewrite(z, part -> part.isComplex() ? Optional.of(F.C2) : Optional.empty());
    boolean isPolynomial =
        !Expressions.contains(z, part -> part.isAST() && !Predicates.isRingOperation(part));
    if (!isPolynomial || withoutI.equals(z) || !knowledge.isReal(withoutI)) {
      return Knowledge.ANY_SIGN;
    }
    IExpr conjugate = Expressions.withConjugateNumbers(z);
    return knowledge.signs(
        knowledge.expand(Expressions.plus(Expressions.times(z, conjugate), F.CN1)));
  }

  private Set<Integer> ofFactors(IExpr z) {
    if (z.isTimes()) {
      return Expressions.arguments(z).stream()
          .map(this::ofLogarithm)
          .reduce(Set.of(0), Knowledge::ofSum);
    }
    if (z.isPower() && knowledge.isPositive(z.base())) {
      List<IExpr> terms = Expressions.operands(knowledge.expand(z.exponent()), S.Plus);
      List<IExpr> notTurning =
          terms.stream().filter(t -> !knowledge.isReal(knowledge.call(S.Times, F.CI, t))).toList();
      if (notTurning.size() < terms.size()) {
        return ofLogarithm(knowledge.call(S.Power, z.base(), Expressions.plus(notTurning)));
      }
      Set<Integer> realPart = knowledge.signs(knowledge.call(S.Re, z.exponent()));
      if (!realPart.equals(Knowledge.ANY_SIGN)) {
        return Knowledge.ofProduct(realPart, ofLogarithm(z.base()));
      }
    }
    // An exponent whose sign is not known may be complex.
    Set<Integer> exponent = z.isPower() ? knowledge.signs(z.exponent()) : Knowledge.ANY_SIGN;
    return exponent.equals(Knowledge.ANY_SIGN)
        ? Knowledge.ANY_SIGN
        : Knowledge.ofProduct(exponent, ofLogarithm(z.base()));
  }

  /** The statement that |z| stands in this relation to 1, without a quotient or a power of e. */
  public IExpr compared(IExpr z, IExpr relation) {
    IExpr modulus = knowledge.call(S.Abs, z);
    if (modulus.isPower() && modulus.base().equals(S.E)) {
      return knowledge.call(relation, modulus.exponent(), F.C0);
    }
    return knowledge.call(
        relation, knowledge.call(S.Numerator, modulus), knowledge.call(S.Denominator, modulus));
  }
}
