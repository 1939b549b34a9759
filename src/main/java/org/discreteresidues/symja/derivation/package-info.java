/** What the stages of a sum find on their way, recorded for ExplainSum. */
@NullMarked
package org.discreteresidues.symja.derivation;

import org.jspecify.annotations.NullMarked;
