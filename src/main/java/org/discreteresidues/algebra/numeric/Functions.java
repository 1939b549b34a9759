package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.integer.Integers;

/** The functions in closed forms, in any arithmetic. What is real for real input stays so. */
public record Functions<V>(Arithmetic<V> arithmetic) {
  /** Past this order, the series for ζ(s, z) takes too long. */
  private static final int MAX_ORDER = 10_000;

  /** Past this z², 1 − erf z has more leading zeros than are ever worked with. */
  private static final double MAX_SQUARE = 10_000;

  public V subtract(V a, V b) {
    return arithmetic.add(a, arithmetic.negate(b));
  }

  public V divide(V a, V b) {
    return arithmetic.multiply(a, arithmetic.inverse(b));
  }

  private V plusOne(V a) {
    return arithmetic.add(a, arithmetic.of(1, 0));
  }

  private V timesI(V a, int sign) {
    return arithmetic.multiply(a, arithmetic.of(0, sign));
  }

  private V realIf(boolean real, V value) {
    return real ? arithmetic.realPart(value) : value;
  }

  public V imaginaryPart(V z) {
    return arithmetic.isReal(z) ? arithmetic.of(0, 0) : arithmetic.realPart(timesI(z, -1));
  }

  public V abs(V z) {
    V re = arithmetic.realPart(z);
    V im = imaginaryPart(z);
    V square = arithmetic.add(arithmetic.multiply(re, re), arithmetic.multiply(im, im));
    return power(square, arithmetic.of(0.5, 0));
  }

  /** The principal power. */
  public V power(V base, V exponent) {
    Optional<BigInteger> whole = arithmetic.asInteger(exponent);
    if (whole.isPresent()) {
      return power(base, whole.get());
    }
    return arithmetic
        .asInteger(arithmetic.add(exponent, exponent))
        .flatMap(halves -> arithmetic.quickSquareRoot(base).map(root -> power(root, halves)))
        .orElseGet(() -> arithmetic.exp(arithmetic.multiply(exponent, arithmetic.log(base))));
  }

