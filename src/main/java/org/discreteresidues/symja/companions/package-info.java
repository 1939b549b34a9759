/** The calls that people make after Sum: SumConvergence, NSum, NProduct and RSolve. */
@NullMarked
package org.discreteresidues.symja.companions;

import org.jspecify.annotations.NullMarked;
