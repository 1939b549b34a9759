package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.euclid.Squarefree;

/**
 * An irreducible polynomial as σ^offset of the base of its orbit. The mean of a base's roots has a
 * rational part from 0 up to 1, so polynomials that are met one by one find their orbit by
 * equality.
 */
public record Position<K>(Polynomial<K> base, BigInteger offset) {
  /** The position of a monic irreducible polynomial. */
  public static <K> Position<K> of(Polynomial<K> irreducible) {
    CanonicalField<K> field = CanonicalField.of(irreducible.field());
    BigInteger whole = field.rationalPart(PowerSums.mean(irreducible)).floor();
    return new Position<>(irreducible.translate(field.of(whole)), whole.negate());
  }

  public Polynomial<K> polynomial() {
    return base.translate(base.field().of(offset));
  }

  /** A product of powers of nonzero polynomials in its monic irreducible factors. */
  public static <K> Map<Polynomial<K>, Integer> irreducibles(Map<Polynomial<K>, Integer> powers) {
    Map<Polynomial<K>, Integer> factors = new LinkedHashMap<>();
    powers.forEach(
        (p, e) -> irreducibles(p).forEach((q, m) -> factors.merge(q, e * m, Integer::sum)));
    factors.values().removeIf(e -> e == 0);
    return factors;
  }

  /** The monic irreducible factors of a nonzero polynomial, with their exponents. */
  public static <K> Map<Polynomial<K>, Integer> irreducibles(Polynomial<K> p) {
    if (p.degree() == 1) {
      return Map.of(p.monic(), 1);
    }
    CanonicalField<K> field = CanonicalField.of(p.field());
    Map<Polynomial<K>, Integer> factors = new LinkedHashMap<>();
    Squarefree.decompose(p)
        .forEach((part, e) -> field.factor(part).forEach(q -> factors.put(q, e)));
    return factors;
  }

  /**
   * For the base of each orbit, the exponents of these irreducible polynomials by their offsets.
   */
  public static <K> Map<Polynomial<K>, NavigableMap<BigInteger, Integer>> byOrbit(
      Map<Polynomial<K>, Integer> irreducibles) {
    Map<Polynomial<K>, NavigableMap<BigInteger, Integer>> orbits = new LinkedHashMap<>();
    irreducibles.forEach(
        (p, e) -> {
          Position<K> at = of(p);
          orbits.computeIfAbsent(at.base, base -> new TreeMap<>()).put(at.offset, e);
        });
    return orbits;
  }
}
