package org.discreteresidues.algebra.canonical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/** A polynomial as a list of field elements. */
final class DensePolynomial<K> extends Polynomial<K> {
  private final CanonicalField<K> field;
  private final List<K> c;

  DensePolynomial(CanonicalField<K> field, List<K> coefficients) {
    int length = coefficients.size();
    while (length > 0 && field.isZero(coefficients.get(length - 1))) {
      length--;
    }
    this.field = field;
    this.c = List.copyOf(coefficients.subList(0, length));
  }

  @Override
  public Field<K> field() {
    return field;
  }

  @Override
  public int degree() {
    return c.size() - 1;
  }

  @Override
  public K coefficient(int i) {
    return i < c.size() ? c.get(i) : field.zero();
  }

  @Override
  public Polynomial<K> add(Polynomial<K> other) {
    field.requireOwn(other);
    return field.polynomial(
        IntStream.rangeClosed(0, Math.max(degree(), other.degree()))
            .mapToObj(i -> field.add(coefficient(i), other.coefficient(i)))
            .toList());
  }

  @Override
  public Polynomial<K> multiply(Polynomial<K> other) {
    field.requireOwn(other);
    List<K> product =
        new ArrayList<>(Collections.nCopies(Math.max(0, c.size() + other.degree()), field.zero()));
    for (int i = 0; i < c.size(); i++) {
      addMultiple(product, i, c.get(i), other, other.degree() + 1);
    }
    return field.polynomial(product);
  }

  @Override
  public Division<K> divide(Polynomial<K> divisor) {
    field.requireOwn(divisor);
    K unit = field.inverse(divisor.leading());
    int n = Math.min(divisor.degree(), c.size());
    List<K> r = new ArrayList<>(c);
    for (int i = degree() - n; i >= 0; i--) {
      K q = field.multiply(r.get(i + n), unit);
      r.set(i + n, q);
      addMultiple(r, i, field.negate(q), divisor, n);
    }
    return new Division<>(
        field.polynomial(r.subList(n, r.size())), field.polynomial(r.subList(0, n)));
  }

  private void addMultiple(List<K> target, int offset, K factor, Polynomial<K> source, int length) {
    for (int j = 0; j < length && !field.isZero(factor); j++) {
      Cancellation.poll();
      if (!field.isZero(source.coefficient(j))) {
        target.set(
            offset + j,
            field.add(target.get(offset + j), field.multiply(factor, source.coefficient(j))));
      }
    }
  }

  @Override
  public Polynomial<K> gcd(Polynomial<K> other) {
    field.requireOwn(other);
    if (isZero() || other.isZero() || equals(other)) {
      return (isZero() ? other : this).monic();
    }
    if (isConstant() || other.isConstant() || hasCoprimeImages(other)) {
      return field.polynomial(1);
    }
    return Math.min(degree(), other.degree()) == 1
        ? super.gcd(other)
        : field.ownGcd(this, other).orElseGet(() -> super.gcd(other));
  }

  @Override
  public Polynomial<K> divideModulo(Polynomial<K> divisor, Polynomial<K> modulus) {
    field.requireOwn(divisor);
    field.requireOwn(modulus);
    return isZero()
        ? this
        : field
            .ownQuotient(this, divisor, modulus)
            .orElseGet(() -> super.divideModulo(divisor, modulus));
  }

  /** Most gcds are 1, and one image proves it. With suspect values the remainders must be seen. */
  private boolean hasCoprimeImages(Polynomial<K> other) {
    Place<K> place = field.place();
    return field.suspectValues().isEmpty()
        && place
            .reduce(this)
            .flatMap(a -> place.reduce(other).map(a::gcd))
            .filter(Polynomial::isConstant)
            .isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DensePolynomial<?> that
        ? c.equals(that.c)
        : other instanceof PolynomialView<?> view && equals(view.plain());
  }

  @Override
  public int hashCode() {
    return c.hashCode();
  }
}
