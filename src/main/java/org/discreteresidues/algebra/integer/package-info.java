/** Big integers and vectors of them: the kernels under the rational numbers. Not API. */
@NullMarked
package org.discreteresidues.algebra.integer;

import org.jspecify.annotations.NullMarked;
