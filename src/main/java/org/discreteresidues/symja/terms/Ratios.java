package org.discreteresidues.symja.terms;

import java.util.LinkedHashSet;
import java.util.Set;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.control.DeclinedException;

/** The ratios of one problem. Two that are equal must be so in the field. */
public final class Ratios<K> {
  private final Field<K> field;
  private final Set<K> seen = new LinkedHashSet<>();

  public Ratios(Field<K> field) {
    this.field = field;
    seen.add(field.one());
  }

  /** The ratio. A field that watches for hidden relations declines a difference that hides a 0. */
  public K checked(K z) {
    if (field.isZero(z)) {
      throw DeclinedException.argument("The base of a power is zero.");
    }
    if (seen.stream().noneMatch(other -> field.isZero(field.subtract(z, other)))) {
      seen.add(z);
    }
    return z;
  }
}
