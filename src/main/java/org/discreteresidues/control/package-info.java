/** What keeps a computation in hand: limits and refusals. This package is API. */
@NullMarked
package org.discreteresidues.control;

import org.jspecify.annotations.NullMarked;
