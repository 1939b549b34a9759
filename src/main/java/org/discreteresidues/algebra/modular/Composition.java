package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The map a ↦ a(h) modulo a polynomial, after Brent and Kung: a table of the first powers of h, and
 * Horner's rule to join the blocks. With h = x^p it is Frobenius's map a ↦ a^p.
 */
final class Composition {
  /** The table stays under 64 MB. */
  private static final int MAX_WORDS = 1 << 23;

  private final QuotientRing ring;
  private final ModularPolynomial h;
  private final int block;

  /** The powers of h that were needed so far. */
  private final List<ModularPolynomial> powers = new ArrayList<>();

  /** The table is of the size that takes the fewest products over this many uses. */
  Composition(QuotientRing ring, ModularPolynomial h, int uses) {
    int n = ring.modulus().degree();
    this.ring = ring;
    this.h = h.remainder(ring.modulus());
    block = (int) Math.min(Math.ceil(Math.sqrt((double) n * uses)), Math.max(1, MAX_WORDS / n));
    powers.add(h.field().polynomial(1));
  }

  ModularPolynomial apply(ModularPolynomial a) {
    PrimeField field = a.field();
    ModularPolynomial result = field.polynomial();
    for (int start = Math.max(a.degree(), 0) / block * block; start >= 0; start -= block) {
      ModularPolynomial higher = result.isZero() ? result : ring.multiply(result, power(block));
      long[] sum = Arrays.copyOf(higher.words, ring.modulus().degree());
      for (int i = 0; i < block && start + i <= a.degree(); i++) {
        long[] row = power(i).words;
        Words.addScaled(sum, a.words[start + i], row, 0, row.length);
        if ((i + 1) % PrimeField.MAX_DELAY == 0) {
          Words.reduce(field, sum, 0, sum.length);
        }
      }
      Words.reduce(field, sum, 0, sum.length);
      result = new ModularPolynomial(field, sum);
    }
    return result;
  }

  private ModularPolynomial power(int exponent) {
    while (powers.size() <= exponent) {
      powers.add(ring.multiply(powers.get(powers.size() - 1), h));
    }
    return powers.get(exponent);
  }
}
