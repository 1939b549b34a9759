/** Hypergeometric terms: their factors, their values at integers, and their spelling. */
@NullMarked
package org.discreteresidues.hypergeometric;

import org.jspecify.annotations.NullMarked;
