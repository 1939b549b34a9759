/**
 * Complex numbers of high precision, from apfloat. No exact answer rests on them unchecked. Not
 * API.
 */
@NullMarked
package org.discreteresidues.algebra.numeric;

import org.jspecify.annotations.NullMarked;
