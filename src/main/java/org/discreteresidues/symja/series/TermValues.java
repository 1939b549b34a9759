package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The digits of a term in k at integers. */
record TermValues(IExpr term, ISymbol k, Knowledge knowledge, Precision precision) {
  /**
   * Up to so many bits, the host's exact factorials and harmonic numbers are quicker than their
   * digits.
   */
  private static final int EXACT_FACTORIAL = 13;

  private static final int EXACT_HARMONIC = 9;

  /** Throws {@link NoTermException} if there is no finite value. */
  Apcomplex at(BigInteger index) {
    return ifFinite(index).orElseThrow(() -> new NoTermException(index));
  }

  Optional<Apcomplex> ifFinite(BigInteger index) {
    IExpr given = Expressions.substitute(term, Map.of(k, F.ZZ(index)));
    IExpr quick =
        Expressions.rewrite(
            given,
            part ->
                isQuickInHost(part, index)
                    ? Optional.of(knowledge.evaluate(part))
                    : Optional.empty());
    // Only an exact evaluation shows that a value is 0, or takes a case.
    return Optional.of(quick)
        .filter(value -> Shape.of(value).isKnownConstant())
        .flatMap(this::digits)
        .or(() -> digits(knowledge.evaluate(given)));
  }

  private static boolean isQuickInHost(IExpr part, BigInteger index) {
    if (part.isAST(S.Factorial)) {
      return index.bitLength() <= EXACT_FACTORIAL;
    }
    return Known.isSpecial(part) && index.bitLength() <= EXACT_HARMONIC;
  }

  TermValues of(IExpr other) {
    return new TermValues(other, k, knowledge, precision);
  }

  private Optional<Apcomplex> digits(IExpr constant) {
    if (!Shape.of(constant).isConstant() || Predicates.isUndefined(constant)) {
      return Optional.empty();
    }
    return Expressions.rational(constant)
        .map(precision::of)
        .or(
            () ->
                Enclosure.of(constant, precision.digits(), knowledge.engine())
                    .map(ball -> ball.toApcomplex(precision.digits())));
  }
}
