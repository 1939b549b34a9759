package org.discreteresidues.cli;

import java.util.List;

/**
 * One top-level expression, in characters that Symja's parser knows and on one line.
 *
 * @param origins for each character of the code, its offset in the script
 */
record Statement(Script script, String code, List<Integer> origins) {
  /** The offset in the script of a position in the code. */
  int origin(int position) {
    return position < origins.size()
        ? origins.get(Math.max(position, 0))
        : origins.get(origins.size() - 1) + 1;
  }
}
