package org.discreteresidues.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** Folds a list along a balanced tree, so that operands which grow stay of a size. */
public final class Balanced {
  private Balanced() {}

  /** As {@link #fold}, a level at a time, with the helper thread if the operations take long. */
  public static <T> T foldInParallel(List<T> items, T empty, BinaryOperator<T> operation) {
    int n = items.size();
    if (n <= 3) {
      return fold(items, empty, operation);
    }
    // A power of two of groups, with one or two items each, keeps the later levels even.
    int groups = Integer.highestOneBit(n - 1);
    List<List<T>> level = new ArrayList<>();
    for (long i = 0; i < groups; i++) {
      level.add(items.subList((int) (i * n / groups), (int) ((i + 1) * n / groups)));
    }
    return foldInParallel(
        Parallel.map(level, group -> fold(group, empty, operation)), empty, operation);
  }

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
