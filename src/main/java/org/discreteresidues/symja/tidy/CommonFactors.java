package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Takes out of a sum what its terms have in common, where that shortens it. */
public final class CommonFactors {
  private CommonFactors() {}

  /** The evaluated form with the rational content outside, if the terms share their denominator. */
  public static IExpr withContentOutside(IExpr form, Knowledge knowledge) {
    if (!form.isPlus()) {
      return form;
    }
    List<Rational> numbers = numbers(form);
    IExpr content = Expressions.number(RationalField.Q.content(numbers));
    boolean oneDenominator = numbers.stream().map(Rational::denominator).distinct().count() == 1;
    return oneDenominator && !content.isOne()
        ? Forms.shorter(form, knowledge.call(S.Times, content, divided(form, content, knowledge)))
        : form;
  }

  static IExpr of(IExpr form, Knowledge knowledge) {
    if (form.isTimes()) {
      List<IExpr> factors = Expressions.arguments(form);
      List<IExpr> pulled = factors.stream().map(factor -> of(factor, knowledge)).toList();
      return Forms.shorter(
          knowledge.evaluate(Expressions.withArguments(form, factors, pulled)), form);
    }
    IExpr common = form.isPlus() ? common(Expressions.arguments(form)) : F.C1;
    if (common.isOne()) {
      return withContentOutside(inGroups(form, knowledge), knowledge);
    }
    IExpr content = Expressions.number(RationalField.Q.content(numbers(form)));
    UnaryOperator<IExpr> pulling =
        factor ->
            knowledge.call(S.Times, factor, inGroups(divided(form, factor, knowledge), knowledge));
    IExpr pulled =
        Forms.shorter(pulling.apply(Expressions.times(content, common)), pulling.apply(common));
    return Forms.shorter(pulled, form);
  }

  /** Some of the terms may share what the others lack: a denominator, or a function value. */
  private static IExpr inGroups(IExpr form, Knowledge knowledge) {
    IExpr byDenominator = grouped(form, CommonFactors::transcendentalDivisors, knowledge);
    return grouped(byDenominator, Combination::isCoefficient, knowledge);
  }

  private static <T> IExpr grouped(IExpr form, Function<IExpr, T> key, Knowledge knowledge) {
    Map<T, List<IExpr>> groups =
        Expressions.operands(form, S.Plus).stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    if (groups.size() < 2 || groups.values().stream().allMatch(group -> group.size() == 1)) {
      return form;
    }
    List<IExpr> pulled = new ArrayList<>();
    for (List<IExpr> group : groups.values()) {
      boolean shares = group.size() > 1 && !common(group).isOne();
      pulled.add(shares ? of(Expressions.plus(group), knowledge) : Expressions.plus(group));
    }
    return Forms.shorter(form, knowledge.evaluate(Expressions.plus(pulled)));
  }

  private static List<IExpr> transcendentalDivisors(IExpr term) {
    return Expressions.operands(term, S.Times).stream()
        .filter(f -> f.isPower() && f.exponent().isNegative() && !Combination.isCoefficient(f))
        .toList();
  }

  /** 1/(1 − x) for −1/(−1 + x). */
  static IExpr withSignInside(IExpr form, Knowledge knowledge) {
    if (!form.isTimes() || !form.first().isRational() || !form.first().isNegative()) {
      return form;
    }
    List<IExpr> factors = Expressions.arguments(form);
    for (int i = 1; i < factors.size(); i++) {
      IExpr factor = factors.get(i);
      boolean isOdd = factor.isPower() && factor.exponent() instanceof IInteger e && !e.isEven();
      IExpr sum = isOdd ? factor.base() : factor;
      if (sum.isPlus() && sum.first().isRational() && sum.first().isNegative()) {
        IExpr negated = knowledge.evaluate(Expressions.times(F.CN1, sum));
        factors.set(i, isOdd ? Expressions.power(negated, factor.exponent()) : negated);
        factors.set(0, form.first().negate());
        return knowledge.evaluate(Expressions.times(factors));
      }
    }
    return form;
  }

  /** x^n·(x^−n − 1) is 1 − x^n. */
  static IExpr withPowersMerged(IExpr form, Knowledge knowledge) {
    List<IExpr> factors = Expressions.operands(form, S.Times);
    List<IExpr> powers = factors.stream().filter(CommonFactors::isExponential).toList();
    List<IExpr> sums =
        factors.stream()
            .filter(sum -> sum.isPlus() && Expressions.contains(sum, CommonFactors::isExponential))
            .toList();
    if (powers.isEmpty() || sums.size() != 1) {
      return form;
    }
    List<IExpr> others = new ArrayList<>(factors);
    others.removeAll(powers);
    others.removeAll(sums);
    IExpr power = Expressions.times(powers);
    others.add(
        Expressions.plus(
            Expressions.arguments(sums.get(0)).stream()
                .map(term -> Expressions.times(power, term))
                .toList()));
    return Forms.shorter(form, knowledge.evaluate(Expressions.times(others)));
  }

  private static boolean isExponential(IExpr factor) {
    return factor.isPower() && !factor.exponent().isNumber();
  }

  private static List<Rational> numbers(IExpr sum) {
    return Expressions.arguments(sum).stream()
        .map(term -> Expressions.operands(term, S.Times).get(0))
        .map(first -> Expressions.rational(first).orElse(Rational.ONE))
        .toList();
  }

  private static IExpr divided(IExpr sum, IExpr factor, Knowledge knowledge) {
    IExpr inverse = knowledge.evaluate(Expressions.power(factor, -1));
    List<IExpr> terms =
        Expressions.arguments(sum).stream().map(term -> Expressions.times(term, inverse)).toList();
    return knowledge.evaluate(Expressions.plus(terms));
  }

  /** The powers that all the terms have, each with the exponent that is nearest to 0. */
  private static IExpr common(List<IExpr> terms) {
    Map<IExpr, Rational> common = exponents(terms.get(0));
    for (IExpr term : terms) {
      Map<IExpr, Rational> own = exponents(term);
      common.replaceAll((base, e) -> nearerToZero(e, own.getOrDefault(base, Rational.ZERO)));
      common.values().removeIf(e -> e.signum() == 0);
    }
    List<IExpr> factors = new ArrayList<>();
    common.forEach((base, e) -> factors.add(Expressions.power(base, Expressions.number(e))));
    return Expressions.times(factors);
  }

  private static Rational nearerToZero(Rational a, Rational b) {
    if (a.signum() != b.signum()) {
      return Rational.ZERO;
    }
    return (a.compareTo(b) < 0) == (a.signum() > 0) ? a : b;
  }

  private static Map<IExpr, Rational> exponents(IExpr term) {
    Map<IExpr, Rational> exponents = new LinkedHashMap<>();
    for (IExpr factor : Expressions.operands(term, S.Times)) {
      if (factor.isPower() && factor.exponent().isRational()) {
        exponents.put(factor.base(), Expressions.rational(factor.exponent()).orElseThrow());
      } else if (!factor.isNumber()) {
        exponents.put(factor, Rational.ONE);
      }
    }
    return exponents;
  }
}
