package org.discreteresidues.residues;

import java.util.List;
import org.discreteresidues.algebra.Polynomial;

/** Residues of several functions on one set of poles: function i has {@code values[i]}(α) at α. */
public record SharedResidues<K>(Polynomial<K> poles, List<Polynomial<K>> values) {
  public SharedResidues {
    values = List.copyOf(values);
  }
}
