package org.discreteresidues.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The value of a sum by its definition, in fractions. It reads a parsed expression, and evaluates
 * nothing through Symja or the plugin.
 */
public final class TermByTerm {
  private TermByTerm() {}

  /** A division by zero, or 0^0. */
  public static final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The value; empty if some term has none. */
  public static Optional<Rational> of(IExpr expr, Map<String, Rational> at) {
    try {
      return Optional.of(value(expr, at));
    } catch (NoValue e) {
      return Optional.empty();
    }
  }

  /** The number of terms of a call's first iterator; negative if it is reversed past the empty. */
  public static int outerCount(IExpr call, Map<String, Rational> at) {
    return Steps.of(call.second(), at).count;
  }

  private record Steps(String variable, Rational first, Rational step, int count) {
    static Steps of(IExpr iterator, Map<String, Rational> at) {
      List<Rational> bounds =
          Expressions.arguments(iterator).stream().skip(1).map(b -> value(b, at)).toList();
      Rational first = bounds.size() == 1 ? Rational.ONE : bounds.get(0);
      Rational last = bounds.get(Math.min(1, bounds.size() - 1));
      Rational step = bounds.size() == 3 ? bounds.get(2) : Rational.ONE;
      int count = last.subtract(first).divide(step).floor().intValueExact() + 1;
      return new Steps(iterator.first().toString(), first, step, count);
    }
  }

  private static Rational value(IExpr expr, Map<String, Rational> at) {
    if (!expr.isAST()) {
      return Expressions.rational(expr)
          .orElseGet(() -> Objects.requireNonNull(at.get(expr.toString()), expr.toString()));
    }
    List<IExpr> arguments = Expressions.arguments(expr);
    if (expr.isAST(S.Sum) || expr.isAST(S.Product)) {
      return iterated(expr.isAST(S.Sum), expr.first(), arguments.subList(1, arguments.size()), at);
    }
    List<Rational> x = arguments.stream().map(argument -> value(argument, at)).toList();
    return switch (expr.head().toString()) {
      case "Plus" -> RationalField.Q.sum(x);
      case "Times" -> RationalField.Q.product(x);
      case "Power" -> power(x.get(0), x.get(1));
      case "Min" -> Collections.min(x);
      case "Max" -> Collections.max(x);
      case "Abs" -> x.get(0).multiply(Rational.of(x.get(0).signum()));
      case "Floor" -> Rational.of(x.get(0).floor());
      case "Ceiling" -> Rational.of(x.get(0).negate().floor().negate());
      default -> throw new IllegalArgumentException("not arithmetic: " + expr);
    };
  }

  private static Rational power(Rational base, Rational exponent) {
    if (!exponent.isInteger()) {
      throw new IllegalArgumentException("not an integer exponent: " + exponent);
    }
    if (base.signum() == 0 && exponent.signum() <= 0) {
      throw new NoValue();
    }
    return base.pow(exponent.numerator().intValueExact());
  }

  private static Rational iterated(
      boolean sum, IExpr term, List<IExpr> iterators, Map<String, Rational> at) {
    if (iterators.isEmpty()) {
      return value(term, at);
    }
    Steps steps = Steps.of(iterators.get(0), at);
    List<Rational> terms = new ArrayList<>();
    Map<String, Rational> inside = new HashMap<>(at);
    for (int i = 0; i < steps.count; i++) {
      inside.put(steps.variable, steps.first.add(steps.step.multiply(Rational.of(i))));
      terms.add(iterated(sum, term, iterators.subList(1, iterators.size()), inside));
    }
    return sum ? RationalField.Q.sum(terms) : RationalField.Q.product(terms);
  }
}
