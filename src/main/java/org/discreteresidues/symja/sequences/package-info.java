/** Solves linear recurrences whose right sides are any terms that Sum closes. */
@NullMarked
package org.discreteresidues.symja.sequences;

import org.jspecify.annotations.NullMarked;
