/** What the algorithms ask of a field of characteristic zero beyond arithmetic. Not API. */
@NullMarked
package org.discreteresidues.algebra.canonical;

import org.jspecify.annotations.NullMarked;
