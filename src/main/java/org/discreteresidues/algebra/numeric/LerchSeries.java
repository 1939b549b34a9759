package org.discreteresidues.algebra.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;

/**
 * Φ(z, m, a) = Σ z^k/(a + k)^m for one order m, at any z and a. One of four series is quick at each
 * point: the sum itself for a small z, a series in log z near 1, Euler's transformation for a large
 * a, and beyond the unit circle the reflection to 1/z.
 */
final class LerchSeries<V> {
  /** Within this distance of 1, the series in log z is taken. */
  private static final double NEAR_ONE = 0.125;

  /** Up to this modulus, the terms themselves fall fast enough. */
  private static final double SMALL = 0.6;

  /** The relative error of a rough value; a modulus within it of 1 counts as on the circle. */
  private static final double ROUGH = 1e-9;

  private static final int MAX_TERMS = 3_000_000;

  private final Functions<V> functions;
  private final Arithmetic<V> numbers;
  private final int m;
  private final V one;

  /** Terms below e^−reach are lost in the working precision. */
  private final double reach;

  LerchSeries(Functions<V> functions, int m) {
    this.functions = functions;
    this.m = m;
    numbers = functions.arithmetic();
    one = numbers.of(1, 0);
    reach = Math.log(10) * numbers.digits() + 3 * m + 5;
  }

  V at(V z, V a) {
    Optional<BigInteger> whole = numbers.asInteger(z).filter(n -> n.bitLength() <= 1);
    if (whole.equals(Optional.of(BigInteger.ZERO))) {
      return term(a);
    }
    boolean diverges = m == 1 && whole.equals(Optional.of(BigInteger.ONE));
    if (diverges || numbers.asInteger(a).filter(n -> n.signum() <= 0).isPresent()) {
      throw NoValueException.undefined();
    }
    return whole.equals(Optional.of(BigInteger.ONE)) ? numbers.hurwitz(m, a) : regular(z, a);
  }

  private double modulus(V x) {
    Estimate rough = numbers.rough(x);
    double modulus = Math.hypot(rough.re(), rough.im());
    if (Double.isNaN(modulus)) {
      throw NoValueException.undefined();
    }
    return modulus;
  }

  private V term(V a) {
    return functions.power(a, BigInteger.valueOf(-m));
  }

  /** The sum without its term at a + k = 0, if there is one. */
  private V regular(V z, V a) {
    double size = modulus(z);
    double start = numbers.rough(a).re();
    double gap = modulus(functions.subtract(one, z));
    if (gap == 0) {
      // Not exactly 1, and not told from it.
      throw NoValueException.imprecise();
    }
    // Euler's terms fall to e^−reach if a is beyond this, whatever the direction of z.
    double large = reach * Math.max(1.5 * Math.max(size, 1) / gap, 1);
    if (size <= SMALL && start > -2 * large) {
      return directly(z, a, size);
    }
    if (start >= large) {
      return euler(z, a);
    }
    if (gap < NEAR_ONE && start > 0 && modulus(a) < 2 * large) {
      return nearOne(z, a);
    }
    boolean isFarLeft = start < (gap < NEAR_ONE ? -reach : -2 * large);
    if (isFarLeft || (size > 1 + ROUGH && gap >= NEAR_ONE)) {
      return reflected(z, a);
    }
    return stepped(z, a, gap < NEAR_ONE && start <= 0 ? -start : large - start);
  }

  /** The first terms, and z^count·Φ(z, m, a + count). */
  private V stepped(V z, V a, double least) {
    if (!(least <= MAX_TERMS)) {
      throw NoValueException.undefined();
    }
    int count = (int) Math.ceil(least) + 1;
    V rest = regular(z, numbers.add(a, numbers.of(count, 0)));
    for (int k = count - 1; k >= 0; k--) {
      rest = numbers.add(termOrNone(numbers.add(a, numbers.of(k, 0))), numbers.multiply(z, rest));
    }
    return rest;
  }

  private V termOrNone(V a) {
    return numbers.asInteger(a).filter(n -> n.signum() == 0).isPresent() ? a : term(a);
  }

