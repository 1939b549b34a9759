/** Immutable polynomials and rational functions over any field. This package is API. */
@NullMarked
package org.discreteresidues.algebra;

import org.jspecify.annotations.NullMarked;
