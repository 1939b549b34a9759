/** What is known of values: signs, sizes, and what an answer presumes of its parameters. */
@NullMarked
package org.discreteresidues.symja.knowledge;

import org.jspecify.annotations.NullMarked;
