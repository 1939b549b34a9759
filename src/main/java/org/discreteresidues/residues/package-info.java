/**
 * Arreche and Sitaula's algorithms, a class for each, and the Java API: start at {@link
 * org.discreteresidues.residues.Residues} and {@link org.discreteresidues.residues.Fields}.
 */
@NullMarked
package org.discreteresidues.residues;

import org.jspecify.annotations.NullMarked;
