package org.discreteresidues.algebra.canonical;

import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial held as a sum of products until its coefficients are asked for. With parameters,
 * Lagrange's form of an interpolant can be a thousand times shorter than the expanded one.
 */
public final class DeferredPolynomial<K> extends PolynomialView<K> {
  private final Field<K> field;
  private final List<List<Polynomial<K>>> products;
  private volatile @Nullable Polynomial<K> expanded;

  /** The sum of the products of the given lists. */
  public DeferredPolynomial(Field<K> field, List<List<Polynomial<K>>> products) {
    this.field = field;
    this.products = List.copyOf(products);
  }

  public List<List<Polynomial<K>>> products() {
    return products;
  }

  @Override
  public Polynomial<K> plain() {
    Polynomial<K> value = expanded;
    if (value == null) {
      value =
          Polynomial.sum(
              field, products.stream().map(factors -> Polynomial.product(field, factors)).toList());
      expanded = value;
    }
    return value;
  }

  @Override
  public Field<K> field() {
    return field;
  }
}
