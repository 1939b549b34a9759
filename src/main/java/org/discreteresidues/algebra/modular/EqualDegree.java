package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Cantor and Zassenhaus's splitting of a product of irreducibles of one degree over 𝔽p. A trace is
 * a constant modulo each factor, and its quadratic character tells the factors apart.
 */
final class EqualDegree {
  private final int degree;
  private final ModularPolynomial xToP;
  private final SplittableRandom random;
  private final List<ModularPolynomial> factors = new ArrayList<>();

  private EqualDegree(int degree, ModularPolynomial xToP) {
    this.degree = degree;
    this.xToP = xToP;
    random = new SplittableRandom(xToP.field().prime());
  }

  /** The factors of a nonconstant monic product, given x^p modulo a multiple of it. */
  static List<ModularPolynomial> split(
      ModularPolynomial product, int degree, ModularPolynomial xToP) {
    if (product.degree() == degree) {
      return List.of(product);
    }
    EqualDegree split = new EqualDegree(degree, xToP.remainder(product));
    // The trace of x is the cheapest, and differs between the translates of a factor.
    split.split(product, split.trace(product.field().polynomial(0, 1), product));
    return split.factors;
  }

  private void split(ModularPolynomial product, ModularPolynomial knownTrace) {
    if (product.degree() == degree) {
      factors.add(product);
      return;
    }
    PrimeField field = product.field();
    ModularPolynomial trace = knownTrace.remainder(product);
    while (trace.isConstant()) {
      long[] words = random.longs(product.degree(), 0, field.prime()).toArray();
      trace = trace(new ModularPolynomial(field, words), product);
    }
    QuotientRing ring = new QuotientRing(product);
    ModularPolynomial squares;
    do {
      ModularPolynomial moved = trace.add(field.polynomial(random.nextLong(field.prime())));
      squares = product.gcd(ring.pow(moved, field.prime() / 2).subtract(field.polynomial(1)));
    } while (squares.isConstant() || squares.degree() == product.degree());
    split(squares, trace);
    split(product.divideExactly(squares), trace);
  }

  /**
   * a + a^p + … + a^(p^(degree − 1)), by doubling the number of terms (von zur Gathen and Shoup).
   */
  private ModularPolynomial trace(ModularPolynomial a, ModularPolynomial modulus) {
    if (degree == 1) {
      return a;
    }
    QuotientRing ring = new QuotientRing(modulus);
    Composition frobenius = new Composition(ring, xToP, 2 * Integer.bitCount(degree));
    ModularPolynomial sum = a;
    ModularPolynomial power = xToP.remainder(modulus);
    for (int bit = Integer.highestOneBit(degree) >> 1; bit > 0; bit >>= 1) {
      boolean isLast = bit == 1;
      Composition leap = new Composition(ring, power, isLast ? 1 : 2);
      sum = sum.add(leap.apply(sum));
      power = isLast ? power : leap.apply(power);
      if ((degree & bit) != 0) {
        sum = a.add(frobenius.apply(sum));
        power = isLast ? power : frobenius.apply(power);
      }
    }
    return sum;
  }
}
