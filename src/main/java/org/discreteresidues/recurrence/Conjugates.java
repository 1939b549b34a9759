package org.discreteresidues.recurrence;

import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Variable;

/**
 * shared(n)·Σ amplitude(ρ)·ρ^n over the roots ρ of an irreducible polynomial. The coefficients of
 * the amplitude are rational in n.
 */
public record Conjugates<K>(Polynomial<K> minimal, Polynomial<K> amplitude, HyperTerm<K> shared) {
  /** Its multiple by a polynomial in ρ. */
  Conjugates<K> times(Polynomial<K> factor) {
    return new Conjugates<>(minimal, amplitude.multiply(factor).remainder(minimal), shared);
  }

  /** The value at an n of 0 or more. */
  Optional<HyperTerm<K>> valueAt(Variable<K> n, long point) {
    CanonicalField<K> field = n.field();
    Polynomial<K> power = field.polynomial(0, 1).pow(Math.toIntExact(point));
    K trace = PowerSums.trace(times(power).amplitude, PowerSums.of(minimal, minimal.degree()));
    return Poles.valueAt(shared.scale(trace), n, point);
  }
}
