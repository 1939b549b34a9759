/**
 * The hooks on Sum and Product: which calls are ours, and how they become a range and a term. Not
 * API.
 */
@NullMarked
package org.discreteresidues.symja.sums;

import org.jspecify.annotations.NullMarked;
