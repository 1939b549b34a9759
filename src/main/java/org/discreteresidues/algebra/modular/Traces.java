package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums over the roots α of a monic squarefree polynomial over 𝔽p, of degree n below p. Shoup's
 * power projection finds them for all powers of an element g with some 2√n products.
 */
final class Traces {
  private final PrimeField field;

  /** Σ g(α)^j, for j from 0 to n. */
  private final long[] plain;

  /** Σ α·g(α)^j, likewise. */
  private final long[] weighted;

  Traces(QuotientRing ring, ModularPolynomial g) {
    ModularPolynomial f = ring.modulus();
    int n = f.degree();
    field = f.field();
    plain = new long[n + 1];
    weighted = new long[n + 1];
    int stride = (int) Math.ceil(Math.sqrt(n + 1.0));
    List<long[]> babies = new ArrayList<>();
    ModularPolynomial giant = field.polynomial(1);
    while (babies.size() < stride) {
      babies.add(giant.words);
      giant = ring.multiply(giant, g);
    }
    long[] overF = NewtonDivisor.reciprocalSeries(field, Words.reversed(f.words), n + 1);
    ModularPolynomial numerator = f.derivative();
    for (int start = 0; start <= n; start += stride) {
      // At infinity, g^start·f′/f has the coefficients Σ α^k·g(α)^start.
      long[] top = Words.reversed(Arrays.copyOf(numerator.words, n));
      long[] moments = Words.multiply(field, top, overF);
      for (int i = 0; i < stride && start + i <= n; i++) {
        long[] baby = babies.get(i);
        plain[start + i] = Words.dot(field, baby, moments, 0, baby.length);
        weighted[start + i] = Words.dot(field, baby, moments, 1, baby.length);
      }
      numerator = ring.multiply(numerator, giant);
    }
  }

  /** Π (y − g(α)), by Newton's identities. */
  ModularPolynomial characteristic() {
    int n = plain.length - 1;
    long[] sums = Arrays.copyOfRange(plain, 1, n + 1);
    long[] falling = Words.reversed(sums);
    long[] c = new long[n + 1];
    c[0] = 1;
    for (int k = 1; k <= n; k++) {
      long sum = Words.dot(field, c, falling, n - k, k);
      c[k] = field.minus(field.times(sum, field.invert(k)));
    }
    return new ModularPolynomial(field, Words.reversed(c));
  }

  /** The numerator of Σ α/(y − g(α)) over the characteristic polynomial. */
  ModularPolynomial weightedNumerator(ModularPolynomial characteristic) {
    long[] product = Words.multiply(field, Words.reversed(characteristic.words), weighted);
    return new ModularPolynomial(
        field, Words.reversed(Arrays.copyOf(product, characteristic.degree())));
  }
}
