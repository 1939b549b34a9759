/** Writes closed forms as a person would. Each class knows one family of identities. */
@NullMarked
package org.discreteresidues.symja.tidy;

import org.jspecify.annotations.NullMarked;
