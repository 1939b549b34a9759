package org.discreteresidues.symja.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes a limit as a person would. The expansions leave √(2π) and Gamma values lying about. */
final class Polish {
  /** The reflection formula brings a factor for each step between its two arguments. */
  private static final int MAX_STEPS = 12;

  private Polish() {}

  /** The shortest of some spellings of the constant. */
  static IExpr of(IExpr constant, EvalEngine engine) {
    IExpr reflected =
        engine.evaluate(Expressions.rewrite(constant, part -> reflected(part, engine)));
    IExpr merged = engine.evaluate(Expressions.rewrite(reflected, Polish::withPowersMerged));
    return Stream.of(NormalForms.of(merged, engine), NormalForms.collected(merged, engine), merged)
        .min(Comparator.comparingLong(IExpr::leafCount))
        .orElseThrow();
  }

  /** The host does not see that Sqrt[2 Pi]/Sqrt[2 Pi^2] is a power of Pi. */
  private static Optional<IExpr> withPowersMerged(IExpr product) {
    if (!product.isTimes()) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> exponents = new LinkedHashMap<>();
    List<IExpr> factors = new ArrayList<>();
    for (IExpr factor : Expressions.arguments(product)) {
      if (isPositiveMonomial(factor)) {
        addPowers(factor, F.C1, exponents);
      } else {
        factors.add(factor);
      }
    }
    exponents.forEach((base, exponent) -> factors.add(Expressions.power(base, exponent)));
    return Optional.of(Expressions.times(factors));
  }

  private static boolean isPositiveMonomial(IExpr expr) {
    if (expr.isTimes()) {
      return Expressions.arguments(expr).stream().allMatch(Polish::isPositiveMonomial);
    }
    return expr.isPower()
        ? expr.exponent().isRational() && isPositiveMonomial(expr.base())
        : expr.equals(S.Pi) || expr.equals(S.E) || (expr.isRational() && expr.isPositive());
  }

  private static void addPowers(IExpr monomial, IExpr exponent, Map<IExpr, IExpr> exponents) {
    if (monomial.isTimes()) {
      Expressions.arguments(monomial).forEach(factor -> addPowers(factor, exponent, exponents));
    } else if (monomial.isPower()) {
      addPowers(monomial.base(), Expressions.times(exponent, monomial.exponent()), exponents);
    } else {
      exponents.merge(monomial, exponent, (a, b) -> Expressions.plus(a, b));
    }
  }

  /** sin(πz) without the whole and half turns in z, so that Sinh and Cosh can show. */
  private static IExpr sineOfPiTimes(IExpr z) {
    Rational shift = Expressions.realConstantTerm(z);
    boolean half = shift.denominator().equals(BigInteger.TWO);
    IExpr rest =
        Expressions.minus(z, Expressions.number(half ? shift : Rational.of(shift.floor())));
    return Expressions.times(
        shift.floor().testBit(0) ? F.CN1 : F.C1,
        Expressions.call(half ? S.Cos : S.Sin, Expressions.times(S.Pi, rest)));
  }

  /** Γ(z)·Γ(m − z) = (1 − z)_(m−1)·π/sin(πz), for two factors of a product with one exponent. */
  private static Optional<IExpr> reflected(IExpr product, EvalEngine engine) {
    List<IExpr> factors = product.isTimes() ? Expressions.arguments(product) : List.of();
    for (int i = 0; i < factors.size(); i++) {
      for (int j = 0; j < i; j++) {
        Optional<IExpr> joined = joined(factors.get(i), factors.get(j), engine);
        if (joined.isPresent()) {
          factors.set(j, joined.get());
          factors.remove(i);
          IExpr shorter = engine.evaluate(Expressions.times(factors));
          return reflected(shorter, engine).or(() -> Optional.of(shorter));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<IExpr> joined(IExpr a, IExpr b, EvalEngine engine) {
    if (a.isPower()
        && b.isPower()
        && a.exponent().isInteger()
        && a.exponent().equals(b.exponent())) {
      return joined(a.base(), b.base(), engine).map(base -> Expressions.power(base, a.exponent()));
    }
    if (!a.isAST(S.Gamma, 2) || !b.isAST(S.Gamma, 2)) {
      return Optional.empty();
    }
    IExpr z = a.first();
    IExpr m = engine.evaluate(Expressions.call(S.Expand, Expressions.plus(z, b.first())));
    if (!m.isInteger() || Math.abs(m.evalf()) > MAX_STEPS || z.isInteger()) {
      return Optional.empty();
    }
    IExpr steps =
        Expressions.call(S.Pochhammer, Expressions.minus(F.C1, z), Expressions.plus(m, F.CN1));
    IExpr sine = sineOfPiTimes(z);
    return Optional.of(Expressions.times(steps, S.Pi, Expressions.power(sine, -1)));
  }
}
