package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.BlockSum;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sums of a term from k = 0 on. A stretch on which the term is like a polynomial is summed from
 * a few of its values, and any other is halved.
 */
final class PartialSums {
  /** The most terms that are added one by one. */
  private static final BigInteger MAX_TERMS = BigInteger.valueOf(100_000);

  /** The most values that are spent on a longer range. */
  private static final int MAX_VALUES = 30_000;

  private static final int GUARD = 20;

  private final TermValues values;
  private final Landmarks landmarks;
  private final boolean isSmooth;
  private final int digits;
  private final int points;
  private final BigInteger period;
  private BigInteger count = BigInteger.ZERO;
  private Apcomplex sum = Apcomplex.ZERO;
  private Apcomplex largest = Apcomplex.ZERO;
  private int valuesLeft;

  /** The sums have so many digits of the {@link #largest} part. */
  PartialSums(TermValues term, Landmarks landmarks, int digits) {
    values = new TermValues(term.term(), term.k(), term.knowledge(), new Precision(digits + GUARD));
    this.landmarks = landmarks;
    isSmooth = landmarks.isSmooth();
    this.digits = digits;
    points = 3 * digits / 2 + 16;
    Predicate<IExpr> alternates =
        part -> part.isPower() && part.base().isNegative() && !part.exponent().isNumber();
    period = Expressions.contains(term.term(), alternates) ? BigInteger.TWO : BigInteger.ONE;
  }

  /** The greatest term or stretch so far, against which the errors are measured. */
  Apcomplex largest() {
    return largest;
  }

  /** That of so many terms, which are no fewer than at the last call. */
  Apcomplex of(BigInteger end) {
    boolean isShort = end.compareTo(MAX_TERMS) <= 0;
    if (!isShort && !isSmooth) {
      throw tooLong();
    }
    valuesLeft = isShort ? Integer.MAX_VALUE : MAX_VALUES;
    while (count.compareTo(end) < 0) {
      BigInteger length = end.subtract(count).min(count.max(BigInteger.valueOf(points)));
      for (int residue = 0; residue < period.intValue(); residue++) {
        BigInteger members =
            length.add(period).subtract(BigInteger.valueOf(residue + 1L)).divide(period);
        add(count.add(BigInteger.valueOf(residue)), members);
      }
      count = count.add(length);
    }
    return sum;
  }

  private static DeclinedException tooLong() {
    return DeclinedException.undecided(
        "There are too many terms to add, and they are not smooth enough to skip.");
  }

  /** So many terms, a period apart. */
  private void add(BigInteger first, BigInteger members) {
    UnaryOperator<BigInteger> index = j -> first.add(period.multiply(j));
    Function<BigInteger, Apcomplex> value = j -> value(index.apply(j));
    if (!isSmooth || members.compareTo(BigInteger.valueOf(3L * points)) <= 0) {
      IntStream.range(0, members.intValueExact())
          .mapToObj(BigInteger::valueOf)
          .map(value)
          .forEach(this::include);
      return;
    }
    BigInteger last = index.apply(members.subtract(BigInteger.ONE));
    if (!isSteep(first, last) && landmarks.isSteady(first, last)) {
      BlockSum block = BlockSum.of(value, members, points, digits + GUARD);
      if (Precision.isNegligible(
          block.error(), Precision.larger(largest, block.value()), digits + 3)) {
        include(block.value());
        return;
      }
    }
    BigInteger half = members.shiftRight(1);
    add(first, half);
    add(index.apply(half), members.subtract(half));
  }

  /** Whether a look at the ends shows that no polynomial will do. */
  private boolean isSteep(BigInteger first, BigInteger last) {
    Apcomplex a = value(first);
    Apcomplex b = value(last);
    boolean differ =
        Precision.isNegligible(a, b, points / 4) || Precision.isNegligible(b, a, points / 4);
    return differ && !Precision.isNegligible(Precision.larger(a, b), largest, digits / 2);
  }

  private Apcomplex value(BigInteger index) {
    if (--valuesLeft < 0) {
      throw tooLong();
    }
    return values.at(index);
  }

  private void include(Apcomplex part) {
    sum = values.precision().add(sum, part);
    largest = Precision.larger(largest, part);
  }
}
