/** Reads terms with harmonic numbers, and writes their sums. */
@NullMarked
package org.discreteresidues.symja.harmonic;

import org.jspecify.annotations.NullMarked;
