package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.work.Parallel;

/**
 * The relation among m + 1 vectors by Cramer's rule, with the minors expanded row by row (Gentleman
 * and Johnson, 1976). That takes 2^m steps, but each multiplies by one of the given entries and
 * none divides. With several parameters, elimination multiplies and divides its own long results.
 */
final class Minors {
  /** Fewer vectors leave elimination no room to swell, and more have too many minors. */
  private static final int MIN_VECTORS = 4;

  private static final int MAX_VECTORS = 10;

  private Minors() {}

  static boolean pay(int vectors) {
    return vectors >= MIN_VECTORS && vectors <= MAX_VECTORS;
  }

  /**
   * Empty if the vectors are independent.
   *
   * @param pivots m coordinates in which the first m vectors are independent
   */
  static <K, C> Optional<List<K>> relation(
      Field<K> field, List<Map<C, K>> vectors, List<C> pivots) {
    Function<C, List<K>> row =
        at -> vectors.stream().map(v -> v.getOrDefault(at, field.zero())).toList();
    // The long minors come last, and should meet the short entries.
    List<List<K>> rows =
        pivots.stream()
            .map(row)
            .sorted(
                Comparator.comparingLong(entries -> -entries.stream().mapToLong(field::size).sum()))
            .toList();
    Map<Integer, K> minors = Map.of(0, field.one());
    for (List<K> entries : rows) {
      minors = extended(field, minors, entries);
    }
    int all = (1 << vectors.size()) - 1;
    List<K> relation = new ArrayList<>();
    for (int i = 0; i < vectors.size(); i++) {
      K minor = minors.getOrDefault(all - (1 << i), field.zero());
      relation.add(i % 2 == 0 ? minor : field.negate(minor));
    }
    boolean holds =
        vectors.stream()
            .flatMap(v -> v.keySet().stream())
            .distinct()
            .filter(at -> !pivots.contains(at))
            .allMatch(at -> field.isZero(dot(field, relation, row.apply(at))));
    return holds ? Optional.of(relation) : Optional.empty();
  }

  /** The nonzero minors with one more row, keyed by their columns as bits. */
  private static <K> Map<Integer, K> extended(Field<K> field, Map<Integer, K> minors, List<K> row) {
    Map<Integer, List<Integer>> expansions = new TreeMap<>();
    for (int columns : minors.keySet()) {
      for (int j = 0; j < row.size(); j++) {
        if ((columns & (1 << j)) == 0 && !field.isZero(row.get(j))) {
          expansions.computeIfAbsent(columns | (1 << j), key -> new ArrayList<>()).add(j);
        }
      }
    }
    List<Map.Entry<Integer, K>> values =
        Parallel.map(
            List.copyOf(expansions.entrySet()),
            expansion -> {
              int columns = expansion.getKey();
              List<K> terms = new ArrayList<>();
              for (int j : expansion.getValue()) {
                K entry =
                    Integer.bitCount(columns >> j) % 2 == 1 ? row.get(j) : field.negate(row.get(j));
                terms.add(
                    field.multiply(entry, Objects.requireNonNull(minors.get(columns - (1 << j)))));
              }
              return Map.entry(columns, field.sum(terms));
            });
    return values.stream()
        .filter(minor -> !field.isZero(minor.getValue()))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static <K> K dot(Field<K> field, List<K> a, List<K> b) {
    return field.sum(
        IntStream.range(0, a.size()).mapToObj(i -> field.multiply(a.get(i), b.get(i))).toList());
  }
}
