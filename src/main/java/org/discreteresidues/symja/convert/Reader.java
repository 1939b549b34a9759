package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Reads scanned expressions, and keeps the sums, products and powers that they were typed as. */
public final class Reader<K> {
  private final CanonicalField<K> field;
  private final IExpr variable;
  private final Map<IExpr, K> leaves;

  Reader(CanonicalField<K> field, IExpr variable, Map<IExpr, K> leaves) {
    this.field = field;
    this.variable = variable;
    this.leaves = leaves;
  }

  /** Whether an irrational constant was among the scanned ones. */
  public boolean knows(IExpr leaf) {
    return leaves.containsKey(leaf);
  }

  /** An expression that is free of the variable. */
  public K constant(IExpr expr) {
    Polynomial<K> value = polynomial(expr);
    if (!value.isConstant()) {
      throw DeclinedException.argument(
          Messages.quote(expr) + " must be free of " + Messages.quote(variable) + ".");
    }
    return value.leading();
  }

  public Polynomial<K> polynomial(IExpr expr) {
    RationalFunction<K> f = function(expr).together();
    if (!f.denominator().isConstant()) {
      throw DeclinedException.argument(
          Messages.quote(expr) + " is not a polynomial in " + Messages.quote(variable) + ".");
    }
    return f.numerator();
  }

  public FractionSum<K> function(IExpr expr) {
    Cancellation.poll();
    if (expr.isPlus()) {
      return sum(Expressions.arguments(expr));
    }
    if (expr.isTimes()) {
      List<FractionSum<K>> factors = new ArrayList<>();
      for (IExpr factor : Expressions.arguments(expr)) {
        factors.add(function(factor));
      }
      return FractionSum.product(field, factors);
    }
    if (expr.isPower() && expr.exponent() instanceof IInteger exponent) {
      return power(expr.base(), exponent.toBigNumerator());
    }
    return FractionSum.of(
        expr.equals(variable) ? field.polynomial(0, 1) : field.constant(leaf(expr)));
  }

  private K leaf(IExpr expr) {
    K value =
        Expressions.rational(expr)
            .map(field::of)
            .orElseGet(() -> Objects.requireNonNull(leaves.get(expr)));
    Limits.require(Limits.Measure.COEFFICIENT_BITS, (double) field.size(value));
    return value;
  }

  /** Monomials go straight to their coefficients: an expanded polynomial is mostly those. */
  private FractionSum<K> sum(List<IExpr> terms) {
    List<K> coefficients = new ArrayList<>();
    List<FractionSum<K>> others = new ArrayList<>();
    for (IExpr term : terms) {
      int degree = TypedMonomial.degree(term, variable);
      if (degree < 0) {
        others.add(function(term));
        continue;
      }
      Limits.require(Limits.Measure.DEGREE, degree);
      while (coefficients.size() <= degree) {
        coefficients.add(field.zero());
      }
      K c = leaf(TypedMonomial.coefficient(term));
      coefficients.set(degree, field.add(coefficients.get(degree), c));
    }
    others.add(FractionSum.of(field.polynomial(coefficients)));
    return FractionSum.sum(field, others);
  }

  private FractionSum<K> power(IExpr base, BigInteger exponent) {
    Optional<Factored<K>> product = function(base).asProduct();
    if (product.isEmpty()) {
      if (exponent.signum() <= 0) {
        throw new DeclinedException(
            DeclinedException.Reason.ZERO_DENOMINATOR,
            "The denominator " + Messages.quote(base) + " is zero.");
      }
      return FractionSum.of(field.polynomial());
    }
    if (product.get().powers().isEmpty()) {
      return FractionSum.of(field.constant(field.pow(product.get().constant(), exponent)));
    }
    Limits.require(Limits.Measure.DEGREE, exponent.abs().doubleValue());
    return FractionSum.of(product.get().pow(exponent.intValueExact()));
  }
}
