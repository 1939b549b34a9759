package org.discreteresidues.algebra.euclid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.work.Cancellation;

/** Gauss–Jordan elimination over any field. */
public final class Echelon {
  private Echelon() {}

  /** The nonzero rows of the reduced row echelon form. */
  public static <K> List<List<K>> reduce(Field<K> field, List<List<K>> rows) {
    NavigableMap<Integer, List<K>> byPivot = new TreeMap<>();
    for (List<K> given : rows) {
      List<K> row = given;
      for (Map.Entry<Integer, List<K>> known : byPivot.entrySet()) {
        row = eliminate(field, row, known.getValue(), known.getKey());
      }
      int pivot = pivot(field, row);
      if (pivot < row.size()) {
        K unit = field.inverse(row.get(pivot));
        List<K> reduced = row;
        // The pivot times its inverse would be the largest gcd of all.
        List<K> monic =
            IntStream.range(0, row.size())
                .mapToObj(j -> j == pivot ? field.one() : field.multiply(reduced.get(j), unit))
                .toList();
        byPivot.replaceAll((column, other) -> eliminate(field, other, monic, pivot));
        byPivot.put(pivot, monic);
      }
      if (byPivot.size() == row.size()) {
        break;
      }
    }
    return List.copyOf(byPivot.values());
  }

  /** The reduced echelon basis of the vectors of this length that are orthogonal to all rows. */
  public static <K> List<List<K>> kernel(Field<K> field, List<List<K>> rows, int length) {
    // Eliminating from the right leaves the free columns as far left as they can be.
    List<List<K>> reduced = reduce(field, rows.stream().map(Echelon::reversed).toList());
    List<Integer> pivots = reduced.stream().map(row -> pivot(field, row)).toList();
    List<List<K>> basis = new ArrayList<>();
    for (int free = length - 1; free >= 0; free--) {
      if (!pivots.contains(free)) {
        List<K> vector = new ArrayList<>(Collections.nCopies(length, field.zero()));
        vector.set(free, field.one());
        for (int i = 0; i < pivots.size(); i++) {
          vector.set(pivots.get(i), field.negate(reduced.get(i).get(free)));
        }
        basis.add(reversed(vector));
      }
    }
    return List.copyOf(basis);
  }

  /**
   * An x with rows·x = right, which uses the leftmost columns that will do; empty if there is none.
   */
  public static <K> Optional<List<K>> solve(Field<K> field, List<List<K>> rows, List<K> right) {
    int length = rows.get(0).size();
    List<List<K>> extended =
        IntStream.range(0, rows.size())
            .mapToObj(i -> Stream.concat(rows.get(i).stream(), Stream.of(right.get(i))).toList())
            .toList();
    List<K> x = new ArrayList<>(Collections.nCopies(length, field.zero()));
    for (List<K> row : reduce(field, extended)) {
      if (pivot(field, row) == length) {
        return Optional.empty();
      }
      x.set(pivot(field, row), row.get(length));
    }
    return Optional.of(x);
  }

  /** The index of the first nonzero entry; the length if there is none. */
  public static <K> int pivot(Field<K> field, List<K> row) {
    int column = 0;
    while (column < row.size() && field.isZero(row.get(column))) {
      column++;
    }
    return column;
  }

  private static <K> List<K> eliminate(Field<K> field, List<K> row, List<K> monic, int pivot) {
    if (field.isZero(row.get(pivot))) {
      return row;
    }
    K factor = field.negate(row.get(pivot));
    List<K> result = new ArrayList<>(row);
    for (int j = pivot; j < row.size(); j++) {
      Cancellation.poll();
      if (!field.isZero(monic.get(j))) {
        result.set(j, field.add(row.get(j), field.multiply(factor, monic.get(j))));
      }
    }
    return Collections.unmodifiableList(result);
  }

  private static <K> List<K> reversed(List<K> row) {
    List<K> copy = new ArrayList<>(row);
    Collections.reverse(copy);
    return Collections.unmodifiableList(copy);
  }
}
