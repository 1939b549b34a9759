package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.NavigableSet;

/** A finite set of shifts that is sure to hold the true ones. */
@FunctionalInterface
interface Candidates {
  /** Includes every ℓ for which σ^ℓ takes a root of piece i to a root of piece j, where i ≤ j. */
  NavigableSet<BigInteger> between(int i, int j);
}
