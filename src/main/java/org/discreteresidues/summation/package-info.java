/**
 * Closed forms for the sums and products of each kind of term. The forms are data, for a host to
 * spell. Not API.
 */
@NullMarked
package org.discreteresidues.summation;

import org.jspecify.annotations.NullMarked;
