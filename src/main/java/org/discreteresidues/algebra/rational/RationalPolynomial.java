package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.canonical.PolynomialView;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over ℚ as an integer vector and one positive denominator, in lowest terms, like
 * FLINT's fmpq_poly. An operation costs one big gcd at most, not one for each coefficient.
 */
public final class RationalPolynomial extends Polynomial<Rational> implements Place.Reducible {
  private final IntegerPolynomial numerator;
  private final BigInteger denominator;

  private RationalPolynomial(IntegerPolynomial numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static RationalPolynomial of(IntegerPolynomial numerator, BigInteger denominator) {
    return denominator.signum() < 0
        ? of(numerator.negate(), denominator.negate())
        : cancel(numerator, denominator, denominator);
  }

  /** Lowest terms, when whatever cancels is known to divide {@code suspect}. */
  private static RationalPolynomial cancel(
      IntegerPolynomial numerator, BigInteger denominator, BigInteger suspect) {
    BigInteger gcd = numerator.isZero() ? denominator : numerator.content(suspect);
    return new RationalPolynomial(numerator.over(gcd), Integers.over(denominator, gcd));
  }

  static RationalPolynomial of(List<Rational> coefficients) {
    BigInteger lcm = BigInteger.ONE;
    for (Rational c : coefficients) {
      lcm = Integers.lcm(lcm, c.denominator());
    }
    BigInteger common = lcm;
    return new RationalPolynomial(
        IntegerPolynomial.tabulate(
            coefficients.size(),
            i ->
                Integers.times(
                    coefficients.get(i).numerator(),
                    Integers.over(common, coefficients.get(i).denominator()))),
        common);
  }

  /** The polynomial in its own type; every polynomial over ℚ has it, or is a view of one. */
  public static RationalPolynomial of(Polynomial<Rational> polynomial) {
    return polynomial instanceof PolynomialView<Rational> view
        ? of(view.plain())
        : (RationalPolynomial) polynomial;
  }

  /** The monic multiple of a nonzero integer polynomial. */
  public static RationalPolynomial monicOf(IntegerPolynomial polynomial) {
    return of(polynomial, polynomial.leading());
  }

  public IntegerPolynomial numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** The primitive integer multiple of this nonzero polynomial. */
  public IntegerPolynomial primitive() {
    return numerator.leading().equals(denominator) ? numerator : numerator.primitivePart();
  }

  @Override
  public Optional<ModularPolynomial> modulo(PrimeField prime) {
    long below = prime.reduce(denominator);
    return below == 0
        ? Optional.empty()
        : Optional.of(prime.image(numerator).scale(prime.invert(below)));
  }

  @Override
  public Field<Rational> field() {
    return RationalField.Q;
  }

  @Override
  public int degree() {
    return numerator.degree();
  }

  @Override
  public Rational coefficient(int i) {
    return Rational.of(numerator.get(i), denominator);
  }

  @Override
  public long size() {
    return denominator.bitLength() + numerator.size();
  }

  @Override
  public Polynomial<Rational> add(Polynomial<Rational> other) {
    RationalPolynomial that = of(other);
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    BigInteger common = Integers.gcd(denominator, that.denominator);
    BigInteger theirs = Integers.over(that.denominator, common);
    return cancel(
        numerator.times(theirs).add(that.numerator.times(Integers.over(denominator, common))),
        Integers.times(denominator, theirs),
        common);
  }

  @Override
  public Polynomial<Rational> negate() {
    return new RationalPolynomial(numerator.negate(), denominator);
  }

  @Override
  public Polynomial<Rational> multiply(Polynomial<Rational> other) {
    // Gauss's lemma: contents multiply, so all cancelling can be done beforehand.
    RationalPolynomial that = of(other);
    RationalPolynomial a = cancel(numerator, that.denominator, that.denominator);
    RationalPolynomial b = cancel(that.numerator, denominator, denominator);
    return new RationalPolynomial(
        a.numerator.multiply(b.numerator), Integers.times(a.denominator, b.denominator));
  }

  @Override
  public Polynomial<Rational> scale(Rational factor) {
    return multiply(
        new RationalPolynomial(
            IntegerPolynomial.constant(factor.numerator()), factor.denominator()));
  }

  @Override
  public Polynomial<Rational> monic() {
    return isZero() || numerator.leading().equals(denominator) ? this : monicOf(numerator);
  }

  @Override
  public Division<Rational> divide(Polynomial<Rational> divisor) {
    RationalPolynomial that = nonzero(divisor);
    PseudoDivision division = PseudoDivision.of(numerator, that.numerator);
    BigInteger scale = division.scale().multiply(denominator);
    return new Division<>(
        of(division.quotient().times(that.denominator), scale), of(division.remainder(), scale));
  }

  @Override
  public Polynomial<Rational> remainder(Polynomial<Rational> divisor) {
    IntegerPolynomial b = nonzero(divisor).numerator;
    if (degree() < b.degree()) {
      return this;
    }
    PseudoDivision division = PseudoDivision.remainderOnly(numerator, b);
    return of(division.remainder(), Integers.times(division.scale(), denominator));
  }

  @Override
  public Polynomial<Rational> divideExactly(Polynomial<Rational> divisor) {
    if (divisor.isConstant()) {
      return scale(divisor.leading().inverse());
    }
    IntegerPolynomial primitive = of(divisor).primitive();
    IntegerPolynomial quotient =
        PseudoDivision.exact(numerator, primitive)
            .orElseThrow(() -> new ArithmeticException("inexact division"));
    return new RationalPolynomial(quotient, denominator)
        .scale(Rational.of(primitive.leading()).divide(divisor.leading()));
  }

  private static RationalPolynomial nonzero(Polynomial<Rational> divisor) {
    if (divisor.isZero()) {
      throw DeclinedException.zeroDenominator();
    }
    return of(divisor);
  }

  @Override
  public Polynomial<Rational> derivative() {
    return of(numerator.derivative(), denominator);
  }

  @Override
  public Rational evaluate(Rational point) {
    return Rational.of(
        numerator.evaluate(point.numerator(), point.denominator()),
        denominator.multiply(point.denominator().pow(Math.max(degree(), 0))));
  }

  @Override
  public Polynomial<Rational> translate(Rational shift) {
    if (shift.signum() == 0 || isConstant()) {
      return this;
    }
    Limits.require(Limits.Measure.ANSWER_BITS, 0.5 * degree() * degree() * field().size(shift));
    if (shift.isInteger()) {
      return new RationalPolynomial(numerator.translate(shift.numerator()), denominator);
    }
    Rational v = Rational.of(shift.denominator());
    return dilate(v.inverse()).translate(Rational.of(shift.numerator())).dilate(v);
  }

  @Override
  public Polynomial<Rational> dilate(Rational factor) {
    Limits.require(
        Limits.Measure.ANSWER_BITS, 0.5 * degree() * degree() * (field().size(factor) - 2));
    return of(
        numerator.dilate(factor.numerator(), factor.denominator()),
        denominator.multiply(factor.denominator().pow(Math.max(degree(), 0))));
  }

  @Override
  public Polynomial<Rational> gcd(Polynomial<Rational> other) {
    if (isZero() || other.isZero() || equals(other)) {
      return (isZero() ? other : this).monic();
    }
    return monicOf(
        isConstant() || other.isConstant()
            ? IntegerPolynomial.ONE
            : ModularGcd.of(numerator, of(other).numerator));
  }

  @Override
  public Polynomial<Rational> divideModulo(
      Polynomial<Rational> divisor, Polynomial<Rational> modulus) {
    if (isZero() || nonzero(modulus).isConstant()) {
      return field().polynomial();
    }
    if (divisor.isConstant()) {
      return remainder(modulus).scale(divisor.leading().inverse());
    }
    return ModularQuotient.of(numerator, of(divisor).numerator, of(modulus).primitive())
        .scale(Rational.of(of(divisor).denominator, denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof PolynomialView<?> view) {
      return equals(view.plain());
    }
    return other instanceof RationalPolynomial that
        && denominator.equals(that.denominator)
        && numerator.equals(that.numerator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode();
  }
}
