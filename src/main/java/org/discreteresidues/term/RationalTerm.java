package org.discreteresidues.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.Sweep;

/**
 * A sum of rational functions, each times a power z^k, in partial fractions. The functions stay
 * apart: a pole of one does not cancel against another's, nor does its growth.
 *
 * @param polynomials the nonzero polynomial parts
 */
public record RationalTerm<K>(
    List<Twisted<K, Polynomial<K>>> polynomials, List<PoleOrbit<K>> orbits) implements Term<K> {
  public static <K> RationalTerm<K> of(List<Twisted<K, FractionSum<K>>> functions) {
    List<Twisted<K, Polynomial<K>>> polynomials = new ArrayList<>();
    List<PoleOrbit<K>> orbits = new ArrayList<>();
    for (Twisted<K, FractionSum<K>> twisted : functions) {
      FractionSum<K> f = twisted.function();
      Polynomial<K> polynomial = f.polynomialPart();
      if (!polynomial.isZero()) {
        polynomials.add(new Twisted<>(twisted.ratio(), polynomial));
      }
      for (PolarOrbit<K> orbit : PartialFractions.of(List.of(f), Shift.unit(f.field())).orbits()) {
        orbits.add(new PoleOrbit<>(twisted.ratio(), orbit.base(), orbit.parts().get(0)));
      }
    }
    return new RationalTerm<>(List.copyOf(polynomials), List.copyOf(orbits));
  }

  public RationalTerm<K> negate() {
    return new RationalTerm<>(
        polynomials.stream().map(p -> new Twisted<>(p.ratio(), p.function().negate())).toList(),
        orbits.stream().map(PoleOrbit::negate).toList());
  }

  /**
   * Polynomials telescope, and the poles of each cluster move to its rightmost one. That brings no
   * pole nearer to a range on the right of them all.
   */
  @Override
  public Reduction<Twisted<K, RationalFunction<K>>, RationalTerm<K>> reduce() {
    return reduce(Sweep.MAX_WRITTEN);
  }

  /** The same, with poles left apart that are further from each other than this. */
  public Reduction<Twisted<K, RationalFunction<K>>, RationalTerm<K>> reduce(BigInteger longestRun) {
    List<Twisted<K, RationalFunction<K>>> certificate = new ArrayList<>();
    for (Twisted<K, Polynomial<K>> p : polynomials) {
      Polynomial<K> g = Antidifference.of(p.ratio(), p.function());
      certificate.add(new Twisted<>(p.ratio(), RationalFunction.of(g)));
    }
    List<PoleOrbit<K>> residues = new ArrayList<>();
    for (PoleOrbit<K> orbit : orbits) {
      for (NavigableMap<BigInteger, PolarPart<K>> cluster : orbit.clusters(longestRun)) {
        Reduction<Twisted<K, RationalFunction<K>>, PoleOrbit<K>> moved =
            new PoleOrbit<>(orbit.ratio(), orbit.base(), cluster).moveRight();
        certificate.addAll(moved.certificate());
        if (moved.remainder().size() > 0) {
          residues.add(moved.remainder());
        }
      }
    }
    return new Reduction<>(certificate, new RationalTerm<>(List.of(), residues));
  }
}
