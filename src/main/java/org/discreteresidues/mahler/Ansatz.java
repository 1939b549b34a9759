package org.discreteresidues.mahler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;

/**
 * The only g that could solve Δg = f, for proper fractions f that are finite at 0. It takes gcds
 * alone, and never forms the residues, which may lie at exponentially many poles.
 *
 * <p>If g has a pole at β, then σg has one at every p-th root of β, and f or g must share it. That
 * bounds g's denominator, and g's power series follows from f's.
 *
 * @param bound a multiple of the denominator of g
 * @param common a multiple of the bound, of its image, and of the denominators of all the f
 */
record Ansatz<K>(MahlerShift<K> shift, Polynomial<K> bound, Polynomial<K> common) {
  /** The one that serves all combinations of the functions. */
  static <K> Ansatz<K> of(List<RationalFunction<K>> fs, MahlerShift<K> shift) {
    Polynomial<K> common = shift.field().polynomial(1);
    for (RationalFunction<K> f : fs) {
      common = common.lcm(f.denominator());
    }
    // The least solution will do on a cycle too, where f has g's highest order (Proposition 3.1).
    while (true) {
      Polynomial<K> bound = shift.largestPreimage(common);
      Polynomial<K> wider = common.lcm(bound);
      if (wider.degree() == common.degree()) {
        return new Ansatz<>(shift, bound, common);
      }
      common = wider;
    }
  }

  /** The proper g, if f is summable. */
  Optional<RationalFunction<K>> solution(RationalFunction<K> f) {
    Polynomial<K> numerator = numerator(f);
    return defect(f, numerator).isZero()
        ? Optional.of(RationalFunction.of(numerator, bound))
        : Optional.empty();
  }

  /** A polynomial that is linear in f, and zero just if f is summable. */
  Polynomial<K> defect(RationalFunction<K> f) {
    return defect(f, numerator(f));
  }

  /** Δg − f, times the common denominator. */
  private Polynomial<K> defect(RationalFunction<K> f, Polynomial<K> numerator) {
    return shift
        .apply(numerator)
        .multiply(common.divideExactly(shift.apply(bound)))
        .subtract(numerator.multiply(common.divideExactly(bound)))
        .subtract(f.numerator().multiply(common.divideExactly(f.denominator())));
  }

  /** From g_n = g_(n/p) − f_n. A constant does not change Δg, so the series starts with 0. */
  private Polynomial<K> numerator(RationalFunction<K> f) {
    CanonicalField<K> field = shift.field();
    Polynomial<K> precision = shift.monomial(bound.degree() + 1);
    Polynomial<K> series = f.numerator().divideModulo(f.denominator(), precision);
    List<K> g = new ArrayList<>(List.of(field.zero()));
    for (int n = 1; n <= bound.degree(); n++) {
      K inherited = n % shift.p() == 0 ? g.get(n / shift.p()) : field.zero();
      g.add(field.subtract(inherited, series.coefficient(n)));
    }
    return field.polynomial(g).multiply(bound).remainder(precision).remainder(bound);
  }
}
