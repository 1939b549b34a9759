package org.discreteresidues.harmonic.euler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.work.Cancellation;

/**
 * A linear combination of words, which are read in two ways.
 *
 * <p>As a <em>sum</em>, (s₁, s₂, …) is Σ x^n₁·Π sign(s_i)^n_i/n_i^|s_i| over n₁ > n₂ > … > 0. As an
 * <em>integral</em> from 0 to x, outermost first, the letter 0 is dt/t, and a = ±1 is a·dt/(1 −
 * a·t).
 */
public record Words(Map<List<Integer>, Rational> terms) {
  public static final Words ZERO = new Words(Map.of());
  public static final Words ONE = of(List.of());

  public Words {
    Map<List<Integer>, Rational> nonzero = new LinkedHashMap<>(terms);
    nonzero.values().removeIf(c -> c.signum() == 0);
    terms = Collections.unmodifiableMap(nonzero);
  }

  public static Words of(List<Integer> word) {
    return new Words(Map.of(List.copyOf(word), Rational.ONE));
  }

  public static Words letter(int letter) {
    return of(List.of(letter));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Words plus(Words other) {
    Map<List<Integer>, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((word, c) -> sum.merge(word, c, Rational::add));
    return new Words(sum);
  }

  public Words minus(Words other) {
    return plus(other.scale(Rational.of(-1)));
  }

  public Words scale(Rational factor) {
    Map<List<Integer>, Rational> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((word, c) -> c.multiply(factor));
    return new Words(scaled);
  }

  /** The linear extension of a map. */
  Words flatMap(Function<List<Integer>, Words> image) {
    Map<List<Integer>, Rational> sum = new LinkedHashMap<>();
    terms.forEach(
        (word, c) ->
            image
                .apply(word)
                .terms
                .forEach((other, d) -> sum.merge(other, c.multiply(d), Rational::add)));
    return new Words(sum);
  }

  /** Each word of this with each of the other after it. */
  Words then(Words other) {
    return flatMap(u -> other.flatMap(v -> of(Stream.concat(u.stream(), v.stream()).toList())));
  }

  /** The product of integrals. */
  Words shuffle(Words other) {
    return flatMap(u -> other.flatMap(v -> interleaved(u, v, false)));
  }

  /** The product of sums whose indices have one bound. */
  public Words stuffle(Words other) {
    return flatMap(u -> other.flatMap(v -> interleaved(u, v, true)));
  }

  /** Row by row of the table of the products of their endings. Two indices of sums may coincide. */
  private static Words interleaved(List<Integer> u, List<Integer> v, boolean mayCoincide) {
    List<Words> below =
        IntStream.rangeClosed(0, v.size()).mapToObj(j -> of(v.subList(j, v.size()))).toList();
    for (int i = u.size() - 1; i >= 0; i--) {
      Cancellation.poll();
      List<Words> row =
          new ArrayList<>(Collections.nCopies(v.size() + 1, of(u.subList(i, u.size()))));
      for (int j = v.size() - 1; j >= 0; j--) {
        Words apart =
            letter(u.get(i)).then(below.get(j)).plus(letter(v.get(j)).then(row.get(j + 1)));
        row.set(
            j,
            mayCoincide
                ? apart.plus(letter(merged(u.get(i), v.get(j))).then(below.get(j + 1)))
                : apart);
      }
      below = row;
    }
    return below.get(0);
  }

  /** The letter of the product of two summands at one index. */
  static int merged(int s, int t) {
    return Integer.signum(s) * Integer.signum(t) * (Math.abs(s) + Math.abs(t));
  }

  /** The integrals that these sums are. */
  public Words asIntegrals() {
    return flatMap(
        sum -> {
          List<Integer> letters = new ArrayList<>();
          int sign = 1;
          for (int s : sum) {
            sign *= Integer.signum(s);
            letters.addAll(Collections.nCopies(Math.abs(s) - 1, 0));
            letters.add(sign);
          }
          return of(letters);
        });
  }
}
