/**
 * Summation under the Mahler shift x → x^p, after Arreche and Zhang, "Mahler discrete residues and
 * summability for rational functions" (ISSAC 2022). Section numbers here are that paper's.
 */
@NullMarked
package org.discreteresidues.mahler;

import org.jspecify.annotations.NullMarked;
