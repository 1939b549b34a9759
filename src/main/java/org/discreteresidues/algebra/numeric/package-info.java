/**
 * Complex numbers and special functions: in balls, in machine numbers with an error, and at a fixed
 * precision. Not API.
 */
@NullMarked
package org.discreteresidues.algebra.numeric;

import org.jspecify.annotations.NullMarked;
