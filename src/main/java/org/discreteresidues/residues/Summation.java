package org.discreteresidues.residues;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.control.Limits;

/**
 * A solution of the rational summation problem: f = Δg + h, with h reduced. The certificate g is
 * held as a polynomial and runs of shifted terms, for poles 10^30 apart give it 10^30 terms.
 *
 * @param polynomial g's polynomial part, which has no constant term
 * @param remainder the reduced form h
 */
public record Summation<K>(
    Shift<K> shift, Polynomial<K> polynomial, List<Run<K>> runs, RationalFunction<K> remainder) {
  /** The sum of σ^j(first) for 0 ≤ j &lt; length. */
  public record Run<K>(RationalFunction<K> first, BigInteger length) {
    /** The terms one by one, within the limits. */
    public List<RationalFunction<K>> expand(Shift<K> shift) {
      // Each term is an object of some hundred bytes besides its coefficients.
      long each = 2048 + first.numerator().size() + first.denominator().size();
      Limits.require(Limits.Measure.ANSWER_BITS, length.doubleValue() * each);
      return IntStream.range(0, length.intValueExact())
          .mapToObj(j -> shift.apply(first, BigInteger.valueOf(j)))
          .toList();
    }
  }

  public Summation {
    runs = List.copyOf(runs);
  }

  /** g, with every run written out. A run too long for the limits is declined. */
  public FractionSum<K> certificate() {
    return FractionSum.sum(
        shift.field(),
        Stream.concat(
                Stream.of(RationalFunction.of(polynomial)),
                runs.stream().flatMap(run -> run.expand(shift).stream()))
            .toList());
  }
}
