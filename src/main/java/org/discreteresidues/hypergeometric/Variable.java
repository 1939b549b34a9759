package org.discreteresidues.hypergeometric;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.control.DeclinedException;

/**
 * A parameter of the field that takes integer values, as k and n do. All symbols of a term are in
 * its field, and each can be made the variable of the polynomials in turn.
 */
public record Variable<K>(CanonicalField<K> field, K element, int index) {
  /**
   * The first term of an expansion in ε.
   *
   * @param divisors what it was divided by. Where one of those vanishes, the expansion is another
   */
  public record Leading<K>(int order, K coefficient, List<K> divisors) {}

  /** Declines unless the element is one of the field's parameters. */
  public static <K> Variable<K> of(CanonicalField<K> field, K element) {
    SortedSet<Integer> used = field.parameters(element);
    if (used.size() != 1
        || !field.increment(element, used.first()).equals(field.add(element, field.one()))) {
      throw DeclinedException.argument(
          "The second variable must be one of the field's parameters.");
    }
    return new Variable<>(field, element, used.first());
  }

  public boolean occursIn(K a) {
    return field.parameters(a).contains(index);
  }

  public Fraction<K> function(K a) {
    return field.asFunction(a, index);
  }

  /** The element with 1 added to this variable. */
  public K next(K a) {
    return field.increment(a, index);
  }

  /** The same for each coefficient of a polynomial in another variable. */
  public Polynomial<K> nextCoefficients(Polynomial<K> p) {
    return p.map(field, this::next);
  }

  /** The element with a value for this variable, which must not be a pole. */
  public K substitute(K a, K value) {
    return occursIn(a) ? function(a).evaluate(value) : a;
  }

  public K valueOf(Affine line) {
    return field.add(field.multiply(field.of(line.slope()), element), field.of(line.intercept()));
  }

  /** The rational number by which the element grows at each step, if it is linear like that. */
  public Optional<Rational> slope(K a) {
    if (!occursIn(a)) {
      return Optional.of(Rational.ZERO);
    }
    Fraction<K> f = function(a);
    return f.denominator().isEmpty() && f.numerator().degree() == 1
        ? field.asRational(f.numerator().leading())
        : Optional.empty();
  }

  /** The element as a line, if it is one and holds no other symbol. */
  public Optional<Affine> affine(K a) {
    return slope(a)
        .flatMap(s -> field.asRational(substitute(a, field.zero())).map(c -> new Affine(s, c)));
  }

  /** The expansion of a nonzero element with value + ε for this variable. */
  public Leading<K> leading(K a, K value) {
    Fraction<K> f = function(a);
    Leading<K> above = leadingOfPolynomial(f.numerator(), value);
    int order = above.order;
    K coefficient = above.coefficient;
    List<K> divisors = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : f.denominator().entrySet()) {
      Leading<K> below = leadingOfPolynomial(power.getKey(), value);
      order -= power.getValue() * below.order;
      coefficient = field.multiply(coefficient, field.pow(below.coefficient, -power.getValue()));
      divisors.add(below.coefficient);
    }
    return new Leading<>(order, coefficient, divisors);
  }

  private Leading<K> leadingOfPolynomial(Polynomial<K> p, K value) {
    Polynomial.Division<K> division = p.divide(field.linear(value));
    int order = 0;
    for (; division.remainder().isZero(); order++) {
      division = division.quotient().divide(field.linear(value));
    }
    return new Leading<>(order, division.remainder().leading(), List.of());
  }
}
