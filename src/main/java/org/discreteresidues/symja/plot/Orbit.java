package org.discreteresidues.symja.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;

/**
 * The poles of a function on one orbit α + ℤ, as they are to be drawn.
 *
 * @param poles from left to right
 * @param residues the nonzero ones in words, by order; none if the orbit telescopes
 */
record Orbit(BigDecimal imaginary, List<Pole> poles, SortedMap<Integer, String> residues) {
  record Pole(BigDecimal real, int order) {}

  boolean telescopes() {
    return residues.isEmpty();
  }
}
