package org.discreteresidues.symja.hyper;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Linear;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Puts into a form, for the n of an axis, what that stands for. */
record OwnSymbols(Axis axis, Knowledge knowledge) {
  /** Evaluated, but for the long numbers that a numeric bound makes. */
  IExpr of(IExpr form) {
    return knowledge.evaluate(Expressions.rewrite(form, this::respelled));
  }

  private Optional<IExpr> respelled(IExpr part) {
    ISymbol n = axis.n();
    if (!Expressions.contains(part, Predicate.isEqual(n))) {
      return Optional.of(part);
    }
    if (Linear.of(part, n, knowledge).filter(line -> line.slope().isRational()).isPresent()) {
      return Optional.of(
          knowledge.expand(
              Expressions.substitute(
                  part, Map.of(n, knowledge.quantities().evaluated(axis.value())))));
    }
    if (axis.value().isConstant() && (part.isPower() || HyperReader.isOfGammaFamily(part))) {
      return Optional.of(
          LongNumbers.call(
              part.head(), Expressions.arguments(part).stream().map(this::of).toList()));
    }
    return part.isPower() && part.base().isRational() && part.base().isPositive()
        ? ofRoot(part)
        : Optional.empty();
  }

  /** On the class of even n, 4^j is 2^n. */
  private Optional<IExpr> ofRoot(IExpr power) {
    IExpr period =
        F.ZZ(
            axis.value().coefficients().values().stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, Integers::lcm));
    return Optional.of(knowledge.call(S.Power, power.base(), Expressions.power(period, -1)))
        .filter(IExpr::isRational)
        .map(
            root ->
                Expressions.power(
                    root, knowledge.expand(Expressions.times(period, of(power.exponent())))));
  }
}
