/** The classical algorithms on polynomials over any field. Not API. */
@NullMarked
package org.discreteresidues.algebra.euclid;

import org.jspecify.annotations.NullMarked;
