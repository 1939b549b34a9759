package org.discreteresidues.algebra;

import java.util.List;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.jspecify.annotations.Nullable;

/** A quotient of coprime polynomials with a monic denominator. */
public final class RationalFunction<K> implements RationalExpression<K> {
  private final Polynomial<K> numerator;
  private final Polynomial<K> denominator;

  private RationalFunction(Polynomial<K> numerator, Polynomial<K> denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static <K> RationalFunction<K> of(Polynomial<K> polynomial) {
    return new RationalFunction<>(polynomial, polynomial.field().polynomial(1));
  }

  /** The quotient in lowest terms. A zero denominator is declined. */
  public static <K> RationalFunction<K> of(Polynomial<K> numerator, Polynomial<K> denominator) {
    K unit = numerator.field().inverse(denominator.leading());
    Polynomial<K> gcd = numerator.gcd(denominator);
    return new RationalFunction<>(
        numerator.divideExactly(gcd).scale(unit), denominator.divideExactly(gcd).monic());
  }

  public static <K> RationalFunction<K> zero(Field<K> field) {
    return of(field.polynomial());
  }

  public static <K> RationalFunction<K> sum(Field<K> field, List<RationalFunction<K>> terms) {
    return Balanced.fold(terms, zero(field), RationalFunction::add);
  }

  public Polynomial<K> numerator() {
    return numerator;
  }

  public Polynomial<K> denominator() {
    return denominator;
  }

  @Override
  public Field<K> field() {
    return numerator.field();
  }

  @Override
  public List<Factored<K>> terms() {
    return isZero()
        ? List.of()
        : List.of(Factored.of(numerator).multiply(Factored.of(denominator).pow(-1)));
  }

  @Override
  public RationalFunction<K> together() {
    return this;
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  /** This function less its polynomial part. */
  public RationalFunction<K> properPart() {
    return new RationalFunction<>(numerator.remainder(denominator), denominator);
  }

  public RationalFunction<K> add(RationalFunction<K> other) {
    // Henrici: only a common factor of the denominators can cancel.
    Polynomial<K> common = denominator.gcd(other.denominator);
    Polynomial<K> mine = denominator.divideExactly(common);
    Polynomial<K> sum =
        numerator
            .multiply(other.denominator.divideExactly(common))
            .add(other.numerator.multiply(mine));
    Limits.require(Limits.Measure.ANSWER_BITS, (double) sum.size());
    Polynomial<K> gcd = sum.gcd(common);
    return new RationalFunction<>(
        sum.divideExactly(gcd), mine.multiply(other.denominator.divideExactly(gcd)));
  }

  public RationalFunction<K> subtract(RationalFunction<K> other) {
    return add(other.negate());
  }

  public RationalFunction<K> negate() {
    return new RationalFunction<>(numerator.negate(), denominator);
  }

  public RationalFunction<K> scale(K factor) {
    return field().isZero(factor)
        ? zero(field())
        : new RationalFunction<>(numerator.scale(factor), denominator);
  }

  public RationalFunction<K> multiply(RationalFunction<K> other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public RationalFunction<K> divide(RationalFunction<K> other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public RationalFunction<K> derivative() {
    return of(
        numerator
            .derivative()
            .multiply(denominator)
            .subtract(numerator.multiply(denominator.derivative())),
        denominator.pow(2));
  }

  /** The function at x + shift. */
  public RationalFunction<K> translate(K shift) {
    return new RationalFunction<>(numerator.translate(shift), denominator.translate(shift));
  }

  /** The function at factor·x, for a nonzero factor. */
  public RationalFunction<K> dilate(K factor) {
    Polynomial<K> moved = denominator.dilate(factor);
    return new RationalFunction<>(
        numerator.dilate(factor).scale(field().inverse(moved.leading())), moved.monic());
  }

  /** The value at a point. A pole is declined. */
  public K evaluate(K point) {
    return field().divide(numerator.evaluate(point), denominator.evaluate(point));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalFunction<?> that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return denominator.isConstant()
        ? numerator.toString()
        : "(" + numerator + ")/(" + denominator + ")";
  }
}
