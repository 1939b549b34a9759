package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The digits of a term in k at integers. */
record TermValues(IExpr term, ISymbol k, Knowledge knowledge, Precision precision) {
  /** Up to here the host's exact factorials and harmonic numbers are quicker than their digits. */
  private static final int EXACT_BITS = 9;

  /** Declines if there is no finite value. */
  Apcomplex at(BigInteger index) {
    return ifFinite(index).orElseThrow(() -> new NoTermException(index));
  }

  Optional<Apcomplex> ifFinite(BigInteger index) {
    IExpr given = Expressions.substitute(term, Map.of(k, F.ZZ(index)));
    boolean isLong = index.bitLength() > EXACT_BITS && Shape.of(given).isKnownConstant();
    // Only an exact evaluation shows that a value is 0.
    return (isLong ? digits(given) : Optional.<Apcomplex>empty())
        .or(() -> digits(knowledge.evaluate(given)));
  }

  TermValues of(IExpr other) {
    return new TermValues(other, k, knowledge, precision);
  }

  private Optional<Apcomplex> digits(IExpr constant) {
    if (!Shape.of(constant).isConstant() || Expressions.isUndefined(constant)) {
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
