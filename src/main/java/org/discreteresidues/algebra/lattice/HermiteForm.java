package org.discreteresidues.algebra.lattice;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.work.Cancellation;
import org.discreteresidues.work.Stages;

/**
 * Hermite's normal form of the rows of a matrix. As in Kannan and Bachem (1979), rows come in one
 * at a time and the form is restored after each, which keeps the entries from swelling.
 */
public final class HermiteForm<R> {
  private final EuclideanRing<R> ring;
  private final NavigableMap<Integer, List<R>> byPivot = new TreeMap<>();

  private HermiteForm(EuclideanRing<R> ring) {
    this.ring = ring;
  }

  /** The nonzero rows: pivots normalised, and each entry above a pivot reduced modulo it. */
  public static <R> List<List<R>> of(EuclideanRing<R> ring, List<List<R>> rows) {
    HermiteForm<R> form = new HermiteForm<>(ring);
    for (int i = 0; i < rows.size(); i++) {
      Stages.progress("Hermite form", i, rows.size());
      form.insert(rows.get(i));
      List.copyOf(form.byPivot.descendingKeySet()).forEach(form::reduce);
    }
    return List.copyOf(form.byPivot.values());
  }

  private void insert(List<R> given) {
    List<R> row = given;
    for (int column = 0; column < row.size(); column++) {
      if (ring.norm(row.get(column)) == 0) {
        continue;
      }
      List<R> known = byPivot.get(column);
      if (known == null) {
        byPivot.put(column, ring.normalise(row, row.get(column)));
        return;
      }
      for (row = remainder(row, known, column); ring.norm(row.get(column)) > 0; ) {
        List<R> smaller = ring.normalise(row, row.get(column));
        row = remainder(known, smaller, column);
        known = smaller;
      }
      byPivot.put(column, known);
    }
  }

  private void reduce(int pivot) {
    List<R> row = Objects.requireNonNull(byPivot.get(pivot));
    for (Map.Entry<Integer, List<R>> below : byPivot.tailMap(pivot, false).entrySet()) {
      row = remainder(row, below.getValue(), below.getKey());
    }
    byPivot.put(pivot, row);
  }

  private List<R> remainder(List<R> row, List<R> divisor, int column) {
    Cancellation.poll();
    R q = ring.quotient(row.get(column), divisor.get(column));
    return ring.norm(q) == 0
        ? row
        : IntStream.range(0, row.size())
            .mapToObj(j -> ring.subtractMultiple(row.get(j), q, divisor.get(j)))
            .toList();
  }
}
