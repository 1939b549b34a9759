package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Proves that a rational function is positive on an interval, or finds what that would take. */
record Positivity(ISymbol k, Knowledge knowledge) {
  /** So many values at the start are tried one by one, before Descartes's rule takes over. */
  private static final int MAX_TRIED = 200;

  /** A factor whose sign on the interval is not proved. */
  private record OpenFactor(IExpr polynomial, boolean hasOddPower) {}

  /** Whether the function has no parameter, and is positive from some k on. */
  boolean isEventual(IExpr function) {
    boolean hasParameters =
        Expressions.contains(function, part -> Predicates.isVariable(part) && !part.equals(k));
    return !hasParameters
        && isEventual(function, InputField.of(List.of(function), k, knowledge.engine()));
  }

  private <K> boolean isEventual(IExpr function, InputField<K> input) {
    K leading = input.reader().function(function).together().numerator().leading();
    return knowledge.isPositive(knowledge.evaluate(input.writer().constant(leading)));
  }

  /**
   * Conditions on the parameters that suffice; none if it is proved, and empty if none would do.
   */
  Optional<List<IExpr>> conditions(IExpr function, Interval interval) {
    if (interval.lower().isEmpty()) {
      IExpr mirrored = Expressions.substitute(function, Map.of(k, Expressions.times(F.CN1, k)));
      Interval half = Interval.ALL.from(Quantity.ZERO);
      Optional<List<IExpr>> left = conditions(mirrored, half);
      return conditions(function, half)
          .flatMap(
              right -> left.map(more -> Stream.concat(right.stream(), more.stream()).toList()));
    }
    return conditions(function, interval, InputField.of(List.of(function), k, knowledge.engine()));
  }

  private <K> Optional<List<IExpr>> conditions(
      IExpr function, Interval interval, InputField<K> input) {
    Optional<Factored<K>> product = input.reader().function(function).asProduct();
    if (product.isEmpty()) {
      return Optional.empty();
    }
    IExpr constant = knowledge.evaluate(input.writer().constant(product.get().constant()));
    boolean negative = knowledge.isNegative(constant) || Angle.looksNegative(constant);
    List<IExpr> conditions = new ArrayList<>();
    Optional<List<IExpr>> ofConstant = allPositive(List.of(signed(constant, negative)), List.of());
    if (ofConstant.isEmpty()) {
      return Optional.empty();
    }
    conditions.addAll(ofConstant.get());
    List<OpenFactor> open = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : product.get().powers().entrySet()) {
      for (Map.Entry<Polynomial<K>, Integer> part :
          Squarefree.decompose(power.getKey()).entrySet()) {
        IExpr p = knowledge.evaluate(input.writer().polynomial(part.getKey()));
        boolean odd = (power.getValue() * part.getValue()) % 2 != 0;
        if (isProved(signed(p, true), interval)) {
          negative ^= odd;
        } else if (!isProved(p, interval) && (odd || !isOfRealNumbers(p))) {
          open.add(new OpenFactor(p, odd));
        }
      }
    }
    // The first factor of an unknown sign takes the minus that is left.
    for (OpenFactor factor : open) {
      boolean turned = negative && factor.hasOddPower();
      negative ^= turned;
      Optional<List<IExpr>> needed = ofPolynomial(signed(factor.polynomial(), turned), interval);
      if (needed.isEmpty()) {
        return Optional.empty();
      }
      conditions.addAll(needed.get());
    }
    return negative ? Optional.empty() : Optional.of(conditions);
  }

  /** An even power of such a polynomial is positive wherever the logarithm has a value. */
  private boolean isOfRealNumbers(IExpr p) {
    return coefficients(p, F.C0).stream().allMatch(knowledge::isReal);
  }

  private IExpr signed(IExpr expr, boolean negated) {
    return negated ? knowledge.expand(Expressions.times(F.CN1, expr)) : expr;
  }

  private boolean isProved(IExpr p, Interval interval) {
    Predicate<IExpr> fromZero =
        f -> ofPolynomial(f, Interval.ALL.from(Quantity.ZERO)).filter(List::isEmpty).isPresent();
    IExpr mirrored = Expressions.substitute(p, Map.of(k, Expressions.times(F.CN1, k)));
    return ofPolynomial(p, interval).filter(List::isEmpty).isPresent()
        || (fromZero.test(p) && fromZero.test(mirrored));
  }

  private IExpr at(IExpr p, IExpr point) {
    return knowledge.expand(Expressions.substitute(p, Map.of(k, point)));
  }

  /** A line is positive between two ends at which it is. */
  private Optional<List<IExpr>> ofPolynomial(IExpr p, Interval interval) {
    Quantities quantities = knowledge.quantities();
    Quantity lower = interval.lower().orElseThrow();
    List<IExpr> c = coefficients(p, quantities.evaluated(lower));
    if (c.size() == 2 && knowledge.isNegative(c.get(1))) {
      return interval
          .upper()
          .flatMap(b -> allPositive(List.of(at(p, quantities.evaluated(b))), List.of()));
    }
    boolean isNumeric = c.stream().noneMatch(e -> Expressions.contains(e, Predicates::isVariable));
    for (int tried = 1;
        isNumeric && tried <= MAX_TRIED && knowledge.isPositive(c.get(0));
        tried++) {
      if (c.stream().allMatch(knowledge::isNonnegative)) {
        break;
      }
      c = coefficients(p, quantities.evaluated(lower.add(tried)));
    }
    return allPositive(c.subList(0, 1), c.subList(1, c.size()));
  }

  /** Those of p(start + k). If none is negative, p has no root to the right of the start. */
  private List<IExpr> coefficients(IExpr p, IExpr start) {
    return Expressions.arguments(
        knowledge.call(S.CoefficientList, at(p, Expressions.plus(start, k)), k));
  }

  /** At a bound that puts a zero into the range, the product is 0, and so the form infinite. */
  private boolean mayOnlyVanish(IExpr value) {
    return knowledge.signs(value).equals(Set.of(0, 1))
        && Expressions.contains(value, knowledge.quantities()::isBound);
  }

  /** What is not known must be for some symbol to meet. */
  private Optional<List<IExpr>> allPositive(List<IExpr> positive, List<IExpr> nonnegative) {
    List<IExpr> conditions = new ArrayList<>();
    positive.stream()
        .filter(e -> !knowledge.isPositive(e) && !mayOnlyVanish(e))
        .forEach(e -> conditions.add(Expressions.call(S.Greater, e, F.C0)));
    nonnegative.stream()
        .filter(e -> !knowledge.isNonnegative(e))
        .forEach(e -> conditions.add(Expressions.call(S.GreaterEqual, e, F.C0)));
    Predicate<IExpr> canBeMet =
        c ->
            Expressions.contains(c, Predicates::isVariable)
                && !Expressions.contains(c, IExpr::isComplex)
                && knowledge.signs(c.first()).contains(1);
    return conditions.stream().allMatch(canBeMet) ? Optional.of(conditions) : Optional.empty();
  }
}
