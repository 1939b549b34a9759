package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.work.Cancellation;

/** A rational vector as integers over one denominator, not necessarily in lowest terms. */
public record ScaledVector(List<BigInteger> numerators, BigInteger denominator) {
  /** A random residue looks this much shorter than its modulus once in 2^19 tries. */
  private static final int SLACK_BITS = 20;

  /** Whether a symmetric residue is so short that it is likely the integer that was sought. */
  public static boolean isSettled(BigInteger residue, BigInteger modulus) {
    return residue.bitLength() + SLACK_BITS <= modulus.bitLength();
  }

  /**
   * Rational reconstruction: the short vector with these residues, if there seems to be one. Each
   * entry starts from the denominator of those before it, so most cost one multiplication.
   */
  public static Optional<ScaledVector> reconstruct(List<BigInteger> residues, BigInteger modulus) {
    List<BigInteger> numerators = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    for (BigInteger residue : residues) {
      Cancellation.poll();
      BigInteger numerator = Integers.symmetric(Integers.times(residue, denominator), modulus);
      if (!isSettled(numerator, modulus)) {
        int half = (modulus.bitLength() - SLACK_BITS) / 2;
        ScaledVector fraction = Lehmer.halfway(numerator.mod(modulus), modulus, Math.max(half, 1));
        numerator = fraction.numerators.get(0);
        denominator = denominator.multiply(fraction.denominator);
        if (!isSettled(Integers.times(numerator, fraction.denominator), modulus)
            || numerator.signum() == 0
            || !isSettled(denominator, modulus)) {
          return Optional.empty();
        }
        numerators.replaceAll(fraction.denominator::multiply);
      }
      numerators.add(numerator);
    }
    return Optional.of(new ScaledVector(numerators, denominator));
  }
}
