/** Linear recurrences with rational coefficients, and their solutions in closed form. */
@NullMarked
package org.discreteresidues.recurrence;

import org.jspecify.annotations.NullMarked;
