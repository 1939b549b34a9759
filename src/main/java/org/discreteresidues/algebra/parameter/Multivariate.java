package org.discreteresidues.algebra.parameter;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Monomials;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Cancellation;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over ℤ in several variables: Rings' mutable one, kept out of reach. */
public final class Multivariate {
  /**
   * Rings never polls, but it compares monomials all the time, so the order polls for it. The order
   * must be the same object in all polynomials that meet. With Java's assertions on, Rings insists
   * on its own.
   */
  static final Comparator<DegreeVector> ORDER =
      MultivariatePolynomial.class.desiredAssertionStatus()
          ? MonomialOrder.GREVLEX
          : (a, b) -> {
            Cancellation.poll();
            return MonomialOrder.GREVLEX.compare(a, b);
          };

  /** Rings multiplies without comparing, so a product is cut into calls of this many term pairs. */
  private static final int MAX_TERM_PAIRS = 1 << 18;

  /** What the objects around one term weigh in memory, in bits. */
  private static final int TERM_BITS = 512;

  private static final PrimeField RESIDUES = PrimeField.first();

  private final MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> value;

  private final AtomicReferenceArray<ModularPolynomial> images;

  /** A coefficient, and the exponent of each variable. */
  public record Term(BigInteger coefficient, List<Integer> exponents) {}

  Multivariate(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> value) {
    this.value = value;
    images = new AtomicReferenceArray<>(value.nVariables);
  }

  static cc.redberry.rings.bigint.BigInteger foreign(BigInteger n) {
    return n.bitLength() < 63
        ? cc.redberry.rings.bigint.BigInteger.valueOf(n.longValue())
        : new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
  }

  public int variables() {
    return value.nVariables;
  }

  Multivariate times(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : new Multivariate(value.clone().multiply(foreign(factor)));
  }

  /** This polynomial divided by a divisor of its content. */
  Multivariate over(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : new Multivariate(value.clone().divideExact(foreign(divisor)));
  }

  /** The gcd of the coefficients and of {@code start}. */
  BigInteger content(BigInteger start) {
    BigInteger gcd = start;
    for (var terms = value.iterator(); terms.hasNext() && !gcd.equals(BigInteger.ONE); ) {
      gcd = Integers.gcd(gcd, integer(terms.next().coefficient));
    }
    return gcd;
  }

  /** The quotient, if the division is exact. */
  Optional<Multivariate> divide(Multivariate divisor) {
    return Optional.ofNullable(MultivariateDivision.divideOrNull(value.clone(), divisor.value))
        .map(Multivariate::new);
  }

