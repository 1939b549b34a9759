package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Monomials;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over ℤ in several variables. */
public final class Multivariate {
  private static final PrimeField RESIDUES = PrimeField.first();

  private final Terms terms;
  private final AtomicReferenceArray<ModularPolynomial> images;

  /** Found on first use, as a string's is. */
  private int hash;

  /** A coefficient, and the exponent of each variable. */
  public record Term(BigInteger coefficient, List<Integer> exponents) {}

  Multivariate(Terms terms) {
    this.terms = terms;
    images = new AtomicReferenceArray<>(terms.variables);
  }

  /** The sum of the terms. */
  public static Multivariate of(int variables, List<Term> terms) {
    List<Terms.Keyed> keyed = new ArrayList<>();
    for (Term term : terms) {
      keyed.add(new Terms.Keyed(Terms.key(variables, term.exponents::get), term.coefficient));
    }
    return new Multivariate(Terms.of(variables, keyed));
  }

  public static Multivariate constant(int variables, BigInteger value) {
    return monomial(value, new int[variables + 1]);
  }

  public static Multivariate variable(int variables, int index) {
    return monomial(BigInteger.ONE, Terms.key(variables, v -> v == index ? 1 : 0));
  }

  private static Multivariate monomial(BigInteger coefficient, int[] key) {
    Terms.Builder term = new Terms.Builder(key.length - 1, 1);
    term.add(key, 0, coefficient);
    return new Multivariate(term.build());
  }

  /** A polynomial in one of the variables. */
  static Multivariate inVariable(IntegerPolynomial p, int variable, int variables) {
    Terms.Builder terms = new Terms.Builder(variables, p.degree() + 1);
    for (int i = 0; i <= p.degree(); i++) {
      int power = i;
      terms.add(Terms.key(variables, v -> v == variable ? power : 0), 0, p.get(i));
    }
    return new Multivariate(terms.build());
  }

  /** This polynomial, which has one variable at most, over ℚ. */
  Polynomial<Rational> univariate() {
    BigInteger[] dense = new BigInteger[totalDegree() + 1];
    Arrays.fill(dense, BigInteger.ZERO);
    for (int i = 0; i < terms.count; i++) {
      dense[terms.totalDegree(i)] = terms.coefficients[i];
    }
    return RationalPolynomial.of(IntegerPolynomial.of(Arrays.asList(dense)), BigInteger.ONE);
  }

  public int variables() {
    return terms.variables;
  }

  public List<Integer> usedVariables() {
    return IntStream.range(0, variables()).filter(v -> degree(v) > 0).boxed().toList();
  }

