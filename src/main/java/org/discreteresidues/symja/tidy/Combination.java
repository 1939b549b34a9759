package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.work.Cancellation;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An expression as a linear combination. The coefficients are rational in symbols and radicals, and
 * have a normal form; what they multiply are products of function values.
 */
record Combination(Map<IExpr, IExpr> coefficients, Knowledge knowledge) {
  static Combination of(IExpr expr, Knowledge knowledge) {
    Map<IExpr, List<IExpr>> parts = new LinkedHashMap<>();
    for (IExpr product : multipliedOut(knowledge.evaluate(expr))) {
      Cancellation.poll();
      Partition<IExpr> factors =
          Partition.of(
              Expressions.operands(Signs.reduced(knowledge.evaluate(product), knowledge), S.Times)
                  .stream()
                  .flatMap(Combination::withoutConstantInExponent)
                  .toList(),
              Combination::isCoefficient);
      parts
          .computeIfAbsent(Expressions.times(factors.others()), key -> new ArrayList<>())
          .add(Expressions.times(factors.passing()));
    }
    Map<IExpr, IExpr> coefficients = new LinkedHashMap<>();
    parts.forEach(
        (value, terms) -> coefficients.put(value, normal(Expressions.plus(terms), knowledge)));
    coefficients.values().removeIf(Predicate.isEqual(F.C0));
    return new Combination(coefficients, knowledge);
  }

  /** The expression with like terms collected. */
  static IExpr collected(IExpr expr, Knowledge knowledge) {
    return of(expr, knowledge).written();
  }

  /** Symja merges x·x^n into x^(1 + n), which is a like term of x^n all the same. */
  private static Stream<IExpr> withoutConstantInExponent(IExpr factor) {
    if (!factor.isPower()
        || !factor.exponent().isPlus()
        || !factor.exponent().first().isInteger()
        || !isCoefficient(factor.base())) {
      return Stream.of(factor);
    }
    List<IExpr> terms = Expressions.arguments(factor.exponent());
    return Stream.of(
        Expressions.power(factor.base(), terms.get(0)),
        Expressions.power(factor.base(), Expressions.plus(terms.subList(1, terms.size()))));
  }

  IExpr written() {
    List<IExpr> terms = new ArrayList<>();
    coefficients.forEach((value, c) -> terms.add(Expressions.times(c, value)));
    return knowledge.evaluate(Expressions.plus(terms));
  }

  /** The shorter of a coefficient and its normal form, which is 0 if the coefficient is. */
  static IExpr normal(IExpr coefficient, Knowledge knowledge) {
    IExpr given = knowledge.evaluate(coefficient);
    if (!Expressions.contains(given, IExpr::isPlus)) {
      return given;
    }
    IExpr normal = canonical(given, knowledge);
    boolean isWorse =
        normal.leafCount() > given.leafCount() && !Expressions.contains(given, IExpr::isComplex);
    return isWorse ? given : normal;
  }

  /** The constant as its field writes it, with no radical in a denominator. */
  static IExpr canonical(IExpr constant, Knowledge knowledge) {
    IExpr given = knowledge.evaluate(constant);
    try {
      return knowledge.evaluate(InputField.normalForm(given, knowledge.engine()));
    } catch (DeclinedException e) {
      // A field past the limits leaves the constant right, if clumsy.
      return given;
    }
  }

  static boolean isCoefficient(IExpr expr) {
    if (expr.isPower()) {
      return expr.exponent().isRational() && isCoefficient(expr.base());
    }
    if (expr.isPlus() || expr.isTimes()) {
      return Expressions.arguments(expr).stream().allMatch(Combination::isCoefficient);
    }
    return expr.isExactNumber()
        || (expr.isSymbol() && Predicates.isVariable(expr))
        || List.<IExpr>of(S.Pi, S.E, S.GoldenRatio).contains(expr);
  }

  /** The summands, with each product multiplied out but for its coefficient. */
  private static List<IExpr> multipliedOut(IExpr expr) {
    if (isCoefficient(expr)) {
      return List.of(expr);
    }
    if (expr.isPlus()) {
      return Expressions.arguments(expr).stream().flatMap(t -> multipliedOut(t).stream()).toList();
    }
    List<IExpr> factors =
        Predicates.isNaturalPower(expr) && expr.base().isPlus()
            ? Collections.nCopies(expr.exponent().toIntDefault(), expr.base())
            : Expressions.operands(expr, S.Times);
    if (factors.size() == 1) {
      return factors;
    }
    List<IExpr> products = List.of(F.C1);
    for (IExpr factor : factors) {
      List<IExpr> summands = multipliedOut(factor);
      Limits.require(Limits.Measure.DEGREE, (double) products.size() * summands.size());
      products =
          products.stream()
              .flatMap(left -> summands.stream().map(right -> Expressions.times(left, right)))
              .toList();
    }
    return products;
  }
}
