package org.discreteresidues.algebra.canonical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;

/**
 * A polynomial over a product of monic polynomials. Nothing is cancelled, so no gcd is ever taken.
 *
 * @param denominator each factor with its positive exponent
 */
public record Fraction<K>(Polynomial<K> numerator, Map<Polynomial<K>, Integer> denominator) {
  public static <K> Fraction<K> of(Polynomial<K> polynomial) {
    return new Fraction<>(polynomial, Map.of());
  }

  public static <K> Fraction<K> of(Factored<K> product) {
    Map<Polynomial<K>, Integer> below = new LinkedHashMap<>();
    product.denominatorFactors().forEach(p -> below.put(p, -product.powers().getOrDefault(p, 0)));
    return new Fraction<>(product.numerator(), below);
  }

  /** A denominator, multiplied out. */
  public static <K> Polynomial<K> expanded(Map<Polynomial<K>, Integer> powers, Field<K> field) {
    return of(field.polynomial(1)).numeratorOver(powers);
  }

  /** The degree of the numerator less that of the denominator. */
  public int degree() {
    return numerator.degree()
        - denominator.entrySet().stream().mapToInt(p -> p.getKey().degree() * p.getValue()).sum();
  }

  public Fraction<K> multiply(Factored<K> factor) {
    return of(over(factor)).scale(numerator);
  }

  /** The factor over this fraction's denominator. */
  private Factored<K> over(Factored<K> factor) {
    List<Factored<K>> factors = new ArrayList<>(List.of(factor));
    denominator.forEach((p, e) -> factors.add(Factored.of(p).pow(-e)));
    return Factored.product(numerator.field(), factors);
  }

  public Fraction<K> scale(Polynomial<K> factor) {
    return new Fraction<>(numerator.multiply(factor), denominator);
  }

  public Fraction<K> add(Fraction<K> other) {
    Map<Polynomial<K>, Integer> common = new LinkedHashMap<>(denominator);
    other.denominator.forEach((p, e) -> common.merge(p, e, Math::max));
    return new Fraction<>(numeratorOver(common).add(other.numeratorOver(common)), common);
  }

  /** The numerator that goes with a multiple of the denominator. */
  public Polynomial<K> numeratorOver(Map<Polynomial<K>, Integer> multiple) {
    List<Polynomial<K>> factors = new ArrayList<>(List.of(numerator));
    multiple.forEach((p, e) -> factors.add(p.pow(e - denominator.getOrDefault(p, 0))));
    return Polynomial.product(numerator.field(), factors);
  }

  /** The image under an embedding that keeps polynomials monic. */
  public <L> Fraction<L> map(Function<Polynomial<K>, Polynomial<L>> embedding) {
    Map<Polynomial<L>, Integer> below = new LinkedHashMap<>();
    denominator.forEach((p, e) -> below.put(embedding.apply(p), e));
    return new Fraction<>(embedding.apply(numerator), below);
  }

  /** The value at a point that is no root of the denominator. */
  public K evaluate(K point) {
    Field<K> field = numerator.field();
    K value = numerator.evaluate(point);
    for (Map.Entry<Polynomial<K>, Integer> power : denominator.entrySet()) {
      value = field.multiply(value, field.pow(power.getKey().evaluate(point), -power.getValue()));
    }
    return value;
  }
}