  /** The terms, lowest first. */
  public List<Term> terms() {
    List<Term> list = new ArrayList<>(terms.count);
    for (int i = 0; i < terms.count; i++) {
      Integer[] exponents = new Integer[variables()];
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = terms.exponent(i, v);
      }
      list.add(new Term(terms.coefficients[i], List.of(exponents)));
    }
    return list;
  }

  Monomials monomials() {
    Map<List<Integer>, Rational> coefficients = new LinkedHashMap<>();
    terms().forEach(term -> coefficients.put(term.exponents(), Rational.of(term.coefficient())));
    return new Monomials(coefficients);
  }

  public boolean isZero() {
    return terms.count == 0;
  }

  public boolean isOne() {
    return isConstant() && leading().equals(BigInteger.ONE);
  }

  public boolean isConstant() {
    return totalDegree() == 0;
  }

  public int degree(int variable) {
    return terms.degree(variable);
  }

  public int totalDegree() {
    return isZero() ? 0 : terms.totalDegree(terms.count - 1);
  }

  public int termCount() {
    return terms.count;
  }

  /** The coefficient of the highest term; 0 for zero. */
  public BigInteger leading() {
    return isZero() ? BigInteger.ZERO : terms.coefficients[terms.count - 1];
  }

  /** The coefficient of the monomial that is highest in another, nonzero polynomial. */
  BigInteger coefficientAtLeading(Multivariate other) {
    for (int i = 0; i < terms.count; i++) {
      if (terms.compare(i, other.terms, other.terms.count - 1) == 0) {
        return terms.coefficients[i];
      }
    }
    return BigInteger.ZERO;
  }

  long size() {
    long bits = 0;
    for (int i = 0; i < terms.count; i++) {
      bits += terms.coefficients[i].bitLength() + 1;
    }
    return bits;
  }

  private int height() {
    return Arrays.stream(terms.coefficients, 0, terms.count)
        .mapToInt(c -> c.abs().bitLength())
        .reduce(0, Math::max);
  }

  public Multivariate negate() {
    return new Multivariate(terms.map(BigInteger::negate));
  }

  public Multivariate add(Multivariate other) {
    return new Multivariate(terms.add(other.terms));
  }

  Multivariate times(BigInteger factor) {
    return multiply(constant(variables(), factor));
  }

  /** This polynomial divided by a divisor of its content. */
  Multivariate over(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : new Multivariate(terms.map(c -> Integers.over(c, divisor)));
  }

  public Multivariate multiply(Multivariate other) {
    if (isOne() || other.isZero()) {
      return other;
    }
    if (other.isOne() || isZero()) {
      return this;
    }
    Limits.require(Limits.Measure.DEGREE, (double) totalDegree() + other.totalDegree());
    return new Multivariate(TermProduct.of(terms, other.terms));
  }

  /** Declines if the power would be past a limit, from a bound on its terms and their size. */
  void requirePower(double exponent) {
    Limits.require(Limits.Measure.DEGREE, exponent * totalDegree());
    double bits = isZero() ? 0 : exponent * (Math.log(termCount()) / Math.log(2) + height() - 1);
    Limits.require(Limits.Measure.COEFFICIENT_BITS, bits);
    double count =
        Math.min(
            monomialCount(exponent, termCount() - 1),
            monomialCount(exponent * totalDegree(), usedVariables().size()));
    Limits.require(Limits.Measure.ANSWER_BITS, count * (TermProduct.TERM_BITS + bits));
  }

  /** How many monomials there are up to this degree. */
  private static double monomialCount(double degree, int variables) {
    double count = 1;
    for (int i = 1; i <= variables; i++) {
      count *= (degree + i) / i;
    }
    return count;
  }

  /** The quotient, if the division is exact. */
  Optional<Multivariate> divide(Multivariate divisor) {
    return TermQuotient.of(terms, divisor.terms).map(Multivariate::new);
  }

  public Multivariate divideExactly(Multivariate divisor) {
    return divisor.isOne()
        ? this
        : divide(divisor).orElseThrow(() -> new ArithmeticException("inexact division"));
  }

  /** The gcd of the coefficients and of {@code start}. */
  BigInteger content(BigInteger start) {
    BigInteger gcd = start;
    for (int i = 0; i < terms.count && !gcd.equals(BigInteger.ONE); i++) {
      gcd = Integers.gcd(gcd, terms.coefficients[i]);
    }
    return gcd;
  }

  /** The multiple of this nonzero polynomial with content 1 and a positive leading coefficient. */
  public Multivariate primitivePart() {
    BigInteger content = content(BigInteger.ZERO);
    return over(leading().signum() < 0 ? content.negate() : content);
  }

  /** The gcd, with a positive leading coefficient. */
  public Multivariate gcd(Multivariate other) {
    Multivariate gcd;
    if (isZero() || other.isZero() || equals(other)) {
      gcd = isZero() ? other : this;
    } else if (!mayShareFactor(other, false)) {
      gcd = constant(variables(), other.content(content(BigInteger.ZERO)));
    } else if (usedVariables().size() == 1 && usedVariables().equals(other.usedVariables())) {
      IntegerPolynomial primitive =
          RationalPolynomial.of(univariate().gcd(other.univariate())).primitive();
      gcd =
          inVariable(
              primitive.times(other.content(content(BigInteger.ZERO))),
              usedVariables().get(0),
              variables());
    } else {
      gcd = RingsBridge.gcd(this, other);
    }
    return gcd.leading().signum() < 0 ? gcd.negate() : gcd;
  }

  /**
   * False proves the two coprime. A common factor shows in the image for each variable that it has.
   */
  boolean mayShareFactor(Multivariate other, boolean irreducible) {
    for (int v = 0; v < variables() && !isConstant(); v++) {
      int degree = other.degree(v);
      if (degree > 0) {
        boolean shared =
            other.image(v).degree() < degree || !image(v).gcd(other.image(v)).isConstant();
        if (shared || irreducible) {
          return shared;
        }
      }
    }
    return false;
  }

  /** The polynomial modulo a prime, with fixed values for all variables but one. */
  private ModularPolynomial image(int variable) {
    ModularPolynomial image = images.get(variable);
    if (image == null) {
      image =
          terms.image(
              RESIDUES, variable, v -> 123_456_789L + 7_654_321L * v * (v + 3) % 100_000_007);
      images.set(variable, image);
    }
    return image;
  }

  /**
   * The nonconstant irreducible factors, primitive with positive leading terms, and their
   * exponents.
   */
  public Map<Multivariate, Integer> factor() {
    return isConstant() ? Map.of() : Factoring.of(this);
  }

  /** The polynomial with 1 added to a variable. */
  Multivariate increment(int variable) {
    Multivariate next = variable(variables(), variable).add(constant(variables(), BigInteger.ONE));
    List<Multivariate> powers = coefficients(variable);
    Multivariate sum = powers.get(powers.size() - 1);
    for (int i = powers.size() - 2; i >= 0; i--) {
      sum = sum.multiply(next).add(powers.get(i));
    }
    return sum;
  }

  /** The coefficients of the powers 0, 1, … of a variable. */
  List<Multivariate> coefficients(int variable) {
    List<Terms.Builder> powers =
        Stream.generate(() -> new Terms.Builder(variables(), 1))
            .limit(degree(variable) + 1L)
            .toList();
    for (int i = 0; i < terms.count; i++) {
      int term = i;
      int[] key = Terms.key(variables(), v -> v == variable ? 0 : terms.exponent(term, v));
      powers.get(terms.exponent(i, variable)).add(key, 0, terms.coefficients[i]);
    }
    return powers.stream().map(power -> new Multivariate(power.build())).toList();
  }

  /** The value at a point of any field. */
  public <K> K evaluate(Field<K> field, List<K> point) {
    List<Map<Integer, K>> powers =
        point.stream().<Map<Integer, K>>map(x -> new HashMap<>()).toList();
    K sum = field.zero();
    for (int i = 0; i < terms.count; i++) {
      Cancellation.poll();
      K product = field.of(terms.coefficients[i]);
      for (int v = 0; v < variables(); v++) {
        K base = point.get(v);
        if (terms.exponent(i, v) > 0) {
          product =
              field.multiply(
                  product,
                  powers.get(v).computeIfAbsent(terms.exponent(i, v), e -> field.pow(base, e)));
        }
      }
      sum = field.add(sum, product);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multivariate that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = terms.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return RingsBridge.toString(this);
  }
}
