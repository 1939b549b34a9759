package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/**
 * Exact division in several variables, from the lowest term up. A heap holds, for each term of the
 * divisor, its next product with a term of the quotient (Monagan and Pearce, 2011).
 */
final class TermQuotient {
  /** The product of one term of the divisor with one of the quotient. */
  private final class Cursor {
    private final int term;
    private final int[] key = new int[width];
    private int position;

    Cursor(int term) {
      this.term = term;
    }

    /** Joins the heap, or waits for the quotient to grow. */
    void schedule() {
      if (position == keys.size()) {
        waiting.add(this);
        return;
      }
      int[] own = keys.get(position);
      for (int k = 0; k < width; k++) {
        key[k] = own[k] + divisor.keys[term * width + k];
      }
      heap.add(this);
    }
  }

  private final Terms dividend;
  private final Terms divisor;
  private final int width;
  private final List<int[]> keys = new ArrayList<>();
  private final List<BigInteger> coefficients = new ArrayList<>();
  private final PriorityQueue<Cursor> heap =
      new PriorityQueue<>((a, b) -> Arrays.compare(a.key, b.key));
  private final List<Cursor> waiting = new ArrayList<>();

  /** The key of the quotient's degrees in each variable, which no term may pass. */
  private final int[] floor;

  private TermQuotient(Terms dividend, Terms divisor) {
    this.dividend = dividend;
    this.divisor = divisor;
    width = dividend.variables + 1;
    floor = Terms.key(dividend.variables, v -> dividend.degree(v) - divisor.degree(v));
    for (int term = 1; term < divisor.count; term++) {
      waiting.add(new Cursor(term));
    }
  }

  /** The quotient by a nonzero divisor, if there is no remainder. */
  static Optional<Terms> of(Terms dividend, Terms divisor) {
    return new TermQuotient(dividend, divisor).run();
  }

  private Optional<Terms> run() {
    for (int next = 0; next < dividend.count || !heap.isEmpty(); ) {
      Cancellation.poll();
      int[] key = next < dividend.count ? dividend.key(next) : null;
      BigInteger rest;
      if (key != null && (heap.isEmpty() || Arrays.compare(key, heap.element().key) <= 0)) {
        rest = dividend.coefficients[next++];
      } else {
        key = heap.element().key.clone();
        rest = BigInteger.ZERO;
      }
      rest = withoutProducts(key, rest);
      if (rest.signum() != 0 && !extend(key, rest)) {
        return Optional.empty();
      }
    }
    Terms.Builder quotient = new Terms.Builder(dividend.variables, keys.size());
    for (int i = 0; i < keys.size(); i++) {
      quotient.add(keys.get(i), 0, coefficients.get(i));
    }
    return Optional.of(quotient.build());
  }

  private BigInteger withoutProducts(int[] key, BigInteger coefficient) {
    BigInteger rest = coefficient;
    while (!heap.isEmpty() && Arrays.equals(heap.element().key, key)) {
      Cursor cursor = heap.remove();
      rest =
          rest.subtract(
              Integers.times(
                  coefficients.get(cursor.position++), divisor.coefficients[cursor.term]));
      cursor.schedule();
    }
    return rest;
  }

  /** Cancels a term by a new term of the quotient; false if there can be none. */
  private boolean extend(int[] key, BigInteger coefficient) {
    for (int k = 0; k < width; k++) {
      key[k] -= divisor.keys[k];
      if (k > 0 && (key[k] > 0 || key[k] < floor[k])) {
        return false;
      }
    }
    BigInteger lowest = divisor.coefficients[0];
    BigInteger quotient = lowest.equals(BigInteger.ONE) ? coefficient : coefficient.divide(lowest);
    if (!Integers.times(quotient, lowest).equals(coefficient)) {
      return false;
    }
    keys.add(key);
    coefficients.add(quotient);
    List<Cursor> ready = List.copyOf(waiting);
    waiting.clear();
    ready.forEach(Cursor::schedule);
    return true;
  }
}
