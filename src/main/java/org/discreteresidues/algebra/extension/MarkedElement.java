package org.discreteresidues.algebra.extension;

import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.PolynomialView;

/** An element that knows its field. As bare polynomials in θ, √2 and √3 would be the same. */
final class MarkedElement<B> extends PolynomialView<B> {
  private final Polynomial<B> coordinates;
  private final Polynomial<B> minimal;

  MarkedElement(Polynomial<B> coordinates, Polynomial<B> minimal) {
    this.coordinates =
        coordinates instanceof MarkedElement<B> marked ? marked.plain() : coordinates;
    this.minimal = minimal;
  }

  /** The minimal polynomial of θ. */
  Polynomial<B> minimal() {
    return minimal;
  }

  @Override
  public Polynomial<B> plain() {
    return coordinates;
  }

  @Override
  public Field<B> field() {
    return coordinates.field();
  }

  @Override
  protected String variable() {
    return "theta";
  }
}
