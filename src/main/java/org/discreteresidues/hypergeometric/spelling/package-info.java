/** Hypergeometric terms as a person would write them. */
@NullMarked
package org.discreteresidues.hypergeometric.spelling;

import org.jspecify.annotations.NullMarked;
