/** Sums of z^k·r(k), whose remainders close in PolyGamma values if z = ±1, and else in Lerch's. */
@NullMarked
package org.discreteresidues.summation.polygamma;

import org.jspecify.annotations.NullMarked;
