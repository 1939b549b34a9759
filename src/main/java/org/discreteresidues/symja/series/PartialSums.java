package org.discreteresidues.symja.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The sums of a term in k from 0 on, at one working precision. */
final class PartialSums {
  /** Up to here the host's exact factorials and harmonic numbers are quicker than their digits. */
  private static final int EXACT = 900;

  private final IExpr term;
  private final ISymbol k;
  private final Knowledge knowledge;
  private final Precision precision;
  private final List<Apcomplex> sums = new ArrayList<>(List.of(Apcomplex.ZERO));

  PartialSums(IExpr term, ISymbol k, Knowledge knowledge, int digits) {
    this.term = term;
    this.k = k;
    this.knowledge = knowledge;
    precision = new Precision(digits);
  }

  /** That of so many terms. */
  Apcomplex of(int count) {
    while (sums.size() <= count) {
      int index = sums.size() - 1;
      IExpr given = Expressions.substitute(term, Map.of(k, F.ZZ(index)));
      IExpr value =
          index <= EXACT || !Shape.of(given).isKnownConstant() ? knowledge.evaluate(given) : given;
      sums.add(precision.add(sums.get(index), digits(value)));
    }
    return sums.get(count);
  }

  Apcomplex times(Apcomplex a, Apcomplex b) {
    return precision.multiply(a, b);
  }

  /** Declines if the constant has none. */
  Apcomplex digits(IExpr constant) {
    Optional<Apcomplex> value =
        Expressions.rational(constant)
            .map(precision::of)
            .or(
                () ->
                    Optional.of(constant)
                        .filter(c -> Shape.of(c).isConstant() && !Expressions.isUndefined(c))
                        .flatMap(c -> Enclosure.of(c, precision.digits(), knowledge.engine()))
                        .map(ball -> ball.toApcomplex(precision.digits())));
    return value.orElseThrow(
        () ->
            DeclinedException.argument(
                "The term " + Messages.quote(constant) + " is no finite number."));
  }
}
