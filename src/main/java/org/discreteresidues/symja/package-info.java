/**
 * The plugin: {@link org.discreteresidues.symja.ResiduesPlugin}. This package is API; its
 * subpackages are not.
 */
@NullMarked
package org.discreteresidues.symja;

import org.jspecify.annotations.NullMarked;
