package org.discreteresidues.mahler;

import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Squarefree;

/**
 * Roots of unity of an order coprime to p, which x → x^p permutes.
 *
 * @param poles the monic squarefree polynomial with those roots
 */
record Cycle<K>(MahlerShift<K> shift, Polynomial<K> poles) {
  /**
   * The c with poles on the cycle for which f + Δc has none there: the map L of Definition 4.15.
   *
   * <p>With T for σ followed by the partial fraction at the cycle, c = f + Tc. After a full turn of
   * e steps, T has only divided the terms of the highest order k by p^(ke). So a geometric series
   * settles that order, and the next one follows.
   */
  RationalFunction<K> leavingNothingOf(RationalFunction<K> f) {
    CanonicalField<K> field = shift.field();
    int order = Collections.max(Squarefree.decompose(f.denominator()).values());
    Polynomial<K> below = poles.pow(order);
    Polynomial<K> offCycle = shift.apply(poles).divideExactly(poles).pow(order);
    Polynomial<K> overOffCycle = field.polynomial(1).divideModulo(offCycle, below);
    UnaryOperator<Polynomial<K>> step =
        above -> shift.apply(above).remainder(below).multiply(overOffCycle).remainder(below);

    int length = length();
    Polynomial<K> rest = f.numerator().multiply(below.divideExactly(f.denominator()));
    Polynomial<K> c = field.polynomial();
    for (int k = order; k >= 1; k--) {
      Polynomial<K> turn = field.sumOf(Stream.iterate(rest, step).limit(length).toList());
      K loss = field.pow(field.of(shift.p()), -(long) k * length);
      Polynomial<K> series = turn.scale(field.inverse(field.subtract(field.one(), loss)));
      c = c.add(series);
      rest = rest.subtract(series).add(step.apply(series));
    }
    return RationalFunction.of(c, below);
  }

  /** The number e of steps after which every root is back in its place. */
  private int length() {
    Polynomial<K> x = shift.monomial(1).remainder(poles);
    int length = 0;
    Polynomial<K> power = x;
    do {
      power = shift.apply(power).remainder(poles);
      length++;
    } while (!power.equals(x));
    return length;
  }
}
