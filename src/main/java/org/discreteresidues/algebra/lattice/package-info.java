/** Modules over ℤ and K[d]: normal forms, kernels and reduction. Not API. */
@NullMarked
package org.discreteresidues.algebra.lattice;

import org.jspecify.annotations.NullMarked;
