/** Partial fractions orbit by orbit: the engine under the default method. Not API. */
@NullMarked
package org.discreteresidues.polar;

import org.jspecify.annotations.NullMarked;
