/** Polynomials in harmonic numbers, and their reduction degree by degree. */
@NullMarked
package org.discreteresidues.harmonic;

import org.jspecify.annotations.NullMarked;
