/** Every call into Symja that is delicate, or that differs between its versions. Not API. */
@NullMarked
package org.discreteresidues.symja.host;

import org.jspecify.annotations.NullMarked;
