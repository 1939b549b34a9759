/**
 * Sums and products of rational terms in closed form. The forms are data, for a host to spell. Not
 * API.
 */
@NullMarked
package org.discreteresidues.summation;

import org.jspecify.annotations.NullMarked;
