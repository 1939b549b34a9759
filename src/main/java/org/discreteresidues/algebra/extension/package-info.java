/** Algebraic extensions of ℚ and of ℚ(a, b, …). Not API. */
@NullMarked
package org.discreteresidues.algebra.extension;

import org.jspecify.annotations.NullMarked;
