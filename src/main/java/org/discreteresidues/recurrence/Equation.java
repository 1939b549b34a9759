package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;

/** Σ coefficients_i(x)·y(x + i) = right(x), all polynomials. */
record Equation<K>(List<Polynomial<K>> coefficients, Polynomial<K> right) {
  Field<K> field() {
    return right.field();
  }

  int order() {
    return coefficients.size() - 1;
  }

  /** The equation with this right side. */
  Equation<K> equalTo(Fraction<K> f) {
    Polynomial<K> below = Fraction.expanded(f.denominator(), field());
    return new Equation<>(coefficients.stream().map(below::multiply).toList(), f.numerator());
  }

  /**
   * The equation of r, where y = r·T, the right side is multiplied by T, and T has this quotient.
   */
  Equation<K> twisted(Factored<K> quotient) {
    List<Polynomial<K>> changed = new ArrayList<>(coefficients);
    Polynomial<K> newRight = right;
    for (int j = 0; j < order(); j++) {
      Polynomial<K> above = quotient.numerator().translate(field().of(j));
      Polynomial<K> below = quotient.denominator().translate(field().of(j));
      for (int i = 0; i <= order(); i++) {
        changed.set(i, changed.get(i).multiply(i > j ? above : below));
      }
      newRight = newRight.multiply(below);
    }
    return new Equation<>(changed, newRight);
  }

  <L> Equation<L> map(Function<Polynomial<K>, Polynomial<L>> embedding) {
    return new Equation<>(coefficients.stream().map(embedding).toList(), embedding.apply(right));
  }

  /**
   * The left side for each x^m/denominator up to a degree, and then the right, over one
   * denominator.
   */
  List<Polynomial<K>> columns(Map<Polynomial<K>, Integer> denominator, int degree) {
    Field<K> field = field();
    List<Fraction<K>> shifted = new ArrayList<>();
    Map<Polynomial<K>, Integer> common = new LinkedHashMap<>();
    for (int i = 0; i <= order(); i++) {
      K shift = field.of(i);
      Fraction<K> moved =
          new Fraction<>(field.polynomial(1), denominator).map(p -> p.translate(shift));
      shifted.add(moved.scale(coefficients.get(i)));
      moved.denominator().forEach((p, e) -> common.merge(p, e, Math::max));
    }
    List<Polynomial<K>> parts = new ArrayList<>();
    shifted.forEach(f -> parts.add(f.numeratorOver(common)));
    List<Polynomial<K>> columns = new ArrayList<>();
    for (int m = 0; m <= degree; m++) {
      columns.add(Polynomial.sum(field, parts));
      for (int i = 0; i < parts.size(); i++) {
        parts.set(i, parts.get(i).multiply(field.polynomial(i, 1)));
      }
    }
    columns.add(Fraction.of(right).numeratorOver(common));
    return columns;
  }

  /** The left side takes x^δ to polynomial(δ)·x^(δ + excess) + …. */
  record Indicial<K>(Polynomial<K> polynomial, int excess) {}

  /** From the coefficients of the powers of Δ, which takes x^δ to δ·x^(δ − 1) + …. */
  Indicial<K> indicial() {
    Field<K> field = field();
    List<Polynomial<K>> inDelta = new ArrayList<>(coefficients);
    for (int i = 0; i < order(); i++) {
      for (int j = order() - 1; j >= i; j--) {
        inDelta.set(j, inDelta.get(j).add(inDelta.get(j + 1)));
      }
    }
    int excess =
        IntStream.rangeClosed(0, order())
            .filter(j -> !inDelta.get(j).isZero())
            .map(j -> inDelta.get(j).degree() - j)
            .max()
            .orElseThrow();
    Polynomial<K> sum = field.polynomial();
    Polynomial<K> falling = field.polynomial(1);
    for (int j = 0; j <= order(); j++) {
      sum = j + excess < 0 ? sum : sum.add(falling.scale(inDelta.get(j).coefficient(j + excess)));
      falling = falling.multiply(field.linear(field.of(j)));
    }
    return new Indicial<>(sum, excess);
  }
}
