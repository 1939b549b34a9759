/** Shift sets, and the decomposition of denominators into orbits. Not API. */
@NullMarked
package org.discreteresidues.shift;

import org.jspecify.annotations.NullMarked;
