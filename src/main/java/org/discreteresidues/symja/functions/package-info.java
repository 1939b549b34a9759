/**
 * The plugin's Symja functions: each reads its arguments, calls the mathematics, and writes. Not
 * API.
 */
@NullMarked
package org.discreteresidues.symja.functions;

import org.jspecify.annotations.NullMarked;
