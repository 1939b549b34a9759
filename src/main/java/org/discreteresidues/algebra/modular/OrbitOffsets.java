package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where roots lie within their orbits under x → x + 1, over 𝔽p and without factoring. Two roots
 * differ by an element of 𝔽p just when w = x^p − x has the same value at both. So the mean of the
 * roots in an orbit is a function of w, and a root's offset from it lies in 𝔽p.
 *
 * @param offset takes each root to its offset from the mean
 * @param values the offsets that occur
 */
public record OrbitOffsets(ModularPolynomial offset, List<Long> values) {
  /** For a nonconstant monic squarefree polynomial; empty if more offsets occur than the most. */
  public static Optional<OrbitOffsets> of(ModularPolynomial f, int most) {
    PrimeField field = f.field();
    QuotientRing ring = new QuotientRing(f);
    ModularPolynomial x = field.polynomial(0, 1).remainder(f);
    ModularPolynomial invariant = ring.frobenius().subtract(x);
    Traces traces = new Traces(ring, invariant);
    ModularPolynomial all = traces.characteristic();
    ModularPolynomial repeated = all.gcd(all.derivative());
    if (repeated.isConstant()) {
      return Optional.of(new OrbitOffsets(field.polynomial(), List.of(0L)));
    }
    // At a value of w, these two are in the ratio of the sum of its roots to their number.
    ModularPolynomial sums = traces.weightedNumerator(all).divideExactly(repeated);
    ModularPolynomial counts = all.derivative().divideExactly(repeated);
    ModularPolynomial mean = sums.divideModulo(counts, all.divideExactly(repeated));
    ModularPolynomial offset = x.subtract(new Composition(ring, invariant, 1).apply(mean));
    return minimalPolynomial(ring, offset, most)
        .map(minimal -> new OrbitOffsets(offset, ModularFactors.roots(minimal)));
  }

  /** The first relation among the element's powers, up to a degree. */
  private static Optional<ModularPolynomial> minimalPolynomial(
      QuotientRing ring, ModularPolynomial element, int maxDegree) {
    PrimeField field = element.field();
    List<ModularPolynomial> powers = new ArrayList<>(List.of(field.polynomial(1)));
    while (powers.size() <= maxDegree) {
      powers.add(ring.multiply(powers.get(powers.size() - 1), element));
      List<ModularPolynomial> rows = new ArrayList<>();
      for (int i = 0; i < ring.modulus().degree(); i++) {
        long[] row = new long[powers.size()];
        for (int j = 0; j < row.length; j++) {
          row[j] = powers.get(j).coefficient(i);
        }
        rows.add(new ModularPolynomial(field, row));
      }
      ModularPolynomial relation = ModularEchelon.kernel(field, rows, powers.size()).entries();
      if (!relation.isZero()) {
        return Optional.of(relation);
      }
    }
    return Optional.empty();
  }
}
