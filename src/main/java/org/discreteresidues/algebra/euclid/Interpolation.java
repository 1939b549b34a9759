package org.discreteresidues.algebra.euclid;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.work.Cancellation;

/** Newton's interpolation at the points 0, 1, 2, … */
public final class Interpolation {
  private Interpolation() {}

  /** The polynomial of least degree with these values. */
  public static <K> Polynomial<K> through(Field<K> field, List<K> values) {
    List<K> differences = new ArrayList<>(values);
    int degree = values.size() - 1;
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--) {
        Cancellation.poll();
        differences.set(i, field.subtract(differences.get(i), differences.get(i - 1)));
      }
    }
    // Everything is scaled by degree!, so that integers stay integers until the end.
    Polynomial<K> newton = field.polynomial();
    K scale = field.one();
    for (int i = degree; i >= 0; i--) {
      newton =
          newton
              .multiply(field.polynomial(-i, 1))
              .add(field.constant(field.multiply(scale, differences.get(i))));
      scale = field.multiply(scale, field.of(Math.max(i, 1)));
    }
    return newton.scale(field.inverse(scale));
  }
}
