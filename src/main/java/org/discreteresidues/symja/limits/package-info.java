/** Limits of closed forms. Not API. */
@NullMarked
package org.discreteresidues.symja.limits;

import org.jspecify.annotations.NullMarked;
