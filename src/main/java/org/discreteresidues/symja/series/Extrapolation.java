package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The digits of a sum from k = 0 on, as a head that is added and a tail that is fitted. An answer
 * is one on which two fits from different starts agree; that is an estimate, and no proof.
 */
public final class Extrapolation {
  /** A fit is tried from so many starts, each 8 times the one before. */
  private static final int STARTS = 12;

  /** The most digits that may cancel, in a sum that has a fitted part and in one that has none. */
  private static final int MAX_LOST_IN_FIT = 60;

  private static final int MAX_LOST = 2000;

  /** A sum, whose error is small beside the largest of its parts. */
  private record Estimate(Apcomplex value, Apcomplex largest) {
    long lostDigits(int digits) {
      if (Precision.isZero(value)) {
        return Precision.isZero(largest) ? 0 : digits;
      }
      return Math.min(digits, Precision.larger(largest, value).scale() - value.scale());
    }
  }

  private final TermValues term;
  private final Optional<BigInteger> count;
  private final Landmarks landmarks;
  private final Optional<TailShape> shape;

  /** For so many terms, or for all. */
  public Extrapolation(IExpr term, ISymbol k, Optional<BigInteger> count, Knowledge knowledge) {
    this.term = new TermValues(term, k, knowledge, new Precision(1));
    this.count = count;
    landmarks = new Landmarks(term, k, knowledge);
    shape = TailShape.of(term, k, knowledge);
  }

  /** Declined if it is not found. */
  public Apcomplex sum(int digits) {
    int most = isFitted() ? MAX_LOST_IN_FIT : MAX_LOST;
    long spare = 3;
    while (true) {
      int working = digits + Math.toIntExact(spare);
      Estimate estimate = estimate(working);
      long lost = estimate.lostDigits(working);
      if (lost < spare) {
        return estimate.value;
      }
      if (lost > most) {
        throw DeclinedException.undecided("The terms cancel to more than " + most + " digits.");
      }
      // If all were lost, the sum is likeliest to be near 1.
      long guess =
          lost > working - 3 && !isFitted() ? Math.min(most, estimate.largest.scale() + 8) : 0;
      spare = Math.max(Math.max(2 * spare, lost + 3), guess);
    }
  }

  private boolean isFitted() {
    return shape.filter(known -> !known.flat().isEmpty()).isPresent();
  }

  private Estimate estimate(int digits) {
    PartialSums head = new PartialSums(term, landmarks, digits);
    // A late start costs less than the further unknowns that an early one needs.
    BigInteger start =
        BigInteger.valueOf((isFitted() ? digits * (2L + digits / 8) : 2L * digits) + 20);
    start = shape.isPresent() ? landmarks.beyond(start) : start;
    for (int tries = 0; shape.isPresent() && tries < STARTS && leavesATail(start); tries++) {
      Optional<Apcomplex> first = withTail(head, start, digits);
      Optional<Apcomplex> second =
          withTail(head, start.shiftLeft(1).add(BigInteger.ONE), digits + 4);
      if (first.isPresent() && second.isPresent()) {
        Apcomplex gap = new Precision(digits + 10).subtract(first.get(), second.get());
        if (Precision.isNegligible(gap, Precision.larger(head.largest(), second.get()), digits)) {
          return new Estimate(second.get(), head.largest());
        }
      }
      start = start.shiftLeft(3);
    }
    if (count.isEmpty()) {
      throw DeclinedException.undecided(
          shape.isEmpty()
              ? "The partial sums cannot be extrapolated, for no expansion of them is known."
              : "The extrapolations of the partial sums do not agree.");
    }
    return new Estimate(head.of(count.get()), head.largest());
  }

  /** Whether the end is far enough for a fit to be worth its cost. */
  private boolean leavesATail(BigInteger start) {
    return count.isEmpty() || start.shiftLeft(7).compareTo(count.get()) < 0;
  }

  private Optional<Apcomplex> withTail(PartialSums head, BigInteger start, int digits) {
    Apcomplex before = head.of(start);
    return new TailFit(term, shape.orElseThrow(), start, digits)
        .upTo(count)
        .map(tail -> new Precision(digits + 10).add(before, tail));
  }
}
