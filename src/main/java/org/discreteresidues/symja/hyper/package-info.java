/** Reads and writes hypergeometric terms, and closes their sums and series. */
@NullMarked
package org.discreteresidues.symja.hyper;

import org.jspecify.annotations.NullMarked;
