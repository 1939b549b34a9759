package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.work.Cancellation;

/** Gauss–Jordan elimination over 𝔽p, on words. */
public final class ModularEchelon {
  private ModularEchelon() {}

  /**
   * The reduced echelon basis of the vectors orthogonal to all rows, laid end to end. Rows are
   * given as coefficient vectors. A bad prime shows in pivots that are fewer, or further left.
   */
  public static Multimodular.Image kernel(
      PrimeField field, List<ModularPolynomial> rows, int length) {
    // Each row's pivot is its last entry, which leaves the free columns as far left as they can be.
    long[][] byPivot = new long[length][];
    int rank = 0;
    for (int i = 0; i < rows.size() && rank < length; i++) {
      long[] row = Arrays.copyOf(rows.get(i).words, length);
      int pivot = eliminate(field, row, byPivot, length - 1);
      if (pivot >= 0) {
        byPivot[pivot] = Words.multiply(field, new long[] {field.invert(row[pivot])}, row);
        rank++;
      }
    }
    List<Integer> luck = new ArrayList<>(List.of(rank));
    List<Integer> free =
        IntStream.range(0, length).filter(j -> byPivot[j] == null).boxed().toList();
    long[] basis = new long[free.size() * length];
    for (int column = 0; column < length; column++) {
      long[] row = byPivot[column];
      if (row != null) {
        eliminate(field, row, byPivot, column - 1);
        luck.add(1, column);
      }
      for (int k = 0; k < free.size(); k++) {
        basis[k * length + column] =
            row != null ? field.minus(row[free.get(k)]) : free.get(k) == column ? 1 : 0;
      }
    }
    return new Multimodular.Image(new ModularPolynomial(field, basis), luck, 1);
  }

  /**
   * Clears the row's entries in known pivot columns up to {@code top}; returns the last one left.
   */
  private static int eliminate(PrimeField field, long[] row, long[][] byPivot, int top) {
    Cancellation.poll();
    int delayed = 0;
    for (int j = top; j >= 0; j--) {
      row[j] = field.reduce(row[j]);
      if (row[j] != 0 && byPivot[j] != null) {
        Words.addScaled(row, field.minus(row[j]), byPivot[j], 0, j);
        row[j] = 0;
        if (++delayed % PrimeField.MAX_DELAY == 0) {
          Words.reduce(field, row, 0, j);
        }
      }
    }
    return Words.degree(row, top);
  }
}
