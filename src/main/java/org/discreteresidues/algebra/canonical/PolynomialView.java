package org.discreteresidues.algebra.canonical;

import org.discreteresidues.algebra.Polynomial;
import org.jspecify.annotations.Nullable;

/** A polynomial that stands for one in its field's own representation, and equals it. */
public abstract class PolynomialView<K> extends Polynomial<K> {
  /** The polynomial in its field's own representation. */
  public abstract Polynomial<K> plain();

  @Override
  public int degree() {
    return plain().degree();
  }

  @Override
  public K coefficient(int i) {
    return plain().coefficient(i);
  }

  @Override
  public Polynomial<K> add(Polynomial<K> other) {
    return plain().add(other);
  }

  @Override
  public Polynomial<K> multiply(Polynomial<K> other) {
    return plain().multiply(other);
  }

  @Override
  public Division<K> divide(Polynomial<K> divisor) {
    return plain().divide(divisor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return plain().equals(other);
  }

  @Override
  public int hashCode() {
    return plain().hashCode();
  }
}
