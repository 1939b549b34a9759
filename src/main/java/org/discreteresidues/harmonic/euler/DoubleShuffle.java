package org.discreteresidues.harmonic.euler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;

/**
 * The linear relations among the convergent nested sums of one weight at x = 1. A product of two
 * has two expansions, as sums and as integrals; with the divergent (1) for a factor, their
 * difference still holds (Hoffman 1992); and the sum over all signs runs over the even indices.
 *
 * @param depth the most indices of a sum
 */
record DoubleShuffle(int weight, int depth, boolean alternates) {
  /** The relations of so many sums take some seconds. */
  private static final int MAX_SUMS = 1000;

  private static final Map<DoubleShuffle, List<Words>> SOLVED = new ConcurrentHashMap<>();

  boolean isFeasible() {
    double count = 0;
    double compositions = 1;
    for (int length = 1; length <= Math.min(depth, weight); length++) {
      count += compositions * (alternates ? Math.pow(2, length) : 1);
      compositions = compositions * (weight - length) / length;
    }
    return count * (alternates ? 2.0 / 3 : 0.5) <= MAX_SUMS;
  }

  /** A basis of the linear forms on the integrals that vanish on all relations. */
  List<Words> invariants() {
    List<Words> known = SOLVED.get(this);
    if (known == null) {
      known = solved();
      SOLVED.put(this, known);
    }
    return known;
  }

  private List<Words> solved() {
    List<List<Integer>> columns =
        convergent(weight, depth).stream()
            .flatMap(sum -> Words.of(sum).asIntegrals().terms().keySet().stream())
            .toList();
    List<List<Rational>> rows =
        relations().stream()
            .map(
                zero ->
                    columns.stream()
                        .map(word -> zero.terms().getOrDefault(word, Rational.ZERO))
                        .toList())
            .toList();
    List<Words> invariants = new ArrayList<>();
    for (List<Rational> vector : RationalField.Q.kernel(rows, columns.size())) {
      Map<List<Integer>, Rational> entries = new LinkedHashMap<>();
      IntStream.range(0, columns.size()).forEach(i -> entries.put(columns.get(i), vector.get(i)));
      invariants.add(new Words(entries));
    }
    return List.copyOf(invariants);
  }

  /** In integrals. */
  private List<Words> relations() {
    List<Words> zeros = new ArrayList<>();
    for (int part = 1; 2 * part <= weight; part++) {
      List<List<Integer>> factors = part == 1 ? sums(1, depth - 1) : convergent(part, depth - 1);
      for (List<Integer> u : factors) {
        for (List<Integer> v : convergent(weight - part, depth - u.size())) {
          Words asSums = Words.of(u).stuffle(Words.of(v)).asIntegrals();
          zeros.add(asSums.minus(Words.of(u).asIntegrals().shuffle(Words.of(v).asIntegrals())));
        }
      }
    }
    if (alternates) {
      zeros.addAll(doublings());
    }
    return zeros;
  }

  /** Those of each weight, times what is missing to this one. */
  private List<Words> doublings() {
    List<Words> zeros = new ArrayList<>();
    for (int part = 2; part <= weight; part++) {
      for (List<Integer> u : new DoubleShuffle(part, depth, false).convergent(part, depth)) {
        Words allSigns =
            u.stream()
                .map(s -> Words.letter(s).plus(Words.letter(-s)))
                .reduce(Words.ONE, Words::then);
        Words zero = allSigns.scale(Rational.of(2).pow(part - u.size())).minus(Words.of(u));
        convergent(weight - part, depth - u.size())
            .forEach(v -> zeros.add(zero.stuffle(Words.of(v)).asIntegrals()));
      }
    }
    return zeros;
  }

  private List<List<Integer>> convergent(int total, int length) {
    return sums(total, length).stream().filter(sum -> sum.isEmpty() || sum.get(0) != 1).toList();
  }

  /** Those of this weight, with at most so many indices. */
  private List<List<Integer>> sums(int total, int length) {
    if (total == 0 || length == 0) {
      return total == 0 ? List.of(List.of()) : List.of();
    }
    List<List<Integer>> all = new ArrayList<>();
    for (int first = 1; first <= total; first++) {
      for (List<Integer> rest : sums(total - first, length - 1)) {
        for (int s : alternates ? List.of(first, -first) : List.of(first)) {
          all.add(Stream.concat(Stream.of(s), rest.stream()).toList());
        }
      }
    }
    return all;
  }
}
