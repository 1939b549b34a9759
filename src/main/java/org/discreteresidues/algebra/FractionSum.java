package org.discreteresidues.algebra;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.work.Balanced;
import org.jspecify.annotations.Nullable;

/** A sum of {@link Factored} terms that is not put over a common denominator until it must be. */
public final class FractionSum<K> implements RationalExpression<K> {
  /** A product of sums is multiplied out up to this many terms; they would grow exponentially. */
  private static final int MAX_DISTRIBUTED = 64;

  private final Field<K> field;
  private final List<Factored<K>> terms;

  private FractionSum(Field<K> field, List<Factored<K>> terms) {
    for (Factored<K> term : terms) {
      term.requireOver(field);
    }
    this.field = field;
    this.terms = List.copyOf(terms);
  }

  public static <K> FractionSum<K> of(Polynomial<K> polynomial) {
    return new FractionSum<>(
        polynomial.field(), polynomial.isZero() ? List.of() : List.of(Factored.of(polynomial)));
  }

  public static <K> FractionSum<K> of(RationalExpression<K> f) {
    return new FractionSum<>(f.field(), f.terms());
  }

  /** The sum, with its polynomial terms added up and the others side by side. */
  public static <K> FractionSum<K> sum(
      Field<K> field, List<? extends RationalExpression<K>> summands) {
    List<Factored<K>> fractions = new ArrayList<>();
    List<Factored<K>> polynomials = new ArrayList<>();
    for (RationalExpression<K> summand : summands) {
      summand
          .terms()
          .forEach(t -> (t.denominatorFactors().isEmpty() ? polynomials : fractions).add(t));
    }
    fractions.addAll(
        polynomials.size() <= 1
            ? polynomials
            : of(Polynomial.sum(field, polynomials.stream().map(Factored::numerator).toList()))
                .terms);
    return new FractionSum<>(field, fractions);
  }

  public static <K> FractionSum<K> product(
      Field<K> field, List<? extends RationalExpression<K>> factors) {
    List<Factored<K>> common = new ArrayList<>();
    List<Factored<K>> spread = List.of(Factored.of(field.polynomial(1)));
    for (RationalExpression<K> factor : factors) {
      List<Factored<K>> terms = factor.terms();
      if (spread.size() > 1 && (long) spread.size() * terms.size() > MAX_DISTRIBUTED) {
        terms = of(factor).asProduct().stream().toList();
      }
      if (terms.size() == 1) {
        common.addAll(terms);
      } else {
        List<Factored<K>> next = terms;
        spread = spread.stream().flatMap(a -> next.stream().map(a::multiply)).toList();
      }
    }
    Factored<K> product = Factored.product(field, common);
    return new FractionSum<>(field, spread.stream().map(product::multiply).toList());
  }

  @Override
  public Field<K> field() {
    return field;
  }

  @Override
  public List<Factored<K>> terms() {
    return terms;
  }

  public FractionSum<K> scale(K factor) {
    return product(field, List.of(of(field.constant(factor)), this));
  }

  /** The power. A negative power of zero is declined. */
  public FractionSum<K> pow(int exponent) {
    if (exponent == 1) {
      return this;
    }
    Optional<Factored<K>> product = asProduct();
    if (product.isEmpty() && exponent <= 0) {
      throw DeclinedException.zeroDenominator();
    }
    return new FractionSum<>(field, product.map(p -> p.pow(exponent)).stream().toList());
  }

  /** The image under an embedding of K[x] in L[x]. */
  public <L> FractionSum<L> map(Function<Polynomial<K>, Polynomial<L>> embedding) {
    return new FractionSum<>(
        embedding.apply(field.polynomial()).field(),
        terms.stream().map(t -> t.map(embedding)).toList());
  }

  /** The sum as one product, which keeps the denominators' factors; empty if the sum is zero. */
  public Optional<Factored<K>> asProduct() {
    return Balanced.fold(
        terms.stream().map(Optional::of).toList(),
        Optional.empty(),
        (a, b) -> a.isEmpty() ? b : b.isEmpty() ? a : add(a.get(), b.get()));
  }

  private Optional<Factored<K>> add(Factored<K> a, Factored<K> b) {
    Set<Polynomial<K>> factors = new LinkedHashSet<>(a.powers().keySet());
    factors.addAll(b.powers().keySet());
    Factored<K> common =
        Factored.product(
            field,
            factors.stream()
                .map(
                    p ->
                        Factored.of(p)
                            .pow(
                                Math.min(
                                    a.powers().getOrDefault(p, 0), b.powers().getOrDefault(p, 0))))
                .toList());
    Factored<K> inverse = common.pow(-1);
    Polynomial<K> sum = a.multiply(inverse).numerator().add(b.multiply(inverse).numerator());
    return sum.isZero() ? Optional.empty() : Optional.of(Factored.of(sum).multiply(common));
  }

  @Override
  public RationalFunction<K> together() {
    return RationalFunction.sum(field, terms.stream().map(Factored::together).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FractionSum<?> that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.isEmpty()
        ? "0"
        : terms.stream().map(Factored::toString).collect(Collectors.joining(" + "));
  }
}
