package org.discreteresidues.algebra.canonical;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.work.Balanced;

/**
 * A field of characteristic zero in which integer roots of polynomials can be found: "canonical" in
 * the paper's words, after Abramov. Here that is done through images over ℚ and modulo primes.
 */
public interface CanonicalField<K> extends Field<K> {
  /** The field in this role. A finite field is declined. */
  static <K> CanonicalField<K> of(Field<K> field) {
    if (field instanceof CanonicalField<K> canonical) {
      return canonical;
    }
    throw DeclinedException.argument("The field " + field + " is not of characteristic zero.");
  }

  /** A coordinate along ℚ: adding a rational number to the element adds it to the result. */
  Rational rationalPart(K a);

  /** The element as a rational number, if it is one. */
  default Optional<Rational> asRational(K a) {
    return Optional.of(rationalPart(a)).filter(r -> of(r).equals(a));
  }

  /** A polynomial over ℚ as one over this field. */
  default Polynomial<K> embed(Polynomial<Rational> p) {
    return p.map(this, this::of);
  }

  /** The element as an integer, if it is one. */
  default Optional<BigInteger> asInteger(K a) {
    return asRational(a).filter(Rational::isInteger).map(Rational::numerator);
  }

  /** The first place whose prime is that of the given field, or smaller. */
  Place<K> place(PrimeField from);

  /** The first place of all. */
  default Place<K> place() {
    return place(PrimeField.first());
  }

  /**
   * A monic polynomial over ℚ among whose roots are the images of the roots of the given one, with
   * the parameters at their sample values. Polynomial relations over ℚ among roots carry over.
   * Empty if the sample hits a denominator.
   */
  Optional<Polynomial<Rational>> rationalImage(Polynomial<K> monic, int sample);

  /** The monic irreducible factors of a nonconstant squarefree polynomial. */
  List<Polynomial<K>> factor(Polynomial<K> squarefree);

  /** Monic factors of a monic squarefree polynomial, if finding them costs less than they save. */
  default List<Polynomial<K>> partsAgainstSwell(Polynomial<K> squarefree) {
    return List.of(squarefree);
  }

  /** Whether inverses modulo the polynomial tend to have thousands of terms. */
  default boolean swells(Polynomial<K> p) {
    return p.degree() > 2
        && p.coefficients().stream().flatMap(c -> parameters(c).stream()).distinct().count() > 1;
  }

  /** The Hermite basis of the e with Π c_i^e_i = 1, for one or more nonzero elements c_i. */
  List<List<BigInteger>> multiplicativeRelations(List<K> elements);

  /** The indices of the parameters on which the element depends. */
  SortedSet<Integer> parameters(K a);

  /** The element as a rational function of the parameters, if there are any and it is one. */
  default Optional<Monomials.Quotient> inParameters(K a) {
    return Optional.empty();
  }

  /** The irreducible polynomials in the parameters that divide a denominator of the element. */
  default List<Monomials> denominatorFactors(K a) {
    return List.of();
  }

  /** The element with 1 added to a parameter that lies under no radical. */
  K increment(K a, int parameter);

  /** The element as a function of a parameter that lies under no radical. */
  default Fraction<K> asFunction(K a, int parameter) {
    return Fraction.of(constant(a));
  }

  /** The reduced echelon basis of the vectors of this length that are orthogonal to all rows. */
  default List<List<K>> kernel(List<List<K>> rows, int length) {
    return Echelon.kernel(this, rows, length);
  }

  /** The product of the powers modulo a nonconstant polynomial. */
  default Polynomial<K> productModulo(List<Power<K>> powers, Polynomial<K> modulus) {
    List<Polynomial<K>> reduced = new ArrayList<>();
    for (Power<K> power : powers) {
      Polynomial<K> base = power.base().remainder(modulus);
      Polynomial<K> value = base;
      for (int bit = Integer.highestOneBit(power.exponent()) >> 1; bit > 0; bit >>= 1) {
        value = value.multiply(value).remainder(modulus);
        value = (power.exponent() & bit) == 0 ? value : value.multiply(base).remainder(modulus);
      }
      reduced.add(value);
    }
    return Balanced.fold(reduced, polynomial(1), (a, b) -> a.multiply(b).remainder(modulus));
  }

  /** The product of the powers at point + t, modulo t^terms. */
  default Polynomial<K> seriesAt(List<Power<K>> powers, K point, int terms) {
    return productModulo(powers, linear(point).pow(terms)).translate(point);
  }

  /** The partial fractions of a proper a/(m·n), for monic, coprime and nonconstant m and n. */
  default Bezout<K> bezout(Polynomial<K> a, Polynomial<K> m, Polynomial<K> n) {
    return new Bezout<>(a.divideModulo(n, m), a.divideModulo(m, n));
  }

  /** The sum of many polynomials. */
  default Polynomial<K> sumOf(List<Polynomial<K>> terms) {
    return Polynomial.sum(this, terms);
  }

  /** The sum of one or more lists of fractions. */
  default SharedFractions<K> sumOfFractions(List<SharedFractions<K>> terms) {
    return Balanced.fold(terms, terms.get(0), SharedFractions::add);
  }

  /** Whether the field is transcendental over ℚ. */
  default boolean hasParameters() {
    return false;
  }

  /** Division by the product of the powers, modulo a polynomial that is coprime to them. */
  default UnaryOperator<Polynomial<K>> divisionModulo(
      List<Power<K>> powers, Polynomial<K> modulus) {
    if (!hasParameters()
        || Stream.concat(Stream.of(modulus), powers.stream().map(Power::base))
            .flatMap(p -> p.coefficients().stream())
            .allMatch(c -> parameters(c).isEmpty())) {
      Polynomial<K> divisor = productModulo(powers, modulus);
      return a -> a.divideModulo(divisor, modulus);
    }
    // Inverted one by one, the factors leave a denominator whose own factors are known.
    Polynomial<K> inverse =
        productModulo(
            powers.stream()
                .map(p -> new Power<>(polynomial(1).divideModulo(p.base(), modulus), p.exponent()))
                .toList(),
            modulus);
    return a -> a.multiply(inverse).remainder(modulus);
  }

  /** The monic gcd by a method of the field's own, where that beats Euclid's algorithm. */
  default Optional<Polynomial<K>> ownGcd(Polynomial<K> a, Polynomial<K> b) {
    return Optional.empty();
  }

  /** The quotient a/b modulo m by a method of the field's own, likewise. */
  default Optional<Polynomial<K>> ownQuotient(Polynomial<K> a, Polynomial<K> b, Polynomial<K> m) {
    return Optional.empty();
  }

  /** The true values of the elements, if they may obey relations that the field does not know. */
  default Optional<Embedding<K>> suspectValues() {
    return Optional.empty();
  }

  @Override
  default Polynomial<K> polynomial(List<K> coefficients) {
    return new DensePolynomial<>(this, coefficients);
  }
}
