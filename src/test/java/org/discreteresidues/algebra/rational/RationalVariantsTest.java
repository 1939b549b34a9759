package org.discreteresidues.algebra.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Bezout;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.testing.Sample;

/** Each fast variant over ℚ by name, against the plain one, whatever the sizes would choose. */
class RationalVariantsTest {
  private static final RationalField Q = RationalField.Q;

  private static IntegerPolynomial polynomial(Random random, int degree) {
    return IntegerPolynomial.tabulate(
        degree + 1, i -> BigInteger.valueOf(random.nextLong() >> 30).setBit(0));
  }

  private static RationalPolynomial overQ(IntegerPolynomial p) {
    return RationalPolynomial.of(p, BigInteger.ONE);
  }

  @Property(tries = 40, seed = "1")
  void everyQuotientIsTheOneThatMultipliesBack(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial m = polynomial(random, 1 + random.nextInt(7)).primitivePart();
    IntegerPolynomial a = polynomial(random, random.nextInt(10));
    IntegerPolynomial b = polynomial(random, 1 + random.nextInt(9));
    Polynomial<Rational> plain = ModularQuotient.bySubresultants(a, b, m);
    assertThat(plain.degree()).isLessThan(m.degree());
    assertThat(plain.multiply(overQ(b)).remainder(overQ(m)))
        .isEqualTo(overQ(a).remainder(overQ(m)));
    assertThat(ModularQuotient.byPrimes(a, b, m)).isEqualTo(plain);
    assertThat(ModularQuotient.byInverse(a, b, m)).isEqualTo(plain);
  }

  @Property(tries = 30, seed = "2")
  void theGcdByPrimesIsEuclids(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial common = polynomial(random, random.nextInt(4));
    IntegerPolynomial a = common.multiply(polynomial(random, 1 + random.nextInt(5)));
    IntegerPolynomial b = common.multiply(polynomial(random, 1 + random.nextInt(5)));
    Polynomial<Rational> u = overQ(a);
    Polynomial<Rational> v = overQ(b);
    while (!v.isZero()) {
      Polynomial<Rational> next = u.remainder(v);
      u = v;
      v = next;
    }
    assertThat(RationalPolynomial.monicOf(ModularGcd.of(a, b))).isEqualTo(u.monic());
    ModularGcd gcd = a.degree() <= b.degree() ? new ModularGcd(a, b) : new ModularGcd(b, a);
    assertThat(RationalPolynomial.monicOf(gcd.directly())).isEqualTo(u.monic());
    assertThat(RationalPolynomial.monicOf(gcd.byCofactor())).isEqualTo(u.monic());
  }

  @Property(tries = 10, seed = "7")
  void fractionsOverOneIntegerAddUpAsTheyDoOneByOne(@ForAll long seed) {
    Random random = new Random(seed);
    Sample<Rational> sample = Sample.rationals();
    List<SharedFractions<Rational>> terms = new ArrayList<>();
    for (int count = 2 + random.nextInt(40); count > 0; count--) {
      int degree = 1 + random.nextInt(3);
      Polynomial<Rational> sometimes =
          random.nextBoolean() ? Q.polynomial() : sample.polynomial(random, 0);
      terms.add(
          new SharedFractions<>(
              sample.polynomial(random, degree).monic(),
              List.of(sample.polynomial(random, degree - 1), sometimes, Q.polynomial())));
    }
    assertThat(LagrangeSums.of(terms))
        .isEqualTo(terms.stream().reduce(SharedFractions::add).orElseThrow());
  }

  @Property(tries = 30, seed = "4")
  void bezoutsNumeratorsAreTheTwoQuotients(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<Rational> m = overQ(polynomial(random, 3 + random.nextInt(6))).monic();
    Polynomial<Rational> n = overQ(polynomial(random, 3 + random.nextInt(6))).monic();
    Polynomial<Rational> first = Sample.rationals().polynomial(random, random.nextInt(m.degree()));
    Polynomial<Rational> second = Sample.rationals().polynomial(random, random.nextInt(n.degree()));
    assertThat(Q.bezout(first.multiply(n).add(second.multiply(m)), m, n))
        .isEqualTo(new Bezout<>(first, second));
    Bezout<Rational> swollen = Q.bezout(first, m, n);
    assertThat(swollen.first().degree()).isLessThan(m.degree());
    assertThat(swollen.first().multiply(n).add(swollen.second().multiply(m))).isEqualTo(first);
  }

  @Property(tries = 30, seed = "5")
  void aSeriesAtAPointStartsTheTranslatedProduct(@ForAll long seed) {
    Random random = new Random(seed);
    List<Power<Rational>> powers = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      int degree = random.nextInt(5) == 0 ? random.nextInt(4) : 1;
      powers.add(new Power<>(Sample.rationals().polynomial(random, degree), 1 + random.nextInt(3)));
    }
    Rational point = Rational.of(random.nextInt() >> random.nextInt(32), 1 + random.nextInt(5));
    int terms = 1 + random.nextInt(6);
    Polynomial<Rational> expanded =
        Polynomial.product(Q, powers.stream().map(p -> p.base().pow(p.exponent())).toList());
    assertThat(PointSeries.of(powers, point, terms))
        .isEqualTo(expanded.translate(point).remainder(Q.polynomial(0, 1).pow(terms)));
  }

  @Property(tries = 30, seed = "6")
  void sumsThatCancelAtTheEndAgreeWithThoseThatCancelEachTime(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Polynomial<Rational>> any =
        () -> Sample.rationals().polynomial(random, random.nextInt(4));
    List<Polynomial<Rational>> terms = Stream.generate(any).limit(random.nextInt(8)).toList();
    assertThat(RationalSums.of(terms)).isEqualTo(Polynomial.sum(Q, terms));
    List<SharedFractions<Rational>> fractions =
        Stream.generate(
                () -> new SharedFractions<>(any.get().monic(), List.of(any.get(), Q.polynomial())))
            .limit(5)
            .toList();
    assertThat(LagrangeSums.of(fractions))
        .isEqualTo(fractions.stream().reduce(SharedFractions::add).orElseThrow());
  }

  @Property(tries = 30, seed = "3")
  void unreducedProductsAgreeWithTheExpandedOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<Power<Rational>> powers =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> new Power<>(Sample.rationals().polynomial(random, random.nextInt(4)), i))
            .toList();
    Polynomial<Rational> expanded =
        Polynomial.product(Q, powers.stream().map(p -> p.base().pow(p.exponent())).toList());
    // A linear modulus is a point, and has a variant of its own.
    for (int degree : List.of(1, 3)) {
      IntegerPolynomial m = polynomial(random, degree).primitivePart();
      assertThat(RationalProducts.modulo(powers, m)).isEqualTo(expanded.remainder(overQ(m)));
    }
  }
}
