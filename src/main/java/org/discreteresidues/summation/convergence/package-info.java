/** Whether a series converges, and to which infinity it tends if not. */
@NullMarked
package org.discreteresidues.summation.convergence;

import org.jspecify.annotations.NullMarked;
