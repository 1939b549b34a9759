/** Creative telescoping: the first relation among remainders, and the recurrence of a sum. */
@NullMarked
package org.discreteresidues.telescoping;

import org.jspecify.annotations.NullMarked;