  public V power(V base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      // Zero to the power 0 has no value.
      return divide(base, base);
    }
    BigInteger n = exponent.abs();
    V power = base;
    for (int bit = n.bitLength() - 2; bit >= 0; bit--) {
      power = arithmetic.multiply(power, power);
      power = n.testBit(bit) ? arithmetic.multiply(power, base) : power;
    }
    return exponent.signum() < 0 ? arithmetic.inverse(power) : power;
  }

  public V cosh(V z) {
    V growing = arithmetic.exp(z);
    return arithmetic.multiply(
        arithmetic.add(growing, arithmetic.inverse(growing)), arithmetic.of(0.5, 0));
  }

  public V sin(V z) {
    return realIf(arithmetic.isReal(z), timesI(arithmetic.sinh(timesI(z, 1)), -1));
  }

  public V cos(V z) {
    return realIf(arithmetic.isReal(z), cosh(timesI(z, 1)));
  }

  /** (log(1 + z) − log(1 − z))/2. */
  public V arcTanh(V z) {
    V difference =
        subtract(arithmetic.log(plusOne(z)), arithmetic.log(plusOne(arithmetic.negate(z))));
    return arithmetic.multiply(difference, arithmetic.of(0.5, 0));
  }

  public V arcTan(V z) {
    return realIf(arithmetic.isReal(z), timesI(arcTanh(timesI(z, 1)), -1));
  }

  /**
   * Lerch's Σ z^k/(a + k)^m over k ≥ 0, continued to the whole plane, and to its cut from below.
   */
  public V lerch(V z, V order, V a) {
    V value = new LerchSeries<>(this, order(order, 1)).at(z, a);
    boolean offTheCut =
        arithmetic.isReal(z) && arithmetic.rough(subtract(z, arithmetic.of(1, 0))).re() <= 0;
    return realIf(offTheCut && arithmetic.isReal(a), value);
  }

  /** pFq, where its series converges or |z| = 1. */
  public V hypergeometric(List<V> upper, List<V> lower, V z) {
    return HypergeometricSeries.of(this, upper, lower, z);
  }

  /** Bessel's I for the sign 1, and J for −1. Symja writes ₀F₁ with them. */
  public V bessel(V order, V z, int sign) {
    Optional<BigInteger> negative = arithmetic.asInteger(order).filter(m -> m.signum() < 0);
    if (negative.isPresent()) {
      V mirrored = bessel(arithmetic.negate(order), z, sign);
      return sign < 0 && negative.get().testBit(0) ? arithmetic.negate(mirrored) : mirrored;
    }
    V half = arithmetic.multiply(z, arithmetic.of(0.5, 0));
    V argument = arithmetic.multiply(arithmetic.multiply(half, half), arithmetic.of(sign, 0));
    boolean isOfOrderZero = arithmetic.asInteger(order).filter(m -> m.signum() == 0).isPresent();
    V series = hypergeometric(List.of(), List.of(plusOne(order)), argument);
    return isOfOrderZero
        ? series
        : arithmetic.multiply(series, divide(power(half, order), factorial(order)));
  }

  /** 2z·e^(−z²)·₁F₁(1; 3/2; z²)/√π. */
  public V erf(V z) {
    V square = arithmetic.multiply(z, z);
    if (!(arithmetic.rough(square).size() < MAX_SQUARE)) {
      throw NoValueException.undefined();
    }
    V series = hypergeometric(List.of(arithmetic.of(1, 0)), List.of(arithmetic.of(1.5, 0)), square);
    V weight =
        divide(
            arithmetic.exp(arithmetic.negate(square)),
            power(arithmetic.pi(), arithmetic.of(0.5, 0)));
    return arithmetic.multiply(arithmetic.multiply(arithmetic.add(z, z), weight), series);
  }

  public V polyLog(V order, V z) {
    return arithmetic.multiply(z, lerch(z, order, arithmetic.of(1, 0)));
  }

  /**
   * For a natural n, the polynomial x·(x − 1)·…·(x − n + 1)/n!. Symja has its own rules at other
   * integers.
   */
  public V binomial(V x, V n) {
    if (arithmetic.asInteger(n).filter(count -> count.signum() < 0).isPresent()) {
      throw NoValueException.undefined();
    }
    return divide(pochhammer(plusOne(subtract(x, n)), n), factorial(n));
  }

  public V gamma(V z) {
    return realIf(arithmetic.isReal(z), arithmetic.exp(arithmetic.logGamma(z)));
  }

  /**
   * The upper incomplete Γ(a, z), by the series for the lower, or by the one that a natural a ends.
   */
  public V gamma(V a, V z) {
    V one = arithmetic.of(1, 0);
    V weight = arithmetic.multiply(power(z, a), arithmetic.exp(arithmetic.negate(z)));
    boolean isNatural = arithmetic.asInteger(a).filter(m -> m.signum() > 0).isPresent();
    if (isNatural && arithmetic.rough(z).size() > arithmetic.rough(a).size()) {
      V finite =
          hypergeometric(
              List.of(subtract(one, a), one), List.of(), arithmetic.negate(arithmetic.inverse(z)));
      return arithmetic.multiply(divide(weight, z), finite);
    }
    V lower =
        arithmetic.multiply(
            divide(weight, a), hypergeometric(List.of(one), List.of(plusOne(a)), z));
    return subtract(gamma(a), lower);
  }

  public V factorial(V n) {
    return gamma(plusOne(n));
  }

  /** Γ(z + n)/Γ(z), which at z = 0, −1, … is the product z·(z + 1)·…·(z + n − 1). */
  public V pochhammer(V z, V n) {
    Optional<BigInteger> start = arithmetic.asInteger(z);
    Optional<BigInteger> count = arithmetic.asInteger(n);
    if (start.isPresent() && start.get().signum() <= 0 && count.isPresent()) {
      BigInteger end = start.get().add(count.get());
      if (end.signum() > 0) {
        return arithmetic.of(0, 0);
      }
      // The same factors with their signs turned, and in the opposite order.
      V turned = pochhammer(arithmetic.of(BigInteger.ONE.subtract(end)), n);
      return count.get().testBit(0) ? arithmetic.negate(turned) : turned;
    }
    V logarithm = subtract(arithmetic.logGamma(arithmetic.add(z, n)), arithmetic.logGamma(z));
    return realIf(arithmetic.isReal(z) && arithmetic.isReal(n), arithmetic.exp(logarithm));
  }

  /** ψ^(m)(z) = (−1)^(m+1)·m!·ζ(m + 1, z). */
  public V polyGamma(V order, V z) {
    int m = order(order, 0);
    V zeta = arithmetic.hurwitz(m + 1, z);
    V size = m < 2 ? zeta : arithmetic.multiply(zeta, arithmetic.of(Integers.factorial(m)));
    return m % 2 == 0 ? arithmetic.negate(size) : size;
  }

  /** H_n^(s) = ζ(s, 1) − ζ(s, n + 1). */
  public V harmonic(V n, V order) {
    int s = order(order, 1);
    return subtract(arithmetic.hurwitz(s, arithmetic.of(1, 0)), arithmetic.hurwitz(s, plusOne(n)));
  }

  public V zeta(V order) {
    return arithmetic.hurwitz(order(order, 2), arithmetic.of(1, 0));
  }

  public V eulerGamma() {
    return arithmetic.hurwitz(1, arithmetic.of(1, 0));
  }

  /** From ζ(2, 1/4) = π² + 8·G. */
  public V catalan() {
    V piSquared = arithmetic.multiply(arithmetic.pi(), arithmetic.pi());
    V eightfold = subtract(arithmetic.hurwitz(2, arithmetic.of(0.25, 0)), piSquared);
    return arithmetic.multiply(eightfold, arithmetic.of(0.125, 0));
  }

  /** Whether a function above takes this integer as its order, if its least order is given. */
  public static boolean isOrder(double order, int least) {
    return order == Math.rint(order) && order >= least && order <= MAX_ORDER;
  }

  private int order(V order, int least) {
    return arithmetic
        .asInteger(order)
        .filter(m -> isOrder(m.doubleValue(), least))
        .orElseThrow(NoValueException::undefined)
        .intValue();
  }
}
