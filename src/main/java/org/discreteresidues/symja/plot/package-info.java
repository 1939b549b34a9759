/** The picture of a function's poles: their places, its layout as Graphics, and that as SVG. */
@NullMarked
package org.discreteresidues.symja.plot;

import org.jspecify.annotations.NullMarked;
