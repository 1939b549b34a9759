/** Products of rational terms, whose remainders close in Gamma values. */
@NullMarked
package org.discreteresidues.summation.gamma;

import org.jspecify.annotations.NullMarked;
