/** The prime fields on machine words, and the way back from them to ℚ. Not API. */
@NullMarked
package org.discreteresidues.algebra.modular;

import org.jspecify.annotations.NullMarked;
