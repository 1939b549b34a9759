/** The field ℚ, with polynomials as an integer vector over one denominator. Not API. */
@NullMarked
package org.discreteresidues.algebra.rational;

import org.jspecify.annotations.NullMarked;
