package org.discreteresidues.shift;

import java.util.List;

/**
 * Some polynomials as products of powers of squarefree pieces, and the orbits that those meet.
 *
 * @param pieces in the order by which the classes' members number them
 */
record Shiftless<K>(List<Piece> pieces, List<OrbitClass<K>> classes) {
  /** The roots that the polynomial with this index has with this multiplicity. */
  record Piece(int polynomial, int exponent) {}
}
