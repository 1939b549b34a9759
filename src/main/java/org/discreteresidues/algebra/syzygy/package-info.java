/** Linear relations among vectors of polynomials. Not API. */
@NullMarked
package org.discreteresidues.algebra.syzygy;

import org.jspecify.annotations.NullMarked;
