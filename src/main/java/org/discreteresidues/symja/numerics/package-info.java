/** What the plugin's answers need from Symja in order to be evaluated, and do not get. Not API. */
@NullMarked
package org.discreteresidues.symja.numerics;

import org.jspecify.annotations.NullMarked;
