package org.discreteresidues.symja.companions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.series.Extrapolation;
import org.discreteresidues.symja.series.NoTermException;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.sums.IterationHook;
import org.discreteresidues.symja.sums.SeriesDigits;
import org.discreteresidues.symja.sums.SymbolicTerms;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The digits of a sum or product that is too long to add up: by a closed form, or by extrapolation.
 */
record LongRun(Operation operation, Boundary boundary) {
  /** The digits that the logarithm of a product is expected to have before the point. */
  private static final int LOG_DIGITS = 4;

  /** An exact constant that has the digits. */
  IExpr over(IExpr body, ISymbol variable, Run run, int digits, Knowledge knowledge) {
    EvalEngine engine = knowledge.engine();
    ISymbol j = F.Dummy(variable.getSymbolName());
    IExpr term = SymbolicTerms.of(body, variable, run.at(j), engine);
    if (Expressions.contains(term, part -> part.isAST(S.Sum) || part.isAST(S.Product))) {
      throw DeclinedException.undecided(
          "The inner range has no closed form, which a long outer one needs.");
    }
    Optional<IExpr> unknown =
        Expressions.parts(term, part -> Predicates.isVariable(part) && !part.equals(j)).stream()
            .findFirst();
    if (unknown.isPresent()) {
      IExpr named = unknown.get().isAST() ? unknown.get().head() : unknown.get();
      throw DeclinedException.argument(Messages.quote(named) + " has no numeric value.");
    }
    Optional<IExpr> closed = closed(term, j, run, digits, knowledge);
    if (closed.isPresent()) {
      return closed.get();
    }
    try {
      return extrapolated(term, j, run, digits, knowledge);
    } catch (NoTermException e) {
      IExpr index = F.ZZ(e.index());
      if (knowledge.evaluate(Expressions.substitute(term, Map.of(j, index))).isZero()) {
        // It was the logarithm of a factor that had no value.
        return F.C0;
      }
      throw DeclinedException.argument(
          "The term is no finite number at "
              + Messages.quote(variable)
              + " = "
              + Messages.quote(knowledge.evaluate(run.at(index)))
              + ".");
    }
  }

  private IExpr extrapolated(IExpr term, ISymbol j, Run run, int digits, Knowledge knowledge) {
    boolean isSum = operation == Operation.SUM;
    IExpr summand = isSum ? term : Expressions.call(S.Log, term);
    Region region = new Region(j, knowledge);
    Optional<BigInteger> count =
        isSum ? run.count().or(() -> countUpToEnd(term, region)) : run.count();
    if (count.isEmpty() && region.of(summand).filter(IExpr::isFalse).isPresent()) {
      throw DeclinedException.undecided(
          "The " + (isSum ? "sum" : "product") + " does not converge.");
    }
    Extrapolation sum = new Extrapolation(summand, j, count, knowledge);
    if (isSum) {
      return exact(sum.sum(digits), digits);
    }
    // The digits of a product are those of its logarithm after the point.
    Apcomplex log = sum.sum(digits + LOG_DIGITS);
    long whole = Precision.isZero(log) ? 0 : log.scale();
    log = whole > LOG_DIGITS ? sum.sum(digits + Math.toIntExact(whole)) : log;
    Apcomplex phase =
        ApcomplexMath.exp(
            new Apcomplex(Apfloat.ZERO, log.imag())
                .precision(digits + 2L * LOG_DIGITS + Math.max(0, whole)));
    return Expressions.times(exact(phase, digits), Expressions.power(S.E, exact(log.real())));
  }

  /** The number of terms from j = 0 on, if all later ones are 0. */
  private static Optional<BigInteger> countUpToEnd(IExpr term, Region region) {
    return region.end(term).map(last -> last.add(BigInteger.ONE).max(BigInteger.ZERO));
  }

  /** Not evaluated, if it is over a long range. */
  private Optional<IExpr> closed(IExpr term, ISymbol j, Run run, int digits, Knowledge knowledge) {
    EvalEngine engine = knowledge.engine();
    IExpr last =
        run.count().<IExpr>map(count -> F.ZZ(count.subtract(BigInteger.ONE))).orElse(F.CInfinity);
    IAST call = Expressions.call(operation.symbol(), term, Expressions.list(j, F.C0, last));
    Optional<Ball> series = SeriesDigits.of(call, digits + 2, engine, boundary);
    if (series.isPresent()) {
      return Optional.of(exact(series.get().toApcomplex(digits + 2), digits));
    }
    Optional<IExpr> form =
        run.count().isPresent()
            ? IterationHook.constantForm(call, engine, boundary)
            : Optional.of(knowledge.evaluate(call));
    return form.filter(
        value ->
            value.isDirectedInfinity() || value.isZero() || knowledge.value(value).isPresent());
  }

  /** Without an imaginary part that is below the digits. */
  static IExpr exact(Apcomplex z, int digits) {
    IExpr real = exact(z.real());
    return Precision.isNegligible(z.imag(), z.real(), digits)
        ? real
        : Expressions.plus(real, Expressions.times(F.CI, exact(z.imag())));
  }

  private static IExpr exact(Apfloat x) {
    BigDecimal decimal = new BigDecimal(x.toString());
    return Expressions.number(
        Rational.of(decimal.unscaledValue()).multiply(Rational.of(10).pow(-decimal.scale())));
  }
}
