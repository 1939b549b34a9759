/** Telescopers, multiplicative relations and difference Galois groups. This package is API. */
@NullMarked
package org.discreteresidues.galois;

import org.jspecify.annotations.NullMarked;
