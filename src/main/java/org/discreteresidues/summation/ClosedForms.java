package org.discreteresidues.summation;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Coordinates;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.summation.convergence.Plane;
import org.discreteresidues.summation.gamma.GammaProducts;
import org.discreteresidues.summation.geometric.GeometricSums;
import org.discreteresidues.summation.polygamma.PolyGammaSums;
import org.discreteresidues.term.ProductTerm;
import org.discreteresidues.term.QRationalTerm;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Term;

/**
 * Hands each kind of term to the family of functions in which its remainder closes.
 *
 * @param keepsRuns whether a run of fractions is to be written out, as an outer sum needs it,
 *     though a difference of two tails would be shorter
 * @param witness hears of each form that has been found, and may ask for its grounds
 */
public record ClosedForms<K>(
    Plane<K> plane, boolean keepsRuns, Consumer<Supplier<Grounds<K>>> witness) {
  /** A longer run of fractions takes more room than the difference of its two tails. */
  private static final BigInteger SHORT_RUN = BigInteger.valueOf(6);

  /** The two questions that a family answers, of which one is asked. */
  private record Family<K>(
      Supplier<Cases<Formula<K>>> definite,
      Supplier<Formula<K>> indefinite,
      Supplier<Grounds<K>> grounds) {}

  private Optional<Family<K>> family(Term<K> term, Range<K> range) {
    if (term instanceof RationalTerm<K> rational) {
      BigInteger longestRun = keepsRuns ? Sweep.MAX_WRITTEN : SHORT_RUN;
      PolyGammaSums<K> sums = new PolyGammaSums<>(rational, range, plane, longestRun);
      Supplier<Grounds<K>> moves = () -> new Grounds.Moves<>(rational, sums.moves());
      return Optional.of(new Family<>(sums::definite, sums::indefinite, moves));
    }
    if (term instanceof ProductTerm<K> factors) {
      GammaProducts<K> products = new GammaProducts<>(factors, range);
      return Optional.of(
          new Family<>(products::definite, products::indefinite, Grounds.Factors::new));
    }
    QRationalTerm<K> dilated = (QRationalTerm<K>) term;
    return GeometricSums.of(dilated, range, plane)
        .map(
            sums ->
                new Family<>(
                    sums::definite,
                    sums::indefinite,
                    () -> new Grounds.Dilated<>(dilated, sums.certificate(), sums.remainder())));
  }

  /** The sum or product over the range; empty if the remainder does not close. */
  public Optional<Cases<Formula<K>>> definite(Term<K> term, Range<K> range) {
    return family(term, range).map(family -> witnessed(family.definite.get(), family));
  }

  /** The indefinite sum or product, as a function of the generic symbol x. */
  public Optional<Formula<K>> indefinite(Term<K> term, Coordinates<K> coordinates, Quantity x) {
    return family(term, Range.from(coordinates, x))
        .map(family -> witnessed(family.indefinite.get(), family));
  }

  private <T> T witnessed(T form, Family<K> family) {
    witness.accept(family.grounds);
    return form;
  }
}
