/** What keeps a computation in hand: limits, refusals and progress. This package is API. */
@NullMarked
package org.discreteresidues.control;

import org.jspecify.annotations.NullMarked;
