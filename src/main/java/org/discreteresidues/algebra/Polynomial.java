package org.discreteresidues.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in x over a field. The methods here are the plain algorithms; a field
 * with a better representation overrides them. Obtain polynomials from {@link Field#polynomial}.
 */
public abstract class Polynomial<K> {
  /** For the library's own representations. */
  protected Polynomial() {}

  /** The result of a division with remainder. */
  public record Division<K>(Polynomial<K> quotient, Polynomial<K> remainder) {}

  public abstract Field<K> field();

  /** The degree; −1 for zero. */
  public abstract int degree();

  /** The coefficient of x^i, for any i ≥ 0. */
  public abstract K coefficient(int i);

  public abstract Polynomial<K> add(Polynomial<K> other);

  public abstract Polynomial<K> multiply(Polynomial<K> other);

  public abstract Division<K> divide(Polynomial<K> divisor);

  /** The coefficients of 1, x, …, x^degree. */
  public final List<K> coefficients() {
    return IntStream.rangeClosed(0, degree()).mapToObj(this::coefficient).toList();
  }

  public final boolean isZero() {
    return degree() < 0;
  }

  public final boolean isConstant() {
    return degree() <= 0;
  }

  public final K leading() {
    return coefficient(Math.max(degree(), 0));
  }

  /** About how many bits it takes to write the polynomial down. */
  public long size() {
    return coefficients().stream().mapToLong(field()::size).sum();
  }

  /** The polynomial over another field whose coefficients are the images of these. */
  public final <L> Polynomial<L> map(Field<L> target, Function<K, L> image) {
    return target.polynomial(coefficients().stream().map(image).toList());
  }

  public Polynomial<K> scale(K factor) {
    return field().isOne(factor) ? this : map(field(), c -> field().multiply(c, factor));
  }

  public Polynomial<K> negate() {
    return map(field(), field()::negate);
  }

  public Polynomial<K> subtract(Polynomial<K> other) {
    return add(other.negate());
  }

  /** The monic multiple; zero for zero. */
  public Polynomial<K> monic() {
    return isZero() || field().isOne(leading()) ? this : scale(field().inverse(leading()));
  }

  /** The power, within the limits on degree and size. */
  public final Polynomial<K> pow(int exponent) {
    if (exponent < 0) {
      throw DeclinedException.argument("A polynomial has no power " + exponent + ".");
    }
    if (exponent <= 1) {
      return exponent == 0 ? field().polynomial(1) : this;
    }
    Polynomial<K> root = pow(exponent / 2);
    // Squaring doubles both the length and the height.
    Limits.require(Limits.Measure.ANSWER_BITS, 4.0 * root.size());
    Polynomial<K> square = root.multiply(root);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }

  public Polynomial<K> remainder(Polynomial<K> divisor) {
    return degree() < divisor.degree() ? this : divide(divisor).remainder();
  }

  /** The quotient by a divisor that is known to divide. */
  public Polynomial<K> divideExactly(Polynomial<K> divisor) {
    Division<K> division = divide(divisor);
    if (!division.remainder().isZero()) {
      throw new ArithmeticException("inexact division");
    }
    return division.quotient();
  }

  public Polynomial<K> derivative() {
    return field()
        .polynomial(
            IntStream.rangeClosed(1, degree())
                .mapToObj(i -> field().multiply(field().of(i), coefficient(i)))
                .toList());
  }

  public K evaluate(K point) {
    K value = leading();
    for (int i = degree() - 1; i >= 0; i--) {
      Cancellation.poll();
      value = field().add(field().multiply(value, point), coefficient(i));
    }
    return value;
  }

  /** The polynomial at x + shift. */
  public Polynomial<K> translate(K shift) {
    if (field().isZero(shift)) {
      return this;
    }
    List<K> c = new ArrayList<>(coefficients());
    for (int i = 0; i < degree(); i++) {
      for (int j = degree() - 1; j >= i; j--) {
        Cancellation.poll();
        c.set(j, field().add(c.get(j), field().multiply(shift, c.get(j + 1))));
      }
    }
    return field().polynomial(c);
  }

  /** The polynomial at factor·x. */
  public Polynomial<K> dilate(K factor) {
    List<K> c = new ArrayList<>();
    K power = field().one();
    for (int i = 0; i <= degree(); i++) {
      Cancellation.poll();
      power = i == 0 ? power : field().multiply(power, factor);
      c.add(field().multiply(coefficient(i), power));
    }
    return field().polynomial(c);
  }

  /** The monic greatest common divisor; zero if both are zero. */
  public Polynomial<K> gcd(Polynomial<K> other) {
    Polynomial<K> a = this;
    Polynomial<K> b = other;
    while (!b.isZero()) {
      Polynomial<K> divisor = b.monic();
      b = a.remainder(divisor);
      a = divisor;
    }
    return a.monic();
  }

  /** The monic least common multiple of nonzero polynomials. */
  public final Polynomial<K> lcm(Polynomial<K> other) {
    return multiply(other.divideExactly(gcd(other))).monic();
  }

  /** The r of degree below the modulus with r·divisor ≡ this, for a divisor coprime to it. */
  public Polynomial<K> divideModulo(Polynomial<K> divisor, Polynomial<K> modulus) {
    Polynomial<K> a = modulus;
    Polynomial<K> b = divisor.remainder(modulus);
    Polynomial<K> s = field().polynomial();
    Polynomial<K> t = field().polynomial(1);
    while (!b.isConstant()) {
      Division<K> division = a.divide(b);
      Polynomial<K> next = s.subtract(division.quotient().multiply(t));
      a = b;
      s = t;
      b = division.remainder();
      t = next;
    }
    return modulus.isConstant()
        ? field().polynomial()
        : remainder(modulus).multiply(t).remainder(modulus).scale(field().inverse(b.leading()));
  }

  /** The product of the factors. */
  public static <K> Polynomial<K> product(Field<K> field, List<Polynomial<K>> factors) {
    return Balanced.fold(
        factors,
        field.polynomial(1),
        (a, b) -> {
          Limits.require(
              Limits.Measure.ANSWER_BITS,
              2.0 * Math.min(a.size(), b.size()) + Math.max(a.size(), b.size()));
          return a.multiply(b);
        });
  }

  /** The sum of the terms. */
  public static <K> Polynomial<K> sum(Field<K> field, List<Polynomial<K>> terms) {
    return Balanced.fold(terms, field.polynomial(), Polynomial::add);
  }

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public abstract int hashCode();

  /** The name under which the variable is printed. */
  protected String variable() {
    return "x";
  }

  @Override
  public final String toString() {
    List<String> terms = new ArrayList<>();
    for (int i = degree(); i >= 0; i--) {
      if (!field().isZero(coefficient(i))) {
        terms.add(term(i));
      }
    }
    return isZero() ? "0" : String.join(" + ", terms).replace("+ -", "- ");
  }

  private String term(int i) {
    String text = field().toString(coefficient(i));
    String factor = text.contains(" ") ? "(" + text + ")" : text;
    if (i == 0) {
      return factor;
    }
    String power = i == 1 ? variable() : variable() + "^" + i;
    if (field().isOne(coefficient(i))) {
      return power;
    }
    return factor.equals("-1") ? "-" + power : factor + "*" + power;
  }
}
