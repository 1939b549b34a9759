package org.discreteresidues.symja.knowledge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * What can be told of an expression's value, from its digits or from the facts.
 *
 * @param reals the parameters that are assumed to be real
 */
public record Knowledge(Quantities quantities, Facts facts, Set<IExpr> reals) {
  /** The signs of a value of which nothing is known, not even that it is real. */
  public static final Set<Integer> ANY_SIGN = Set.of(-1, 0, 1);

  private static final int DIGITS = 15;

  public EvalEngine engine() {
    return quantities.engine();
  }

  public IExpr evaluate(IExpr expr) {
    return Engines.quietly(engine(), () -> engine().evaluate(expr));
  }

  public IExpr call(IExpr head, IExpr... arguments) {
    return evaluate(Expressions.call(head, arguments));
  }

  public IExpr expand(IExpr expr) {
    return call(S.Expand, expr);
  }

  /** Whether it is an integer whatever is put in. The start of a range is not sure to be one. */
  public boolean isInteger(IExpr expr) {
    return Condition.isInteger(quantities.read(expr, facts)).truth().orElse(false);
  }

  /** Whether it is known to be real, even if its sign is not known. */
  public boolean isReal(IExpr expr) {
    if (Predicates.isFieldOperation(expr)
        && Expressions.arguments(expr).stream().allMatch(this::isReal)) {
      return true;
    }
    return reals.contains(expr) || quantities.isBound(expr) || !signs(expr).equals(ANY_SIGN);
  }

  public boolean isPositive(IExpr expr) {
    return signs(expr).equals(Set.of(1));
  }

  public boolean isNegative(IExpr expr) {
    return signs(expr).equals(Set.of(-1));
  }

  public boolean isNonnegative(IExpr expr) {
    return !signs(expr).contains(-1);
  }

  /** The signs that an evaluated expression may have. Fewer than all three say that it is real. */
  public Set<Integer> signs(IExpr expr) {
    if (expr.isRational()) {
      return Set.of(Expressions.rational(expr).orElseThrow().signum());
    }
    if (!Expressions.contains(expr, Predicates::isVariable)) {
      return value(expr)
          .filter(z -> z.imaginarySign() == 0)
          .map(z -> Set.of(z.realSign()))
          .orElse(ANY_SIGN);
    }
    Set<Integer> signs = new HashSet<>(byShape(expr));
    signs.retainAll(byFacts(expr));
    return signs.isEmpty() ? ANY_SIGN : signs;
  }

  /** The value of a constant. One that vanishes to 200 digits counts as 0. */
  public Optional<Ball> value(IExpr constant) {
    return Shape.of(constant).isConstant()
        ? Enclosure.of(constant, DIGITS, engine())
        : Optional.empty();
  }

  /** Whether the expression vanishes with generic numbers for its symbols. */
  public boolean seemsToBeZero(IExpr expr) {
    Map<IExpr, IExpr> point = new HashMap<>();
    for (IExpr symbol : Expressions.parts(expr, Predicates::isVariable)) {
      // Over unlike denominators, so that no small linear relation holds among them.
      long i = point.size();
      point.put(symbol, F.QQ(1_000_003 + 317_077 * i, 777_781 + 10_006 * i * i));
    }
    return !Expressions.contains(expr, part -> part.isAST(S.Floor))
        && value(Expressions.substitute(expr, point)).filter(Ball::isExactlyZero).isPresent();
  }

  private Set<Integer> byFacts(IExpr expr) {
    if (facts.equals(Facts.NONE)) {
      return ANY_SIGN;
    }
    Quantity e = quantities.read(expr, facts);
    Quantity pi = quantities.read(S.Pi, facts);
    Facts known =
        facts
            .and(Condition.less(Quantity.of(Rational.of(333, 106)), pi))
            .and(Condition.less(pi, Quantity.of(Rational.of(355, 113))));
    Map<Integer, Condition> cases =
        Map.of(
            -1, Condition.less(e, Quantity.ZERO),
            0, Condition.equal(e, Quantity.ZERO),
            1, Condition.less(Quantity.ZERO, e));
    Set<Integer> signs =
        ANY_SIGN.stream()
            .filter(sign -> known.allows(Objects.requireNonNull(cases.get(sign))))
            .collect(Collectors.toSet());
    // To be unequal to 0 is not to be real.
    return signs.containsAll(Set.of(-1, 1)) ? ANY_SIGN : signs;
  }

  private Set<Integer> byShape(IExpr expr) {
    Stream<Set<Integer>> operands = Expressions.arguments(expr).stream().map(this::signs);
    if (expr.isPlus()) {
      return operands.reduce(Set.of(0), Knowledge::ofSum);
    }
    if (expr.isTimes()) {
      return operands.reduce(Set.of(1), Knowledge::ofProduct);
    }
    if (expr.isPower() && expr.exponent() instanceof IInteger n) {
      Set<Integer> base = signs(expr.base());
      if (!n.isEven()) {
        return base;
      }
      boolean real =
          !base.equals(ANY_SIGN) || quantities.isBound(expr.base()) || reals.contains(expr.base());
      return !real ? ANY_SIGN : base.contains(0) ? Set.of(0, 1) : Set.of(1);
    }
    return expr.isAST(S.Abs, 2) ? Set.of(0, 1) : ANY_SIGN;
  }

  /** The signs of a sum of two values with these signs. */
  public static Set<Integer> ofSum(Set<Integer> a, Set<Integer> b) {
    boolean opposed = (a.contains(1) && b.contains(-1)) || (a.contains(-1) && b.contains(1));
    return opposed ? ANY_SIGN : combined(a, b, (s, t) -> Integer.signum(s + t));
  }

  /** The signs of their product. */
  public static Set<Integer> ofProduct(Set<Integer> a, Set<Integer> b) {
    return combined(a, b, (s, t) -> s * t);
  }

  private static Set<Integer> combined(
      Set<Integer> a, Set<Integer> b, BinaryOperator<Integer> operation) {
    return a.stream()
        .flatMap(s -> b.stream().map(t -> operation.apply(s, t)))
        .collect(Collectors.toSet());
  }
}