  /** Once Re(a + k) ≥ 1 the terms fall at least as fast as the powers of z. */
  private V directly(V z, V a, double size) {
    double start = numbers.rough(a).re();
    V sum = numbers.of(0, 0);
    V power = one;
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; ; k++) {
      V next = numbers.multiply(power, termOrNone(numbers.add(a, numbers.of(k, 0))));
      sum = numbers.add(sum, next);
      double last = numbers.log10Size(next);
      largest = Math.max(largest, last);
      if (start + k >= 1 && !(last > largest - numbers.digits())) {
        return numbers.widened(sum, last + Math.log10(size / (1 - size)));
      }
      power = numbers.multiply(power, z);
    }
  }

  /**
   * Euler's transformation Σ w^j·|Δ^j f(0)|/(1 − z) of f(k) = 1/(a + k)^m, with w = z/(z − 1). For
   * m = 1 the differences are j!/(a·(a + 1)·…·(a + j)); the others are Taylor coefficients of those
   * in −a. What is left after a term is at most that term at Re a, over the distance from 1 to the
   * segment from 0 to z. Where that is small, a path around the pole gives a like bound.
   */
  private V euler(V z, V a) {
    V overGap = numbers.inverse(functions.subtract(one, z));
    V w = numbers.negate(numbers.multiply(z, overGap));
    double start = Math.min(numbers.rough(a).re(), Double.MAX_VALUE);
    List<V> taylor = new ArrayList<>(Collections.nCopies(m, numbers.of(0, 0)));
    taylor.set(0, overGap);
    V sum = numbers.of(0, 0);
    double fall = numbers.log10Size(w);
    double distance = Math.min(Math.log10(distanceOfOne(z)), 0);
    double bound =
        Math.max(numbers.log10Size(overGap), 0) + Math.min(-distance, Math.log10(start) + 1);
    for (int j = 0; ; j++) {
      V inverse = numbers.inverse(numbers.add(a, numbers.of(j, 0)));
      V factor = j == 0 ? one : numbers.multiply(w, numbers.of(j, 0));
      V difference = numbers.of(0, 0);
      for (int i = 0; i < m; i++) {
        V carried = numbers.add(numbers.multiply(factor, taylor.get(i)), difference);
        difference = numbers.multiply(inverse, carried);
        taylor.set(i, difference);
      }
      sum = numbers.add(sum, difference);
      double step = (j == 0 ? 0 : fall + Math.log10(j)) - Math.log10(start + j);
      bound += step;
      double rest = bound + (m - 1) * Math.log10((j + 1) / start);
      if (!(rest > numbers.log10Size(sum) - numbers.digits()) || step > 0 || j > 20 * reach) {
        return numbers.widened(sum, rest);
      }
    }
  }

  private double distanceOfOne(V z) {
    Estimate rough = numbers.rough(z);
    double size = modulus(z);
    if (rough.re() <= 0) {
      return 1;
    }
    return rough.re() >= size * size
        ? modulus(functions.subtract(one, z))
        : Math.abs(rough.im()) / size;
  }

  /**
   * z^a·Φ = Σ ζ(m − j, a)·L^j/j! with L = log z, and ψ(m) − ψ(a) − log(−L) in place of ζ(1, a).
   * Past that, ζ(1 − i, a) = −B_i(a)/i.
   */
  private V nearOne(V z, V a) {
    V log = numbers.log(z);
    V sum = numbers.of(0, 0);
    V power = one;
    for (int j = 0; j < m; j++) {
      power = j == 0 ? one : functions.divide(numbers.multiply(power, log), numbers.of(j, 0));
      V zeta = numbers.hurwitz(m - j, a);
      if (j == m - 1) {
        V singular =
            numbers.add(numbers.hurwitz(1, numbers.of(m, 0)), numbers.log(numbers.negate(log)));
        zeta = functions.subtract(zeta, singular);
      }
      sum = numbers.add(sum, numbers.multiply(zeta, power));
    }
    sum = functions.subtract(sum, numbers.multiply(power, bernoulliSeries(log, a)));
    return numbers.multiply(sum, numbers.exp(numbers.negate(numbers.multiply(a, log))));
  }

  /** Σ B_i(a)·L^i/i!·(i − 1)!·(m − 1)!/(i + m − 1)!, from the product of two series in L. */
  private V bernoulliSeries(V log, V a) {
    V al = numbers.multiply(a, log);
    double peak = modulus(al);
    List<V> bernoulli = new ArrayList<>(List.of(one));
    List<V> exponential = new ArrayList<>(List.of(one));
    V sum = numbers.of(0, 0);
    V scaled = one;
    V weight = one;
    for (int i = 1; ; i++) {
      V count = numbers.of(i, 0);
      scaled = functions.divide(numbers.multiply(scaled, log), count);
      bernoulli.add(numbers.multiply(scaled, bernoulli(i)));
      exponential.add(functions.divide(numbers.multiply(exponential.get(i - 1), al), count));
      V coefficient = numbers.multiply(bernoulli.get(1), exponential.get(i - 1));
      for (int l = 0; l <= i; l += 2) {
        coefficient =
            numbers.add(coefficient, numbers.multiply(bernoulli.get(l), exponential.get(i - l)));
      }
      weight =
          functions.divide(
              numbers.multiply(weight, numbers.of(Math.max(i - 1, 1), 0)),
              numbers.of(i + m - 1.0, 0));
      sum = numbers.add(sum, numbers.multiply(weight, coefficient));
      // By Cauchy's estimate on |t| = r ≤ 4, where t/(e^t − 1) is below 5.
      double rest = 1 + cauchy(i + 1, peak, modulus(log));
      if (i > 2 * peak && rest < -numbers.digits()) {
        return numbers.widened(sum, rest);
      }
    }
  }

  /** The decimal logarithm of e^(|a|·r)·(|L|/r)^i at the best r ≤ 4; the peak is |a·L|. */
  private static double cauchy(int i, double peak, double log) {
    double stretch = Math.min(4 / log, i / peak);
    return (peak * stretch - i * Math.log(stretch)) / Math.log(10);
  }

  private V bernoulli(int i) {
    Rational b = Bernoulli.number(i);
    return b.signum() == 0 ? numbers.of(0, 0) : numbers.quotient(b.numerator(), b.denominator());
  }

  /** The sum over all integers, less that over the negative ones. */
  private V reflected(V z, V a) {
    V inverse = numbers.inverse(z);
    V left = numbers.multiply(inverse, regular(inverse, functions.subtract(one, a)));
    V whole = overAllIntegers(z, a);
    return m % 2 == 0 ? functions.subtract(whole, left) : numbers.add(whole, left);
  }

  /**
   * The coefficient of ε^(m − 1) in π·(−z)^−t/sin πt at t = a − ε. At an integer a, the pole is the
   * term that both sides leave out.
   */
  private V overAllIntegers(V z, V a) {
    V log = numbers.log(numbers.negate(z));
    Optional<BigInteger> whole = numbers.asInteger(a);
    int pole = whole.isPresent() ? 1 : 0;
    V angle = numbers.multiply(numbers.pi(), a);
    V sine = whole.isPresent() ? numbers.of(0, 0) : functions.sin(angle);
    V cosine =
        whole.map(n -> numbers.of(n.testBit(0) ? -1 : 1, 0)).orElseGet(() -> functions.cos(angle));
    List<V> derivatives = List.of(sine, numbers.negate(cosine), numbers.negate(sine), cosine);
    List<V> below = new ArrayList<>();
    V scale = one;
    for (int i = 0; i < m + 2 * pole; i++) {
      below.add(numbers.multiply(scale, derivatives.get(i % 4)));
      scale = functions.divide(numbers.multiply(scale, numbers.pi()), numbers.of(i + 1.0, 0));
    }
    List<V> quotient = new ArrayList<>();
    V above = numbers.multiply(numbers.pi(), numbers.exp(numbers.negate(numbers.multiply(a, log))));
    for (int i = 0; i < m + pole; i++) {
      V rest = above;
      for (int j = 0; j < i; j++) {
        rest = functions.subtract(rest, numbers.multiply(quotient.get(j), below.get(i - j + pole)));
      }
      quotient.add(functions.divide(rest, below.get(pole)));
      above = functions.divide(numbers.multiply(above, log), numbers.of(i + 1.0, 0));
    }
    return quotient.get(m - 1 + pole);
  }
}
