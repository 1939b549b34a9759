/** Whether a series converges, and its digits. */
@NullMarked
package org.discreteresidues.symja.series;

import org.jspecify.annotations.NullMarked;
