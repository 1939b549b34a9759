package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.RationalSeries;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Takes root sums over ℚ back to the series that they came from, whose digits need no roots. */
final class RootSumSeries {
  private static final int MAX_ORDER = 20;

  private RootSumSeries() {}

  /**
   * The product whose logarithm this is, if it is a combination of the sums of log Γ(a − α) over
   * the roots of some polynomials. Each of those divides the factor, as often as its sum occurs.
   */
  static Optional<RationalSeries> ofLogGammas(IExpr exponent, EvalEngine engine) {
    if (!exponent.isPlus() || !Expressions.contains(exponent, RootSum::isCall)) {
      return Optional.empty();
    }
    Polynomial<Rational> above = RationalField.Q.polynomial(1);
    Polynomial<Rational> below = above;
    Set<IExpr> starts = new HashSet<>();
    for (IExpr summand : Expressions.arguments(exponent)) {
      boolean isMultiple = summand.isAST(S.Times, 3) && summand.first().isInteger();
      double count = isMultiple ? summand.first().evalf() : 1;
      Optional<RootSum> sum =
          RootSum.of(isMultiple ? summand.second() : summand)
              .filter(
                  s ->
                      s.body().isAST(S.LogGamma, 2)
                          && s.isOverQ(s.polynomial())
                          && Math.abs(count) <= MAX_ORDER);
      if (sum.isEmpty()) {
        return Optional.empty();
      }
      starts.add(start(sum.get().body(), sum.get(), engine));
      Polynomial<Rational> p = overQ(sum.get().polynomial(), sum.get().root(), engine).monic();
      above = count < 0 ? above.multiply(p.pow((int) -count)) : above;
      below = count > 0 ? below.multiply(p.pow((int) count)) : below;
    }
    return starts.size() == 1 && starts.iterator().next() instanceof IInteger a
        ? Optional.of(series(above, below, a)).filter(RationalSeries::hasProduct)
        : Optional.empty();
  }

  /**
   * Series whose sums add up to it; empty unless the body is linear in PolyGamma. With R = r·p′ mod
   * p, the sum of r(α)·ψ^(m)(a − α) is that of −(R/p)^(m)(k) from a on.
   */
  static Optional<List<RationalSeries>> ofPolyGammas(RootSum sum, EvalEngine engine) {
    List<RationalSeries> all = new ArrayList<>();
    for (IExpr summand : Expressions.operands(sum.body(), S.Plus)) {
      Partition<IExpr> factors =
          Partition.of(
              Expressions.operands(summand, S.Times), factor -> factor.isAST(S.PolyGamma, 3));
      List<IExpr> calls = factors.passing();
      IExpr weight = Expressions.times(factors.others());
      Optional<RationalSeries> series =
          calls.size() == 1 ? of(calls.get(0), weight, sum, engine) : Optional.empty();
      if (series.isEmpty()) {
        return Optional.empty();
      }
      all.add(series.get());
    }
    return Optional.of(all);
  }

  private static Optional<RationalSeries> of(
      IExpr call, IExpr weight, RootSum sum, EvalEngine engine) {
    IExpr start = start(call, sum, engine);
    int order = call.first().toIntDefault();
    if (!(start instanceof IInteger a)
        || order < 0
        || order > MAX_ORDER
        || !sum.isOverQ(weight)
        || !sum.isOverQ(sum.polynomial())) {
      return Optional.empty();
    }
    Polynomial<Rational> p = overQ(sum.polynomial(), sum.root(), engine);
    Polynomial<Rational> r = overQ(weight, sum.root(), engine);
    if (p.isConstant()) {
      return Optional.empty();
    }
    Polynomial<Rational> above = r.multiply(p.derivative()).remainder(p).negate();
    for (int power = 1; power <= order; power++) {
      above =
          above
              .derivative()
              .multiply(p)
              .subtract(above.multiply(p.derivative()).scale(Rational.of(power)));
    }
    return Optional.of(series(above, p.pow(order + 1), a)).filter(RationalSeries::isNear);
  }

  /** The a of a last argument a − α. */
  private static IExpr start(IExpr call, RootSum sum, EvalEngine engine) {
    return engine.evaluate(Expressions.plus(call.last(), sum.root()));
  }

  private static RationalSeries series(
      Polynomial<Rational> above, Polynomial<Rational> below, IInteger start) {
    RationalPolynomial p = RationalPolynomial.of(above);
    RationalPolynomial q = RationalPolynomial.of(below);
    return new RationalSeries(
        p.numerator().times(q.denominator()),
        q.numerator().times(p.denominator()),
        start.toBigNumerator());
  }

  private static Polynomial<Rational> overQ(IExpr polynomial, ISymbol x, EvalEngine engine) {
    return RationalField.descend(
            InputField.of(List.of(polynomial), x, engine).reader().polynomial(polynomial))
        .orElseThrow();
  }
}
