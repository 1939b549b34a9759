package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Function;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Bezout;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.lattice.IntegerLattices;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.Limits;

/** The rational numbers. */
public final class RationalField implements GroundField<Rational> {
  public static final RationalField Q = new RationalField();

  private RationalField() {}

  /** The polynomial over ℚ, if its coefficients are rational. */
  public static <K> Optional<Polynomial<Rational>> descend(Polynomial<K> p) {
    if (p instanceof RationalPolynomial already) {
      return Optional.of(already);
    }
    return image(p, CanonicalField.of(p.field())::asRational);
  }

  /** The polynomial with a rational value for each coefficient; empty if one has none. */
  public static <K> Optional<Polynomial<Rational>> image(
      Polynomial<K> p, Function<K, Optional<Rational>> value) {
    List<Rational> values =
        p.coefficients().stream().flatMap(c -> value.apply(c).stream()).toList();
    return values.size() > p.degree() ? Optional.of(Q.polynomial(values)) : Optional.empty();
  }

  @Override
  public Polynomial<Rational> embed(Polynomial<Rational> p) {
    return p;
  }

  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational one() {
    return Rational.ONE;
  }

  @Override
  public Rational of(Rational value) {
    return value;
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return a.add(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return a.multiply(b);
  }

  @Override
  public Rational inverse(Rational a) {
    return a.inverse();
  }

  @Override
  public Rational pow(Rational a, BigInteger exponent) {
    if (a.isInteger() && a.numerator().abs().compareTo(BigInteger.ONE) <= 0) {
      return GroundField.super.pow(a, exponent);
    }
    Limits.require(
        Limits.Measure.COEFFICIENT_BITS,
        exponent.abs().doubleValue() * Integers.log2(a.numerator().multiply(a.denominator())));
    return a.pow(exponent.intValueExact());
  }

  @Override
  public long size(Rational a) {
    return (long) a.numerator().bitLength() + a.denominator().bitLength();
  }

  @Override
  public RationalPolynomial polynomial(List<Rational> coefficients) {
    return RationalPolynomial.of(coefficients);
  }

  @Override
  public Rational rationalPart(Rational a) {
    return a;
  }

  @Override
  public Place<Rational> place(PrimeField from) {
    return new Place<>(from, from::image);
  }

  @Override
  public Optional<Polynomial<Rational>> rationalImage(Polynomial<Rational> monic, int sample) {
    return Optional.of(monic);
  }

  @Override
  public List<Polynomial<Rational>> factor(Polynomial<Rational> squarefree) {
    return Zassenhaus.factor(RationalPolynomial.of(squarefree).primitive()).stream()
        .<Polynomial<Rational>>map(RationalPolynomial::monicOf)
        .toList();
  }

  @Override
  public List<List<BigInteger>> multiplicativeRelations(List<Rational> elements) {
    return RationalRelations.of(elements, List.of());
  }

  @Override
  public SortedSet<Integer> parameters(Rational a) {
    return Collections.emptySortedSet();
  }

  @Override
  public Rational increment(Rational a, int parameter) {
    return a;
  }

  @Override
  public Optional<Rational> specialise(Rational a, int sample) {
    return Optional.of(a);
  }

  @Override
  public Rational content(List<Rational> elements) {
    RationalPolynomial vector = polynomial(elements);
    return Rational.of(vector.numerator().content(BigInteger.ZERO), vector.denominator());
  }

  @Override
  public List<List<Rational>> kernel(List<List<Rational>> rows, int length) {
    return ModularKernel.of(rows.stream().map(row -> polynomial(row).numerator()).toList(), length);
  }

  /** The Hermite basis of the integer vectors of this length that are orthogonal to all rows. */
  public List<List<BigInteger>> integerKernel(List<List<Rational>> rows, int length) {
    return IntegerLattices.integerPoints(kernel(rows, length), length);
  }

  @Override
  public Polynomial<Rational> productModulo(
      List<Power<Rational>> powers, Polynomial<Rational> modulus) {
    return RationalProducts.modulo(powers, RationalPolynomial.of(modulus).primitive());
  }

  @Override
  public Polynomial<Rational> sumOf(List<Polynomial<Rational>> terms) {
    return terms.size() == 1 ? terms.get(0) : RationalSums.of(terms);
  }

  @Override
  public SharedFractions<Rational> sumOfFractions(List<SharedFractions<Rational>> terms) {
    return terms.size() == 1 ? terms.get(0) : LagrangeSums.of(terms);
  }

  @Override
  public Polynomial<Rational> seriesAt(List<Power<Rational>> powers, Rational point, int terms) {
    return PointSeries.of(powers, point, terms);
  }

  @Override
  public Bezout<Rational> bezout(
      Polynomial<Rational> a, Polynomial<Rational> m, Polynomial<Rational> n) {
    return ModularQuotient.bezout(
        RationalPolynomial.of(a), RationalPolynomial.of(m), RationalPolynomial.of(n));
  }

  @Override
  public String toString() {
    return "Q";
  }
}
