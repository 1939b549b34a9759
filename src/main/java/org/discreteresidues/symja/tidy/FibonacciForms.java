package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Undoes Binet's formula: φ^e is F(e + 1) + F(e)/φ for an integer e. */
public record FibonacciForms(Knowledge knowledge) {
  /** The indices tried are e + s and e + s + 1, for s from −1 up to this. */
  private static final int MAX_SHIFT = 4;

  /** low·f(index) + high·f(index + 1). */
  private record Pair(IExpr head, IExpr index, IExpr low, IExpr high) {
    IExpr written() {
      return Expressions.plus(
          Expressions.times(low, Expressions.call(head, index)),
          Expressions.times(high, Expressions.call(head, Expressions.plus(index, F.C1))));
    }
  }

  /** The form in Fibonacci or LucasL numbers, whichever is shorter. */
  public IExpr of(IExpr form) {
    if (Expressions.contains(form, Known::isPolylogarithm)) {
      return form;
    }
    // For each number F(e) or F(e + 1) that is brought in, its e.
    Map<IExpr, IExpr> indices = new LinkedHashMap<>();
    IExpr spelled =
        Expressions.rewrite(
            Combination.collected(form, knowledge), part -> inNumbers(part, indices));
    IExpr signed =
        Signs.reduced(
            Combination.collected(spelled, knowledge), FibonacciForms::isIndex, knowledge);
    Map<IExpr, IExpr> coefficients = Combination.of(signed, knowledge).coefficients();
    Map<IExpr, Pair> pairs = new LinkedHashMap<>();
    List<IExpr> terms = new ArrayList<>();
    coefficients.forEach(
        (value, c) -> {
          Optional<IExpr> number =
              Expressions.operands(value, S.Times).stream()
                  .filter(indices::containsKey)
                  .findFirst();
          number.ifPresentOrElse(
              f -> add(pairs, f, Objects.requireNonNull(indices.get(f)), value, c),
              () -> terms.add(Expressions.times(c, value)));
        });
    pairs.forEach((key, pair) -> terms.add(Expressions.times(key.first(), shortest(pair))));
    return withRootOfFive(knowledge.evaluate(Expressions.plus(terms)));
  }

  /** For a φ that is left in a series. */
  private IExpr withRootOfFive(IExpr form) {
    IExpr golden =
        Expressions.times(F.C1D2, Expressions.plus(F.C1, Expressions.power(F.C5, F.C1D2)));
    IExpr spelled = Expressions.substitute(form, Map.of(S.GoldenRatio, golden));
    return spelled.equals(form)
        ? form
        : Forms.shorter(
            form, Logarithms.joined(Combination.collected(spelled, knowledge), knowledge));
  }

  /** The symbols in the index of a Fibonacci number are taken for integers. */
  public static boolean isIndex(IExpr expr) {
    if (Predicates.isRingOperation(expr)) {
      return Expressions.arguments(expr).stream().allMatch(FibonacciForms::isIndex);
    }
    return expr.isInteger() || Predicates.isVariable(expr) || expr.isAST(S.Floor);
  }

  private Optional<IExpr> inNumbers(IExpr part, Map<IExpr, IExpr> indices) {
    if (!part.isPower() || part.exponent().isNumber() || !isIndex(part.exponent())) {
      return Optional.empty();
    }
    // Symja merges (−1)^n·φ^n into (−φ)^n.
    IExpr others = F.C1;
    IExpr multiple = F.C0;
    for (IExpr factor : Expressions.operands(part.base(), S.Times)) {
      boolean isRaised = factor.isPower() && factor.exponent().isInteger();
      if ((isRaised ? factor.base() : factor).equals(S.GoldenRatio)) {
        multiple = isRaised ? factor.exponent() : F.C1;
      } else {
        others = Expressions.times(others, factor);
      }
    }
    if (multiple.isZero()) {
      return Optional.empty();
    }
    IExpr exponent = knowledge.expand(Expressions.times(multiple, part.exponent()));
    return Optional.of(
        Expressions.times(Expressions.power(others, part.exponent()), power(exponent, indices)));
  }

  private IExpr power(IExpr exponent, Map<IExpr, IExpr> indices) {
    IExpr first = Expressions.operands(exponent, S.Plus).get(0);
    IExpr constant = first.isInteger() ? first : F.C0;
    IExpr rest = knowledge.evaluate(Expressions.minus(exponent, constant));
    boolean negative = Angle.looksNegative(rest);
    IExpr e = negative ? knowledge.expand(Expressions.times(F.CN1, rest)) : rest;
    IExpr low = knowledge.call(S.Fibonacci, e);
    IExpr high = knowledge.call(S.Fibonacci, Expressions.plus(e, F.C1));
    indices.put(low, e);
    indices.put(high, e);
    // φ^−e is (−1)^e·ψ^e, and the conjugate ψ has 1/ψ = −φ.
    IExpr inverse =
        negative ? Expressions.times(F.CN1, S.GoldenRatio) : Expressions.power(S.GoldenRatio, -1);
    return Expressions.times(
        Expressions.power(S.GoldenRatio, constant),
        negative ? Expressions.power(F.CN1, e) : F.C1,
        Expressions.plus(high, Expressions.times(inverse, low)));
  }

  /** Adds c·value to the pair of its other factors and its index. */
  private void add(Map<IExpr, Pair> pairs, IExpr number, IExpr index, IExpr value, IExpr c) {
    IExpr others = knowledge.call(S.Times, value, Expressions.power(number, -1));
    boolean isLow = number.first().equals(index);
    pairs.merge(
        Expressions.list(others, index),
        new Pair(S.Fibonacci, index, isLow ? c : F.C0, isLow ? F.C0 : c),
        (p, q) -> new Pair(p.head, index, plus(p.low, q.low), plus(p.high, q.high)));
  }

  private IExpr shortest(Pair given) {
    // F(e + 1) = F(e) + F(e − 1).
    Pair fibonacci =
        new Pair(
            S.Fibonacci,
            Expressions.plus(given.index, F.CN1),
            given.high,
            plus(given.low, given.high));
    IExpr best = knowledge.evaluate(given.written());
    for (Pair first : List.of(fibonacci, inLucasNumbers(fibonacci))) {
      Pair pair = first;
      for (int s = -1; s <= MAX_SHIFT; s++) {
        best = Forms.shorter(best, knowledge.evaluate(pair.written()));
        IExpr next = Expressions.plus(pair.index, F.C1);
        pair = new Pair(pair.head, next, plus(pair.high, times(-1, pair.low)), pair.low);
      }
    }
    return best;
  }

  /** 5·F(e) = 2·L(e + 1) − L(e), and 5·F(e + 1) = L(e + 1) + 2·L(e). */
  private Pair inLucasNumbers(Pair p) {
    UnaryOperator<IExpr> fifth = c -> knowledge.call(S.Times, F.QQ(1, 5), c);
    return new Pair(
        S.LucasL,
        p.index,
        fifth.apply(plus(times(2, p.high), times(-1, p.low))),
        fifth.apply(plus(times(2, p.low), p.high)));
  }

  private IExpr plus(IExpr a, IExpr b) {
    return Combination.normal(Expressions.plus(a, b), knowledge);
  }

  private static IExpr times(int n, IExpr c) {
    return Expressions.times(F.ZZ(n), c);
  }
}
