package org.discreteresidues.work;

import java.util.List;
import java.util.function.BinaryOperator;

/** Folds a list along a balanced tree, so that operands which grow stay of a size. */
public final class Balanced {
  private Balanced() {}

  /** The items combined by an associative operation; {@code empty} if there are none. */
  public static <T> T fold(List<T> items, T empty, BinaryOperator<T> operation) {
    int n = items.size();
    if (n <= 1) {
      return n == 0 ? empty : items.get(0);
    }
    T left = fold(items.subList(0, n / 2), empty, operation);
    T right = fold(items.subList(n / 2, n), empty, operation);
    Cancellation.poll();
    return operation.apply(left, right);
  }
}
