/** Turns the association that ExplainSum gives into a proof to read, in plain text or in LaTeX. */
@NullMarked
package org.discreteresidues.symja.proof;

import org.jspecify.annotations.NullMarked;
