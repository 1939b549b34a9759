package org.discreteresidues.algebra.modular;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.integer.NumberTransform;

/** Division in 𝔽p[x] by two products, with a reciprocal of the divisor from Newton's iteration. */
final class NewtonDivisor {
  private final PrimeField field;
  private final int degree;

  /** The longest quotient. */
  private final int terms;

  private final UnaryOperator<long[]> timesReciprocal;
  private final UnaryOperator<long[]> timesDivisor;

  /** The products by the divisor are taken modulo x^period − 1. */
  private final int period;

  /** For a nonconstant divisor, and quotients of at most this many terms. */
  NewtonDivisor(ModularPolynomial divisor, int terms) {
    this.terms = terms;
    field = divisor.field();
    degree = divisor.degree();
    long[] reciprocal =
        Words.reversed(reciprocalSeries(field, Words.reversed(divisor.words), terms));
    if (ModularTransform.hasRoots(field, 2 * Math.max(terms, degree))) {
      // The remainder is short, so the top of quotient·divisor may wrap around.
      period = NumberTransform.lengthFor(degree);
      timesDivisor = cyclic(divisor.words, period);
      timesReciprocal = cyclic(reciprocal, NumberTransform.lengthFor(2 * terms - 1));
    } else {
      period = degree + terms;
      timesDivisor = a -> Words.multiply(field, a, divisor.words);
      timesReciprocal = a -> Words.multiply(field, a, reciprocal);
    }
  }

  /** Whether this beats long division, for a divisor of this degree and so long a quotient. */
  static boolean pays(PrimeField field, int degree, int terms, boolean isReused) {
    return ModularTransform.pays(field, Math.min(degree, terms) / (isReused ? 1 : 6));
  }

  /** The product with a fixed factor, which is transformed once. */
  private static UnaryOperator<long[]> cyclic(long[] factor, int length) {
    NumberTransform transform = ModularTransform.Own.TRANSFORM;
    long[] spectrum = transform.spectrum(factor, length);
    return a -> transform.product(transform.spectrum(a, length), spectrum);
  }

  /** The first terms of the reciprocal of a power series. */
  static long[] reciprocalSeries(PrimeField field, long[] series, int terms) {
    if (terms == 1) {
      return new long[] {field.invert(series[0])};
    }
    long[] half = reciprocalSeries(field, series, (terms + 1) / 2);
    long[] nearlyOne = Words.multiply(field, Arrays.copyOf(series, terms), half);
    long[] error = Arrays.copyOfRange(nearlyOne, half.length, terms);
    long[] correction = Words.multiply(field, error, half);
    long[] whole = Arrays.copyOf(half, terms);
    for (int i = half.length; i < terms; i++) {
      whole[i] = field.minus(correction[i - half.length]);
    }
    return whole;
  }

  Polynomial.Division<Long> divide(ModularPolynomial a) {
    if (a.degree() < degree) {
      return new Polynomial.Division<>(field.polynomial(), a);
    }
    long[] top = Arrays.copyOfRange(a.words, degree, a.words.length);
    long[] quotient =
        Arrays.copyOfRange(timesReciprocal.apply(top), terms - 1, terms - 1 + top.length);
    long[] multiple = timesDivisor.apply(quotient);
    long[] remainder = new long[degree];
    for (int i = 0; i < degree; i++) {
      long sum = field.prime() - multiple[i];
      for (int j = i; j < a.words.length; j += period) {
        sum += a.words[j];
      }
      remainder[i] = field.reduce(sum);
    }
    return new Polynomial.Division<>(
        new ModularPolynomial(field, quotient), new ModularPolynomial(field, remainder));
  }
}
