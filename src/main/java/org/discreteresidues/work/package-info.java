/** How long work runs: cancellation, named stages and a second core. Not API. */
@NullMarked
package org.discreteresidues.work;

import org.jspecify.annotations.NullMarked;
