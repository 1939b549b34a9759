package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.work.Parallel;

/**
 * The exact convolution of two vectors of words, from transforms modulo two primes. Entry i is
 * {@code low(i) + RADIX·high(i)}, and must be below 2^{@value #BITS} in size.
 */
public final class Convolution {
  static final int BITS = 114;

  /** The longest result. Its work space takes some 200 MB. */
  static final int MAX_LENGTH = 1 << 22;

  public static final long RADIX = (1L << 58) - (22L << 26) + 1;
  private static final long SECOND_PRIME = (1L << 58) - (36L << 26) + 1;
  private static final long RADIX_INVERSE =
      BigInteger.valueOf(RADIX).modInverse(BigInteger.valueOf(SECOND_PRIME)).longValue();

  /** Longer transforms make their own tables, which cost them little and would be large to keep. */
  private static final int KEPT_LENGTH = 1 << 15;

  private static final NumberTransform FIRST = new NumberTransform(RADIX, KEPT_LENGTH);
  private static final NumberTransform SECOND = new NumberTransform(SECOND_PRIME, KEPT_LENGTH);

  private final long[] low;
  private final long[] high;

  public Convolution(long[] a, long[] b) {
    int length = NumberTransform.lengthFor(a.length + b.length - 1);
    List<long[]> images =
        Parallel.map(
            List.of(RADIX, SECOND_PRIME),
            prime -> modulo(transform(prime, length), a, b, length),
            length > KEPT_LENGTH);
    low = images.get(0);
    high = images.get(1);
    long overRadix = SECOND.factor(RADIX_INVERSE);
    for (int i = 0; i < length; i++) {
      long quotient = SECOND.times(high[i] - low[i], overRadix);
      high[i] = symmetric(quotient);
    }
  }

  private static NumberTransform transform(long prime, int length) {
    if (length > KEPT_LENGTH) {
      return new NumberTransform(prime, length);
    }
    return prime == RADIX ? FIRST : SECOND;
  }

  @SuppressWarnings("ReferenceEquality") // A square needs one spectrum.
  private static long[] modulo(NumberTransform transform, long[] a, long[] b, int length) {
    long[] spectrum = transform.spectrum(a, length);
    return transform.product(spectrum, a == b ? spectrum : transform.spectrum(b, length));
  }

  private static long symmetric(long residue) {
    return Math.abs(residue) > SECOND_PRIME / 2
        ? residue - Long.signum(residue) * SECOND_PRIME
        : residue;
  }

  /** From 0 up to the radix. */
  public long low(int i) {
    return low[i];
  }

  public long high(int i) {
    return high[i];
  }
}
