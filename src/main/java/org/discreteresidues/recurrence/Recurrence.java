package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * Σ coefficients_i(n)·y(n + i) = f(n) for all n from the onset on. There the coefficients, which
 * are polynomials in n, determine y from as many values as the order says.
 *
 * @param rightSides f on each residue class of n modulo the period. Each is a sum of terms without
 *     zeros or poles in their monomials, if the order is positive
 */
public record Recurrence<K>(
    Variable<K> n, List<K> coefficients, List<List<HyperTerm<K>>> rightSides, long onset) {

  /** Clears the denominators, and moves the onset past the zeros of the leading coefficient. */
  public static <K> Recurrence<K> of(
      Variable<K> n, List<K> coefficients, List<List<HyperTerm<K>>> rightSides, long from) {
    K common = commonDenominator(coefficients, n);
    List<K> cleared = coefficients.stream().map(c -> n.field().multiply(c, common)).toList();
    Onset<K> onset = new Onset<>(n, from);
    onset.passZeros(common);
    onset.passZeros(cleared.get(cleared.size() - 1));
    List<List<HyperTerm<K>>> scaled =
        rightSides.stream().map(f -> f.stream().map(term -> term.scale(common)).toList()).toList();
    return new Recurrence<>(n, cleared, scaled, onset.first());
  }

  /** A polynomial in n whose products with the elements are polynomials in n. */
  public static <K> K commonDenominator(List<K> elements, Variable<K> n) {
    Map<Polynomial<K>, Integer> common = new LinkedHashMap<>();
    for (K element : elements) {
      Position.irreducibles(n.function(element).denominator())
          .forEach((p, e) -> common.merge(p, e, Math::max));
    }
    return Fraction.expanded(common, n.field()).evaluate(n.element());
  }

  public CanonicalField<K> field() {
    return n.field();
  }

  public int order() {
    return coefficients.size() - 1;
  }

  public int period() {
    return rightSides.size();
  }

  List<Polynomial<K>> polynomials() {
    return coefficients.stream().map(c -> n.function(c).numerator()).toList();
  }

  /** The equation with 0 on the right. */
  Equation<K> homogeneous() {
    return new Equation<>(polynomials(), field().polynomial());
  }

  /** The recurrence in j of y(step·j + residue), where the step is a multiple of the period. */
  Recurrence<K> section(int step, int residue) {
    CanonicalField<K> field = field();
    List<K> multiplier = multiplierInSteps(step);
    K place = n.valueOf(new Affine(Rational.of(step), Rational.of(residue)));
    List<K> product = new ArrayList<>();
    for (int power = 0; power < multiplier.size() + order(); power += step) {
      List<K> row = productRow(power, multiplier.size());
      List<K> parts =
          IntStream.range(0, row.size())
              .mapToObj(s -> field.multiply(row.get(s), multiplier.get(s)))
              .toList();
      product.add(n.substitute(field.sum(parts), place));
    }
    List<HyperTerm<K>> f = new ArrayList<>();
    for (int s = 0; s < multiplier.size(); s++) {
      for (HyperTerm<K> term : rightSides.get((residue + s) % period())) {
        K weight = n.substitute(multiplier.get(s), place);
        f.add(term.substitute(n, field.add(place, field.of(s))).scale(weight));
      }
    }
    Onset<K> from = new Onset<>(n, -Math.floorDiv(residue - onset, step));
    List<HyperTerm<K>> collected = Similarity.collected(f, n);
    collected.forEach(term -> from.passPoles(term.coefficient()));
    return of(n, product, List.of(collected), from.first());
  }

  /** The least M, with polynomial coefficients, for which M·L holds only powers of s^step. */
  private List<K> multiplierInSteps(int step) {
    int leastTop = (order() + step - 1) / step * step;
    for (int top = leastTop; ; top += step) {
      int length = top - order() + 1;
      List<List<K>> conditions =
          IntStream.range(0, top)
              .filter(power -> power % step != 0)
              .mapToObj(power -> productRow(power, length))
              .toList();
      List<List<K>> kernel = field().kernel(conditions, length);
      if (!kernel.isEmpty()) {
        K common = commonDenominator(kernel.get(0), n);
        return kernel.get(0).stream().map(c -> field().multiply(c, common)).toList();
      }
    }
  }

  /** The coefficient of s^power in each of L, s·L, s²·L, … */
  private List<K> productRow(int power, int length) {
    IntFunction<K> entry =
        s ->
            power < s || power - s > order()
                ? field().zero()
                : n.substitute(
                    coefficients.get(power - s), field().add(n.element(), field().of(s)));
    return IntStream.range(0, length).mapToObj(entry).toList();
  }
}
