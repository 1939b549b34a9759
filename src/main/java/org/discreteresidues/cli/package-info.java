/** The command line: scripts and the console. Its flags are API; its classes are not. */
@NullMarked
package org.discreteresidues.cli;

import org.jspecify.annotations.NullMarked;
