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
 * Every operation passes on what its field's arithmetic declines, such as a mixture of two
 * extensions.
 *
 * @param <K> the type of the coefficients
 */
public abstract class Polynomial<K> {
  /** Above this degree, a value is found in halves. */
  private static final int LONG = 32;

  /** For the library's own representations. */
  protected Polynomial() {}

  /**
   * The result of a division with remainder.
   *
   * @param <K> the type of the coefficients
   * @param quotient the q with dividend = q·divisor + remainder
   * @param remainder what is left, of lower degree than the divisor
   */
  public record Division<K>(Polynomial<K> quotient, Polynomial<K> remainder) {}

  /** {@return the field of the coefficients} */
  public abstract Field<K> field();

  /** {@return the degree; −1 for zero} */
  public abstract int degree();

  /**
   * {@return the coefficient of x^i; 0 beyond the degree}
   *
   * @param i the exponent
   * @throws IndexOutOfBoundsException if i is negative
   */
  public abstract K coefficient(int i);

  /**
   * {@return the sum}
   *
   * @param other a polynomial over the same field
   */
  public abstract Polynomial<K> add(Polynomial<K> other);

  /**
   * {@return the product}
   *
   * @param other a polynomial over the same field
   */
  public abstract Polynomial<K> multiply(Polynomial<K> other);

  /**
   * {@return the quotient and the remainder}
   *
   * @param divisor a polynomial over the same field
   * @throws DeclinedException if the divisor is zero
   */
  public abstract Division<K> divide(Polynomial<K> divisor);

  /** {@return the coefficients of 1, x, …, x^degree; none for zero} */
  public final List<K> coefficients() {
    return IntStream.rangeClosed(0, degree()).mapToObj(this::coefficient).toList();
  }

  /** {@return whether every coefficient is 0} */
  public final boolean isZero() {
    return degree() < 0;
  }

  /** {@return whether the polynomial is free of x, as zero is} */
  public final boolean isConstant() {
    return degree() <= 0;
  }

  /** {@return the coefficient of the highest power; 0 for zero} */
  public final K leading() {
    return coefficient(Math.max(degree(), 0));
  }

  /** {@return about how many bits it takes to write the polynomial down} */
  public long size() {
    return coefficients().stream().mapToLong(field()::size).sum();
  }

  /**
   * {@return the polynomial whose coefficients are the images of these}
   *
   * @param <L> the type of the images
   * @param target the field of the images
   * @param image the map to apply to each coefficient
   */
  public final <L> Polynomial<L> map(Field<L> target, Function<K, L> image) {
    return target.polynomial(coefficients().stream().map(image).toList());
  }

  /**
   * {@return a constant multiple}
   *
   * @param factor what each coefficient is multiplied by
   */
  public Polynomial<K> scale(K factor) {
    return field().isOne(factor) ? this : map(field(), c -> field().multiply(c, factor));
  }

  /** {@return the polynomial with every sign changed} */
  public Polynomial<K> negate() {
    return map(field(), field()::negate);
  }

  /**
   * {@return the difference}
   *
   * @param other the polynomial to take away
   */
  public Polynomial<K> subtract(Polynomial<K> other) {
    return add(other.negate());
  }

  /** {@return the monic multiple; zero for zero} */
  public Polynomial<K> monic() {
    return isZero() || field().isOne(leading()) ? this : scale(field().inverse(leading()));
  }

  /**
   * {@return the power, with 0⁰ = 1}
   *
   * @param exponent 0 or more
   * @throws DeclinedException if the exponent is negative, or the size would pass its limit
   */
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

  /**
   * {@return the remainder of {@link #divide}, which may be cheaper alone}
   *
   * @param divisor a polynomial over the same field
   * @throws DeclinedException if the divisor is zero
   */
  public Polynomial<K> remainder(Polynomial<K> divisor) {
    return degree() < divisor.degree() ? this : divide(divisor).remainder();
  }

  /**
   * {@return the quotient of a division that leaves no remainder}
   *
   * @param divisor a factor of this polynomial
   * @throws DeclinedException if the divisor is zero
   * @throws ArithmeticException if there is a remainder
   */
  public Polynomial<K> divideExactly(Polynomial<K> divisor) {
    Division<K> division = divide(divisor);
    if (!division.remainder().isZero()) {
      throw new ArithmeticException("inexact division");
    }
    return division.quotient();
  }

  /** {@return the derivative with respect to x} */
  public Polynomial<K> derivative() {
    return field()
        .polynomial(
            IntStream.rangeClosed(1, degree())
                .mapToObj(i -> field().multiply(field().of(i), coefficient(i)))
                .toList());
  }

  /**
   * {@return the value at a point}
   *
   * @param point what is put for x
   */
  public K evaluate(K point) {
    return degree() > LONG ? inHalves(point) : byHorner(point);
  }

  /** Estrin's scheme, in which a value that swells takes part in few operations. */
  private K inHalves(K point) {
    List<K> values = coefficients();
    K power = point;
    while (values.size() > 1) {
      List<K> pairs = new ArrayList<>();
      for (int i = 0; i < values.size(); i += 2) {
        Cancellation.poll();
        boolean isAlone = i + 1 == values.size();
        pairs.add(
            isAlone
                ? values.get(i)
                : field().add(values.get(i), field().multiply(values.get(i + 1), power)));
      }
      values = pairs;
      power = values.size() > 1 ? field().multiply(power, power) : power;
    }
    return values.get(0);
  }

  private K byHorner(K point) {
    K value = leading();
    for (int i = degree() - 1; i >= 0; i--) {
      Cancellation.poll();
      value = field().add(field().multiply(value, point), coefficient(i));
    }
    return value;
  }

  /**
   * {@return the polynomial at x + shift}
   *
   * @param shift what is subtracted from each root
   * @throws DeclinedException if the size would pass its limit
   */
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

  /**
   * {@return the polynomial at factor·x}
   *
   * @param factor what each root is divided by
   * @throws DeclinedException if the size would pass its limit
   */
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

  /**
   * {@return the monic greatest common divisor; zero if both are zero}
   *
   * @param other a polynomial over the same field
   */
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

  /**
   * {@return the monic least common multiple; zero if just one is zero}
   *
   * @param other a polynomial over the same field
   * @throws DeclinedException if both are zero
   */
  public final Polynomial<K> lcm(Polynomial<K> other) {
    return multiply(other.divideExactly(gcd(other))).monic();
  }

  /**
   * {@return the r of degree below the modulus with r·divisor ≡ this}
   *
   * @param divisor a polynomial coprime to the modulus
   * @param modulus a nonzero polynomial
   * @throws DeclinedException if either is not so; a zero dividend may give zero instead
   */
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

  /**
   * {@return the product; 1 if there are no factors}
   *
   * @param <K> the type of the coefficients
   * @param field the field of all the factors
   * @param factors the polynomials to multiply
   * @throws DeclinedException if the size would pass its limit
   */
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

  /**
   * {@return the sum; 0 if there are no terms}
   *
   * @param <K> the type of the coefficients
   * @param field the field of all the terms
   * @param terms the polynomials to add
   */
  public static <K> Polynomial<K> sum(Field<K> field, List<Polynomial<K>> terms) {
    return Balanced.fold(terms, field.polynomial(), Polynomial::add);
  }

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public abstract int hashCode();

  /** {@return the name under which the variable is printed} */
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
