package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.NoValueException;
import org.discreteresidues.algebra.rational.GaussianRational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.road.Nest;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.work.Cancellation;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Adds or multiplies the terms of a numeric range, when they are exact numbers up to a common
 * factor. The result is the host's, but by binary splitting, which keeps the operands of one size.
 */
final class Addition {
  private final Operation operation;
  private final List<Iteration> iterations;
  private final IExpr term;
  private final IExpr commonFactor;
  private final Map<IExpr, Rational> point = new HashMap<>();

  private Addition(
      Operation operation, List<Iteration> iterations, IExpr term, IExpr commonFactor) {
    this.operation = operation;
    this.iterations = iterations;
    this.term = term;
    this.commonFactor = commonFactor;
  }

  /** The addition for directly nested calls; empty if the term or a bound is not of that kind. */
  static Optional<Addition> of(Operation operation, IExpr nests) {
    List<Iteration> iterations = new ArrayList<>();
    IExpr term = nests;
    for (Nest nest : Nest.within(nests)) {
      if (!Nest.isNest(term) || nest.operation() != operation) {
        return Optional.empty();
      }
      iterations.add(new Iteration(nest.variable(), Optional.of(nest.bounds())));
      term = nest.term();
    }
    List<IExpr> variables = iterations.stream().<IExpr>map(Iteration::variable).toList();
    Partition<IExpr> factors =
        Partition.of(
            Expressions.operands(term, S.Times), factor -> isArithmetic(factor, variables));
    IExpr common = Expressions.times(factors.others());
    // The host multiplies a sum out, and takes a product factor by factor; the pieces come back.
    boolean pullsOut =
        operation == Operation.SUM
            && !Expressions.contains(common, Expressions.among(variables).or(IExpr::isPlus))
            && InputField.isRational(common, S.Null);
    boolean plainBounds =
        iterations.stream()
            .map(iteration -> iteration.bounds().orElseThrow())
            .flatMap(b -> Stream.of(b.lower(), b.upper(), b.step()))
            .allMatch(bound -> isArithmetic(bound, variables));
    IExpr varying = Expressions.times(factors.passing());
    return plainBounds && (common.isOne() || pullsOut)
        ? Optional.of(new Addition(operation, iterations, varying, common))
        : Optional.empty();
  }

  boolean isOfNumbers() {
    return commonFactor.isOne();
  }

  boolean isOfIntegers() {
    return isOfNumbers()
        && iterations.stream().allMatch(Iteration::visitsIntegers)
        && Bounds.isIntegerValued(term);
  }

  /** The value; empty if some term has none. */
  Optional<IExpr> value() {
    return total().map(total -> Expressions.times(commonFactor, total));
  }

  /** The value of an expression in exact numbers alone, found without the host's slow gcds. */
  static Optional<IExpr> number(IExpr constant) {
    return isArithmetic(constant, List.of())
        ? new Addition(Operation.SUM, List.of(), constant, F.C1).total()
        : Optional.empty();
  }

  private Optional<IExpr> total() {
    try {
      return Optional.of(written(over(0)));
    } catch (NoValueException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether the expression is made of exact numbers and the variables, with no radical in sight.
   */
  private static boolean isArithmetic(IExpr expr, List<IExpr> variables) {
    if (expr.isPlus() || expr.isTimes() || (expr.isPower() && !expr.exponent().isFraction())) {
      return Expressions.arguments(expr).stream().allMatch(part -> isArithmetic(part, variables));
    }
    return expr.isExactNumber() || variables.contains(expr);
  }

  private static IExpr written(GaussianRational z) {
    IExpr re = Expressions.number(z.re());
    return z.isReal() ? re : F.CC((IRational) re, (IRational) Expressions.number(z.im()));
  }

  /** The value over the iterations from this index on, at the present point of the outer ones. */
  private GaussianRational over(int index) {
    if (index == iterations.size()) {
      return value(term);
    }
    Bounds bounds = iterations.get(index).bounds().orElseThrow();
    Rational lower = real(bounds.lower());
    Rational step = real(bounds.step());
    if (step.signum() == 0) {
      throw NoValueException.undefined();
    }
    long count = real(bounds.upper()).subtract(lower).divide(step).floor().longValue() + 1;
    if (count <= 0) {
      return operation == Operation.SUM ? GaussianRational.ZERO : GaussianRational.ONE;
    }
    return split(index, lower, step, 0, count);
  }

  private GaussianRational split(int index, Rational lower, Rational step, long from, long to) {
    Cancellation.poll();
    if (to - from == 1) {
      point.put(iterations.get(index).variable(), lower.add(step.multiply(Rational.of(from))));
      return over(index + 1);
    }
    long middle = (from + to) / 2;
    GaussianRational left = split(index, lower, step, from, middle);
    GaussianRational right = split(index, lower, step, middle, to);
    Limits.require(
        Limits.Measure.ANSWER_BITS,
        (double) RationalField.Q.size(left.re()) + RationalField.Q.size(right.re()));
    return operation == Operation.SUM ? left.add(right) : left.multiply(right);
  }

  private Rational real(IExpr expr) {
    GaussianRational z = value(expr);
    if (!z.isReal()) {
      throw NoValueException.undefined();
    }
    return z.re();
  }

  private GaussianRational value(IExpr expr) {
    if (expr.isPower()) {
      GaussianRational base = value(expr.base());
      Rational exponent = real(expr.exponent());
      if (!exponent.isInteger() || (exponent.signum() <= 0 && base.equals(GaussianRational.ZERO))) {
        throw NoValueException.undefined();
      }
      return base.pow(exponent.numerator());
    }
    if (expr instanceof IAST operands) {
      GaussianRational value = value(operands.arg1());
      for (int i = 2; i < operands.size(); i++) {
        GaussianRational next = value(operands.get(i));
        value = operands.isPlus() ? value.add(next) : value.multiply(next);
      }
      return value;
    }
    if (expr.isComplex()) {
      return new GaussianRational(real(expr.re()), real(expr.im()));
    }
    return GaussianRational.of(
        expr.isSymbol()
            ? Objects.requireNonNull(point.get(expr))
            : Expressions.rational(expr).orElseThrow());
  }
}