  /**
   * False proves the two coprime. A common factor shows in the image for each variable that it has.
   */
  boolean mayShareFactor(Multivariate other, boolean irreducible) {
    for (int v = 0; v < value.nVariables && !isConstant(); v++) {
      if (other.degree(v) > 0) {
        boolean shared =
            other.image(v).degree() < other.degree(v) || !image(v).gcd(other.image(v)).isConstant();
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
      long[] words = new long[degree(variable) + 1];
      long[][] powers = new long[value.nVariables][];
      Arrays.setAll(
          powers,
          v ->
              LongStream.iterate(
                      1,
                      power -> RESIDUES.times(power, 123_456_789L + 7_654_321L * v % 100_000_007))
                  .limit(degree(v) + 1L)
                  .toArray());
      for (var term : value) {
        long product = RESIDUES.reduce(integer(term.coefficient));
        for (int v = 0; v < powers.length; v++) {
          product = v == variable ? product : RESIDUES.times(product, powers[v][term.exponents[v]]);
        }
        words[term.exponents[variable]] += product;
      }
      image = RESIDUES.polynomial(words);
      images.set(variable, image);
    }
    return image;
  }

  /** The sum of the terms. */
  public static Multivariate of(int variables, List<Term> terms) {
    var sum = MultivariatePolynomial.zero(variables, Rings.Z, ORDER);
    for (Term term : terms) {
      sum.add(
          new Monomial<>(
              term.exponents.stream().mapToInt(e -> e).toArray(), foreign(term.coefficient)));
    }
    return new Multivariate(sum);
  }

  public static Multivariate constant(int variables, BigInteger value) {
    return of(variables, List.of(new Term(value, Collections.nCopies(variables, 0))));
  }

  public static Multivariate variable(int variables, int index) {
    return of(
        variables,
        List.of(
            new Term(
                BigInteger.ONE,
                IntStream.range(0, variables).mapToObj(i -> i == index ? 1 : 0).toList())));
  }

  /** The terms, lowest first. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(value.size());
    for (var term : value) {
      terms.add(
          new Term(integer(term.coefficient), Arrays.stream(term.exponents).boxed().toList()));
    }
    return terms;
  }

  static BigInteger integer(cc.redberry.rings.bigint.BigInteger n) {
    return n.isLong() ? BigInteger.valueOf(n.longValue()) : new BigInteger(n.toByteArray());
  }

  Monomials monomials() {
    Map<List<Integer>, Rational> coefficients = new LinkedHashMap<>();
    terms().forEach(term -> coefficients.put(term.exponents(), Rational.of(term.coefficient())));
    return new Monomials(coefficients);
  }

  public boolean isZero() {
    return value.isZero();
  }

  public boolean isOne() {
    return value.isOne();
  }

  public boolean isConstant() {
    return value.isConstant();
  }

  public int degree(int variable) {
    return value.degree(variable);
  }

  public int totalDegree() {
    return value.degree();
  }

  public int termCount() {
    return value.size();
  }

  /** The coefficient of the highest term; 0 for zero. */
  public BigInteger leading() {
    return integer(value.lc());
  }

  /** The coefficient of the monomial that is highest in another polynomial. */
  BigInteger coefficientAtLeading(Multivariate other) {
    for (var term : value) {
      if (term.dvEquals(other.value.lt())) {
        return integer(term.coefficient);
      }
    }
    return BigInteger.ZERO;
  }

  long size() {
    long bits = 0;
    for (var term : value) {
      bits += term.coefficient.bitLength() + 1;
    }
    return bits;
  }

  public Multivariate negate() {
    return new Multivariate(value.clone().negate());
  }

  public Multivariate add(Multivariate other) {
    return new Multivariate(value.clone().add(other.value));
  }

  public Multivariate multiply(Multivariate other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    Limits.require(Limits.Measure.DEGREE, (double) totalDegree() + other.totalDegree());
    if ((long) value.size() * other.value.size() <= MAX_TERM_PAIRS) {
      return new Multivariate(value.clone().multiply(other.value));
    }
    return multiplyInParts(other, MAX_TERM_PAIRS);
  }

  Multivariate multiplyInParts(Multivariate other, int termPairs) {
    var product = value.createZero();
    var part = value.createZero();
    for (var term : value) {
      if ((long) part.add(term).size() * other.value.size() >= termPairs) {
        product.add(part.multiply(other.value));
        part = value.createZero();
        Limits.require(Limits.Measure.ANSWER_BITS, (double) TERM_BITS * product.size());
      }
    }
    return new Multivariate(product.add(part.multiply(other.value)));
  }

  /** Declines if the power would be past a limit, from a bound on its terms and their size. */
  void requirePower(double exponent) {
    Limits.require(Limits.Measure.DEGREE, exponent * totalDegree());
    double height =
        isZero()
            ? 0
            : exponent
                * (Math.log(termCount()) / Math.log(2) + value.maxAbsCoefficient().bitLength() - 1);
    Limits.require(Limits.Measure.COEFFICIENT_BITS, height);
    double terms =
        Math.min(
            monomials(exponent, termCount() - 1),
            monomials(exponent * totalDegree(), value.nUsedVariables()));
    Limits.require(Limits.Measure.ANSWER_BITS, terms * (TERM_BITS + height));
  }

  private static double monomials(double degree, int variables) {
    double count = 1;
    for (int i = 1; i <= variables; i++) {
      count *= (degree + i) / i;
    }
    return count;
  }

  public Multivariate divideExactly(Multivariate divisor) {
    return divisor.isOne()
        ? this
        : new Multivariate(MultivariateDivision.divideExact(value.clone(), divisor.value));
  }

  /** The multiple of this nonzero polynomial with content 1 and a positive leading coefficient. */
  public Multivariate primitivePart() {
    Multivariate primitive = new Multivariate(value.clone().primitivePart());
    return primitive.value.signumOfLC() < 0 ? primitive.negate() : primitive;
  }

  /** The gcd, with a positive leading coefficient. */
  public Multivariate gcd(Multivariate other) {
    if (isOne() || other.isOne()) {
      return isOne() ? this : other;
    }
    Multivariate gcd =
        equals(other)
            ? this
            : new Multivariate(MultivariateGCD.PolynomialGCD(value.clone(), other.value.clone()));
    return gcd.value.signumOfLC() < 0 ? gcd.negate() : gcd;
  }

  /**
   * The nonconstant irreducible factors, primitive with positive leading terms, and their
   * exponents.
   */
  public Map<Multivariate, Integer> factor() {
    return isConstant() ? Map.of() : Factoring.of(this);
  }

  /** A copy in Rings' own type. */
  MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> unwrapped() {
    return value.clone();
  }

  /** The polynomial with 1 added to a variable. */
  Multivariate increment(int variable) {
    return new Multivariate(value.clone().shift(variable, 1));
  }

  /** The coefficients of the powers 0, 1, … of a variable. */
  List<Multivariate> coefficients(int variable) {
    var powers =
        IntStream.rangeClosed(0, degree(variable)).mapToObj(i -> value.createZero()).toList();
    for (var term : value) {
      powers.get(term.exponents[variable]).add(term.setZero(variable));
    }
    return powers.stream().map(Multivariate::new).toList();
  }

  /** The value at a point of any field. */
  public <K> K evaluate(Field<K> field, List<K> point) {
    K sum = field.zero();
    for (var term : value) {
      K product = field.of(integer(term.coefficient));
      for (int i = 0; i < term.exponents.length; i++) {
        product =
            term.exponents[i] == 0
                ? product
                : field.multiply(product, field.pow(point.get(i), term.exponents[i]));
      }
      sum = field.add(sum, product);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multivariate that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString(
        IntStream.range(0, value.nVariables).mapToObj(i -> "t" + i).toArray(String[]::new));
  }
}
