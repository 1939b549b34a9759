package org.discreteresidues.harmonic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.work.Cancellation;

/** A polynomial in harmonic numbers, with sums of hypergeometric terms for its coefficients. */
public record HarmonicTerm<K>(CanonicalField<K> field, Map<Product<K>, K> coefficients) {
  /**
   * What a rational function multiplies.
   *
   * @param kind the one monomial that stands for a class of similar terms
   * @param constant a factor such as Γ(a) or 2^n, which the field does not hold
   */
  public record Product<K>(Monomial harmonic, HyperTerm<K> kind, HyperTerm<K> constant) {
    Product<K> with(Monomial other) {
      return new Product<>(other, kind, constant);
    }
  }

  public HarmonicTerm {
    Map<Product<K>, K> nonzero = new LinkedHashMap<>(coefficients);
    nonzero.values().removeIf(field::isZero);
    coefficients = Collections.unmodifiableMap(nonzero);
  }

  static <K> HarmonicTerm<K> of(CanonicalField<K> field, Product<K> product, K coefficient) {
    return new HarmonicTerm<>(field, Map.of(product, coefficient));
  }

  public static <K> HarmonicTerm<K> sum(CanonicalField<K> field, List<HarmonicTerm<K>> terms) {
    Map<Product<K>, K> all = new LinkedHashMap<>();
    for (HarmonicTerm<K> term : terms) {
      Cancellation.poll();
      term.coefficients.forEach((product, c) -> all.merge(product, c, field::add));
    }
    return new HarmonicTerm<>(field, all);
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** That in the harmonic numbers; −1 for 0. */
  public int degree() {
    return coefficients.keySet().stream().mapToInt(p -> p.harmonic.degree()).max().orElse(-1);
  }

  HarmonicTerm<K> ofDegree(int degree) {
    Map<Product<K>, K> kept = new LinkedHashMap<>(coefficients);
    kept.keySet().removeIf(product -> product.harmonic.degree() != degree);
    return new HarmonicTerm<>(field, kept);
  }

  HarmonicTerm<K> minus(HarmonicTerm<K> other) {
    return sum(field, List.of(this, other.scale(field.of(-1))));
  }

  public HarmonicTerm<K> scale(K factor) {
    Map<Product<K>, K> scaled = new LinkedHashMap<>(coefficients);
    scaled.replaceAll((product, c) -> field.multiply(c, factor));
    return new HarmonicTerm<>(field, scaled);
  }
}
