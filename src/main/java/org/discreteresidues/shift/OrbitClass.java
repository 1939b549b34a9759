package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;

/**
 * Orbits that a list of squarefree polynomials, the pieces, meet in the same way.
 *
 * @param base monic, with one root α in each of the orbits
 * @param members where the pieces vanish on them
 */
record OrbitClass<K>(Polynomial<K> base, List<Member> members) {
  /** The piece with this index has the roots σ^offset(α). */
  record Member(int piece, BigInteger offset) {}
}
