package org.discreteresidues.mahler;

import org.discreteresidues.algebra.RationalFunction;

/** f = g(x^p) − g(x) + remainder. The remainder's coefficients are the Mahler discrete residues. */
public record MahlerReduction<K>(RationalFunction<K> g, RationalFunction<K> remainder) {
  MahlerReduction<K> add(MahlerReduction<K> other) {
    return new MahlerReduction<>(g.add(other.g), remainder.add(other.remainder));
  }
}
