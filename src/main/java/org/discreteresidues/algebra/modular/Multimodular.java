package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rational vector from its images modulo primes, taking no more primes than the vector's
 * own size calls for. Nothing is trusted: a candidate counts only when the caller has proved it.
 */
public final class Multimodular {
  /**
   * The vector modulo one prime, as the coefficients of a polynomial.
   *
   * @param luck greatest, in lexicographic order, at the primes whose image is right
   * @param scale the image of a nonzero integer that clears the denominators, or 1 if none is known
   */
  public record Image(ModularPolynomial entries, List<Integer> luck, long scale) {}

  /** What a caller does with the search as it goes. */
  @FunctionalInterface
  public interface Judge<T> {
    /**
     * The answer that a candidate gives, or empty if it is wrong. It is right modulo a number of so
     * many bits.
     */
    Optional<T> prove(ScaledVector candidate, int modulusBits);

    /** Hears that so many bits were too few, and may decline to go on. */
    default void goOn(int modulusBits) {}
  }

  private final List<Image> images = new ArrayList<>();

  /** That of the images at the last trial, unless better ones have replaced them. */
  private @Nullable ChineseRemainder lastPrimes;

  private Multimodular() {}

  /**
   * Runs until a candidate is proved.
   *
   * @param image the image in a field, or empty if the prime is seen to be bad
   * @param proof the answer that a candidate gives, or empty if the candidate is wrong
   */
  public static <T> T solve(
      Function<PrimeField, Optional<Image>> image, Function<ScaledVector, Optional<T>> proof) {
    return judged(image, (candidate, modulusBits) -> proof.apply(candidate));
  }

  /** The same, for a caller who needs to know how far the search has come. */
  public static <T> T judged(Function<PrimeField, Optional<Image>> image, Judge<T> judge) {
    Multimodular run = new Multimodular();
    PrimeField field = PrimeField.first();
    int nextFractionTrial = 0;
    while (true) {
      // Growing by a quarter wastes few primes, and the trials still cost a constant factor.
      List<PrimeField> batch = new ArrayList<>();
      while (batch.size() < 2 + run.images.size() / 4) {
        batch.add(field);
        field = field.next();
      }
      Parallel.map(batch, image).forEach(found -> found.ifPresent(run::add));
      if (run.images.isEmpty()) {
        continue;
      }
      Limits.require(
          Limits.Measure.ANSWER_BITS, (double) PrimeField.BITS * run.images.size() * run.length());
      ChineseRemainder primes =
          new ChineseRemainder(
              run.images.stream().map(i -> i.entries.field()).toList(), run.lastPrimes);
      run.lastPrimes = primes;
      int bits = primes.modulus().bitLength();
      Optional<T> answer = run.scaledCandidate(primes).flatMap(c -> judge.prove(c, bits));
      if (answer.isEmpty() && run.images.size() >= nextFractionTrial) {
        nextFractionTrial = run.images.size() * 3 / 2;
        answer = run.fractionCandidate(primes).flatMap(c -> judge.prove(c, bits));
      }
      if (answer.isPresent()) {
        return answer.get();
      }
      judge.goOn(bits);
    }
  }

  private void add(Image image) {
    int order =
        images.isEmpty()
            ? 1
            : Arrays.compare(
                image.luck.toArray(new Integer[0]), images.get(0).luck.toArray(new Integer[0]));
    if (order > 0) {
      images.clear();
      lastPrimes = null;
    }
    if (order >= 0) {
      images.add(image);
    }
  }

  private int length() {
    return images.stream().mapToInt(image -> image.entries.degree() + 1).max().orElse(0);
  }

  /** The vector over the known denominator, which needs half the primes of a fraction. */
  private Optional<ScaledVector> scaledCandidate(ChineseRemainder primes) {
    BigInteger scale = lift(primes, Image::scale);
    if (scale.signum() == 0
        || !ScaledVector.isSettled(scale, primes.modulus())
        || !ScaledVector.isSettled(
            lift(primes, i -> i.entries.field().times(probe(i), i.scale)), primes.modulus())) {
      return Optional.empty();
    }
    return Optional.of(new ScaledVector(entries(primes, Image::scale), scale));
  }

  /** The vector by rational reconstruction, which wins when much of the denominator cancels. */
  private Optional<ScaledVector> fractionCandidate(ChineseRemainder primes) {
    BigInteger probe = lift(primes, Multimodular::probe);
    return ScaledVector.reconstruct(List.of(probe), primes.modulus())
        .flatMap(
            found -> {
              List<BigInteger> residues = new ArrayList<>(List.of(probe));
              residues.addAll(entries(primes, image -> 1));
              return ScaledVector.reconstruct(residues, primes.modulus());
            })
        .map(
            all ->
                new ScaledVector(
                    all.numerators().subList(1, all.numerators().size()), all.denominator()));
  }

  /** One combination of the entries: while it has not settled, lifting them all is pointless. */
  private static long probe(Image image) {
    long[] words = image.entries.words;
    long sum = 0;
    for (int i = 0; i < words.length; i++) {
      sum += words[i] * (1 + i * 37L % 61);
    }
    return image.entries.field().reduce(sum);
  }

  private List<BigInteger> entries(ChineseRemainder primes, ToLongFunction<Image> scale) {
    return Parallel.map(
        IntStream.range(0, length()).boxed().toList(),
        i ->
            lift(
                primes,
                image ->
                    i < image.entries.words.length
                        ? image
                            .entries
                            .field()
                            .times(image.entries.words[i], scale.applyAsLong(image))
                        : 0));
  }

  private BigInteger lift(ChineseRemainder primes, ToLongFunction<Image> residue) {
    long[] residues = new long[images.size()];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = residue.applyAsLong(images.get(i));
    }
    return primes.lift(residues);
  }
}
