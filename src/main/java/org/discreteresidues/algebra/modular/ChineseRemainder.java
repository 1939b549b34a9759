package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.SignedDigits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Chinese remaindering over a list of primes, as Σ residue·weight·(modulus/p). Short runs of primes
 * are summed in digits, and the runs are joined along a product tree.
 */
final class ChineseRemainder {
  private static final int RUN = 64;

  /** A digit times a residue leaves room in a word for the sum of a run. */
  private static final int DIGIT_BITS = 28;

  private final List<PrimeField> fields;

  /** For each prime, the product of the others modulo it, and the inverse of that. */
  private final long[] others;

  private final long[] weights;
  private final List<Run> runs;
  private final Node root;

  private sealed interface Node permits Run, Pair {
    BigInteger product();
  }

  /** Some primes in a row, and for each the digits of the product of the others among them. */
  private record Run(int from, BigInteger product, List<long[]> cofactors) implements Node {}

  private record Pair(Node left, Node right, BigInteger product) implements Node {}

  /** Takes over what is known of the earlier primes, with which the list must start. */
  ChineseRemainder(List<PrimeField> fields, @Nullable ChineseRemainder earlier) {
    int count = fields.size();
    int known = earlier == null ? 0 : earlier.fields.size();
    this.fields = List.copyOf(fields);
    others = earlier == null ? new long[count] : Arrays.copyOf(earlier.others, count);
    Arrays.fill(others, known, count, 1);
    long[] primes = fields.stream().mapToLong(PrimeField::prime).toArray();
    weights = new long[count];
    for (int i = 0; i < count; i++) {
      Cancellation.poll();
      others[i] = timesOthers(others[i], i, primes, i < known ? known : 0);
      weights[i] = fields.get(i).invert(others[i]);
    }
    runs = new ArrayList<>(earlier == null ? List.of() : earlier.runs.subList(0, known / RUN));
    while (runs.size() * RUN < count) {
      runs.add(run(primes, runs.size() * RUN));
    }
    root =
        Balanced.<Node>fold(
            List.copyOf(runs),
            runs.get(0),
            (a, b) -> new Pair(a, b, Integers.times(a.product(), b.product())));
  }

  /** The start times the primes from some index on, but for prime i, modulo that. */
  private long timesOthers(long start, int i, long[] primes, int from) {
    PrimeField field = fields.get(i);
    // Two products take turns, so that neither waits for its own reduction.
    long even = start;
    long odd = 1;
    for (int j = from; j < primes.length; j++) {
      long next = field.times(even, j == i ? 1 : primes[j]);
      even = odd;
      odd = next;
    }
    return field.times(even, odd);
  }

  private static Run run(long[] primes, int from) {
    List<BigInteger> own =
        Arrays.stream(primes, from, Math.min(primes.length, from + RUN))
            .mapToObj(BigInteger::valueOf)
            .toList();
    BigInteger product = Integers.product(own);
    return new Run(
        from,
        product,
        own.stream().map(p -> SignedDigits.of(Integers.over(product, p), DIGIT_BITS)).toList());
  }

  BigInteger modulus() {
    return root.product();
  }

  /** The integer of least absolute value with these residues. */
  BigInteger lift(long[] residues) {
    long[] weighted = new long[residues.length];
    double multiple = 0;
    for (int i = 0; i < residues.length; i++) {
      PrimeField field = fields.get(i);
      weighted[i] = field.times(residues[i], weights[i]);
      multiple += (double) weighted[i] / field.prime();
    }
    // The sum is this multiple of the modulus, so rounding it spares a long division.
    BigInteger near =
        sum(root, weighted).subtract(modulus().multiply(BigInteger.valueOf(Math.round(multiple))));
    boolean isLeast = near.abs().shiftLeft(1).compareTo(modulus()) < 0;
    return isLeast ? near : near.signum() > 0 ? near.subtract(modulus()) : near.add(modulus());
  }

  private static BigInteger sum(Node node, long[] weighted) {
    if (node instanceof Pair pair) {
      return Integers.times(sum(pair.left, weighted), pair.right.product())
          .add(Integers.times(sum(pair.right, weighted), pair.left.product()));
    }
    Run run = (Run) node;
    long[] digits = new long[run.cofactors.size()];
    for (int i = 0; i < run.cofactors.size(); i++) {
      long[] cofactor = run.cofactors.get(i);
      Words.addScaled(digits, weighted[run.from + i], cofactor, 0, cofactor.length);
    }
    return SignedDigits.value(digits, digits.length, DIGIT_BITS);
  }
}
