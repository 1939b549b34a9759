/** From Symja's expressions to the field that they generate, and back. Not API. */
@NullMarked
package org.discreteresidues.symja.convert;

import org.jspecify.annotations.NullMarked;
