package org.discreteresidues.algebra.modular;

import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/** Products and powers in 𝔽p[x] modulo one nonconstant polynomial. */
public final class QuotientRing {
  private final ModularPolynomial modulus;
  private final @Nullable NewtonDivisor divisor;

  public QuotientRing(ModularPolynomial modulus) {
    int n = modulus.degree();
    this.modulus = modulus;
    divisor =
        NewtonDivisor.pays(modulus.field(), n, n, true) ? new NewtonDivisor(modulus, n) : null;
  }

  public ModularPolynomial modulus() {
    return modulus;
  }

  /** The product of reduced elements. */
  public ModularPolynomial multiply(ModularPolynomial a, ModularPolynomial b) {
    Cancellation.poll();
    ModularPolynomial product = a.multiply(b);
    boolean isShort = Math.min(a.degree(), b.degree()) <= 1;
    return divisor == null || isShort
        ? product.remainder(modulus)
        : ModularPolynomial.of(divisor.divide(product).remainder());
  }

  /** The power, for an exponent of 1 or more. */
  public ModularPolynomial pow(ModularPolynomial element, long exponent) {
    ModularPolynomial base = element.remainder(modulus);
    ModularPolynomial power = base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  /** The element x^p. */
  public ModularPolynomial frobenius() {
    return pow(modulus.field().polynomial(0, 1), modulus.field().prime());
  }
}
