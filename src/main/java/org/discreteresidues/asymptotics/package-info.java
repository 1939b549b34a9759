/** Asymptotic expansions of closed forms as n grows, over any coefficients. Not API. */
@NullMarked
package org.discreteresidues.asymptotics;

import org.jspecify.annotations.NullMarked;
