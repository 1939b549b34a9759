package org.discreteresidues.algebra.modular;

import java.util.Arrays;
import java.util.Optional;

/** Euclid's algorithm in 𝔽p[x], in place. */
public final class ModularEuclid {
  private ModularEuclid() {}

  /** The inverse of b modulo m, and the product of b over the roots of m. */
  public record Inverse(ModularPolynomial value, long norm) {}

  static ModularPolynomial gcd(ModularPolynomial first, ModularPolynomial second) {
    PrimeField field = first.field();
    long[] a = first.words.clone();
    long[] b = second.words.clone();
    int m = first.degree();
    int n = second.degree();
    EuclideanStep step = new EuclideanStep(field, Math.max(n, m));
    while (n >= 0) {
      step.divide(a, m, b, n);
      int rest = Words.degree(a, Math.min(m, n - 1));
      long[] remainder = a;
      a = b;
      b = remainder;
      m = n;
      n = rest;
    }
    return new ModularPolynomial(field, Arrays.copyOf(a, m + 1)).monic();
  }

  /** The inverse modulo a nonconstant polynomial; empty if the two have a common factor. */
  public static Optional<Inverse> invert(ModularPolynomial element, ModularPolynomial modulus) {
    PrimeField field = modulus.field();
    long[] a = modulus.monic().words.clone();
    long[] b = element.remainder(modulus).words.clone();
    int m = modulus.degree();
    int n = b.length - 1;
    long[] s = new long[m + 1];
    long[] t = new long[m + 1];
    t[0] = 1;
    long norm = 1;
    EuclideanStep step = new EuclideanStep(field, m);
    while (n > 0) {
      step.divide(a, m, b, n);
      step.update(s, a, m, n, t, modulus.degree() - m + 1);
      int rest = Words.degree(a, n - 1);
      norm = field.times(norm, field.power(b[n], m - rest));
      norm = (m & n & 1) == 1 ? field.minus(norm) : norm;
      long[] remainder = a;
      long[] cofactor = s;
      a = b;
      s = t;
      b = remainder;
      t = cofactor;
      m = n;
      n = rest;
    }
    return n < 0
        ? Optional.empty()
        : Optional.of(
            new Inverse(
                new ModularPolynomial(field, t).scale(field.invert(b[0])),
                field.times(norm, field.power(b[0], m))));
  }
}
