package org.discreteresidues.harmonic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Reducer;
import org.discreteresidues.hypergeometric.reduction.Remainder;
import org.discreteresidues.hypergeometric.reduction.TermReduction;

/**
 * Harmonic numbers h_i, each known by its rational increment β_i = Δh_i. They are algebraically
 * independent exactly when the summability space of the β_i is 0 (Karr 1981).
 */
public final class Tower<K> {
  /** A function as Δ(certificate) + Σ weights_i·β_i + a remainder with these coordinates. */
  record Expression<K>(
      K certificate, Map<Integer, K> weights, Map<Remainder.Coordinate<K>, K> rest) {}

  /** A harmonic number that had to be added: its increment is 1/(x − root)^order. */
  public record Added<K>(K root, int order) {}

  private final Variable<K> x;
  private final CanonicalField<K> field;
  private final TermReduction<K> reduction;
  private final List<K> increments = new ArrayList<>();
  private final List<Added<K>> added = new ArrayList<>();

  /** Expressions of 0, in echelon form: the first coordinate of each is in none after it. */
  private final List<Expression<K>> relations = new ArrayList<>();

  /** The reduction is that of the rational functions. */
  Tower(Variable<K> x, TermReduction<K> reduction, List<K> given) {
    this.x = x;
    this.reduction = reduction;
    field = x.field();
    given.forEach(this::adjoin);
  }

  /** Those after the given ones, in order. */
  public List<Added<K>> added() {
    return List.copyOf(added);
  }

  public boolean isIndependent() {
    return relations.size() == increments.size();
  }

  K increment(int index) {
    return increments.get(index);
  }

  private void adjoin(K increment) {
    Expression<K> own = express(increment);
    Map<Integer, K> weights = new LinkedHashMap<>(own.weights);
    weights.put(increments.size(), field.of(-1));
    increments.add(increment);
    if (!own.rest.isEmpty()) {
      relations.add(new Expression<>(own.certificate, weights, own.rest));
    }
  }

  /** Linear in f, and with no remainder if the tower has a sum of f. */
  Expression<K> express(K f) {
    Reducer.Reduced<K> reduced = reduction.reduce(f);
    Expression<K> found =
        new Expression<>(
            reduction.certificate(reduced).coefficient(),
            Map.of(),
            reduced.remainder().coordinates());
    for (Expression<K> zero : relations) {
      Map.Entry<Remainder.Coordinate<K>, K> pivot = zero.rest.entrySet().iterator().next();
      K own = found.rest.getOrDefault(pivot.getKey(), field.zero());
      K multiple = field.negate(field.divide(own, pivot.getValue()));
      found =
          new Expression<>(
              field.add(found.certificate, field.multiply(multiple, zero.certificate)),
              plus(found.weights, multiple, zero.weights),
              plus(found.rest, multiple, zero.rest));
    }
    return found;
  }

  /** Adds the harmonic numbers that the linear poles of f call for. */
  void extendFor(K f) {
    for (Remainder.Coordinate<K> at : express(f).rest.keySet()) {
      if (at.pole().degree() == 1) {
        added.add(new Added<>(PowerSums.mean(at.pole()), at.order()));
        adjoin(field.pow(at.pole().evaluate(x.element()), -at.order()));
      }
    }
  }

  private <I> Map<I, K> plus(Map<I, K> a, K multiple, Map<I, K> b) {
    Map<I, K> sum = new LinkedHashMap<>(a);
    b.forEach((at, c) -> sum.merge(at, field.multiply(multiple, c), field::add));
    sum.values().removeIf(field::isZero);
    return sum;
  }
}
