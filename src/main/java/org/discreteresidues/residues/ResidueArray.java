package org.discreteresidues.residues;

import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;

/**
 * The output of Algorithm 6: function i has the discrete residue {@code values[i][k − 1]}(α) of
 * order k in the orbit of each root α of {@code poles}.
 */
public record ResidueArray<K>(Polynomial<K> poles, List<List<Polynomial<K>>> values) {
  public ResidueArray {
    values = values.stream().map(List::copyOf).toList();
  }

  /** Cuts a list of residues, function by function, into rows of equal length. */
  static <K> ResidueArray<K> of(SharedResidues<K> flat, int functions) {
    int m = flat.values().size() / Math.max(functions, 1);
    return new ResidueArray<>(
        flat.poles(),
        IntStream.range(0, functions)
            .mapToObj(i -> flat.values().subList(i * m, (i + 1) * m))
            .toList());
  }
}
