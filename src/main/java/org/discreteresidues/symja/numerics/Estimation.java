package org.discreteresidues.symja.numerics;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.algebra.numeric.Estimates;
import org.discreteresidues.algebra.numeric.NoValueException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Evaluates a constant in machine numbers, to learn how far the host's value can be trusted. */
public final class Estimation extends Valuation<Estimate> {
  private static final Estimates MACHINE = Estimates.ARITHMETIC;
  private static final Estimation INSTANCE = new Estimation(Map.of());

  /** The natural logarithms of the largest and the least machine number, with a margin. */
  private static final double OVERFLOW = 711;

  private static final double UNDERFLOW = -747;

  private final Map<IExpr, Estimate> variables;

  private Estimation(Map<IExpr, Estimate> variables) {
    super(MACHINE);
    this.variables = variables;
  }

  @Override
  Estimate other(IExpr expr) {
    return variables.isEmpty() ? Estimates.LOST : variables.getOrDefault(expr, Estimates.LOST);
  }

  /** The estimate, which is out of range if the constant has a part that is not {@link Known}. */
  static Estimate value(IExpr constant) {
    return INSTANCE.orLost(constant);
  }

  /** The same for an expression with these values of its variables. */
  public static Estimate at(IExpr expr, Map<IExpr, Estimate> variables) {
    return new Estimation(variables).orLost(expr);
  }

  /** The same with unlike values for all its unknowns, from the least on. */
  static Estimate atValuesFrom(double least, IExpr expr) {
    Map<IExpr, Estimate> small = new HashMap<>();
    for (IExpr symbol : unknowns(expr)) {
      small.put(symbol, MACHINE.of(least + small.size() * 0.375, 0));
    }
    return at(expr, small);
  }

  /** The variables, and the calls of functions that are not {@link Known}. */
  static Set<IExpr> unknowns(IExpr expr) {
    return Expressions.parts(
        expr,
        part ->
            Predicates.isVariable(part)
                || (part.isAST() && !part.isList() && Known.of(part).isEmpty()));
  }

  private Estimate orLost(IExpr expr) {
    try {
      return of(expr);
    } catch (NoValueException e) {
      return Estimates.LOST;
    }
  }

  /** Whether the value is certainly too large for a machine number. */
  static boolean overflows(IExpr constant) {
    Estimate logarithm = logarithm(constant);
    return logarithm.re() - logarithm.error() > OVERFLOW;
  }

  /** Whether the nearest machine number is certainly 0. */
  static boolean underflows(IExpr constant) {
    Estimate logarithm = logarithm(constant);
    return logarithm.re() + logarithm.error() < UNDERFLOW;
  }

  /** Some logarithm of a product, which is in range where the factors are not. */
  private static Estimate logarithm(IExpr expr) {
    IExpr constant = Shape.valueOf(expr).orElse(expr);
    if (constant instanceof IRational r && !r.isZero()) {
      double bits = Integers.log2(r.toBigNumerator()) - Integers.log2(r.toBigDenominator());
      return MACHINE.of(bits * Math.log(2), 0);
    }
    return switch (Known.of(constant)
        .filter(known -> !Known.isSeries(constant))
        .orElse(Known.PLUS)) {
      case TIMES ->
          Expressions.arguments(constant).stream()
              .map(Estimation::logarithm)
              .reduce(MACHINE.of(0, 0), MACHINE::add);
      case POWER -> {
        Estimate exponent = value(constant.exponent());
        yield exponent.im() == 0
            ? MACHINE.multiply(exponent, logarithm(constant.base()))
            : Estimates.LOST;
      }
      case GAMMA -> MACHINE.logGamma(value(constant.first()));
      case FACTORIAL -> MACHINE.logGamma(MACHINE.add(value(constant.first()), MACHINE.of(1, 0)));
      case POCHHAMMER -> {
        Estimate start = value(constant.first());
        Estimate end = MACHINE.add(start, value(constant.second()));
        yield MACHINE.add(MACHINE.logGamma(end), MACHINE.negate(MACHINE.logGamma(start)));
      }
      default -> MACHINE.log(value(constant));
    };
  }
}
