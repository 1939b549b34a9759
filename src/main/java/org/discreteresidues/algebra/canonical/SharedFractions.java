package org.discreteresidues.algebra.canonical;

import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.control.Limits;

/** Fractions over one monic denominator, not necessarily in lowest terms. */
public record SharedFractions<K>(Polynomial<K> denominator, List<Polynomial<K>> numerators) {
  /** The sums, place by place, over the product of the denominators. */
  public SharedFractions<K> add(SharedFractions<K> other) {
    List<Polynomial<K>> sums =
        IntStream.range(0, numerators.size())
            .mapToObj(
                i ->
                    numerators
                        .get(i)
                        .multiply(other.denominator)
                        .add(other.numerators.get(i).multiply(denominator)))
            .toList();
    Limits.require(
        Limits.Measure.ANSWER_BITS, (double) sums.stream().mapToLong(Polynomial::size).sum());
    return new SharedFractions<>(denominator.multiply(other.denominator), sums);
  }
}
