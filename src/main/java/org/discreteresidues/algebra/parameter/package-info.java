/** The fields ℚ(a, b, …), and the only use of the Rings library. Not API. */
@NullMarked
package org.discreteresidues.algebra.parameter;

import org.jspecify.annotations.NullMarked;
