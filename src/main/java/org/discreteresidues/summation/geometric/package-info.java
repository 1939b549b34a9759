/** Sums of terms that are rational in q^k, and leave a constant remainder. */
@NullMarked
package org.discreteresidues.summation.geometric;

import org.jspecify.annotations.NullMarked;
