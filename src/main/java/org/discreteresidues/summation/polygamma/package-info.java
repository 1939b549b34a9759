/** Sums of rational terms, whose remainders close in PolyGamma values. */
@NullMarked
package org.discreteresidues.summation.polygamma;

import org.jspecify.annotations.NullMarked;
