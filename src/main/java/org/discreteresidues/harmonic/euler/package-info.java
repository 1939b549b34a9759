/**
 * Euler sums as nested sums and iterated integrals, reduced to polylogarithms by their two
 * products.
 */
@NullMarked
package org.discreteresidues.harmonic.euler;

import org.jspecify.annotations.NullMarked;
