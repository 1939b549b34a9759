/** The modified Abramov–Petkovšek reduction of Chen, Huang, Kauers and Li (ISSAC 2015). */
@NullMarked
package org.discreteresidues.hypergeometric.reduction;

import org.jspecify.annotations.NullMarked;
