package org.discreteresidues.algebra.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each variant over ℚ(a, b) by name, against the plain one, whatever the sizes would choose. */
class ParameterVariantsTest {
  private static Multivariate polynomial(Random random) {
    List<Multivariate.Term> terms = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      BigInteger coefficient = BigInteger.valueOf(2L * random.nextInt(10) - 9);
      terms.add(new Multivariate.Term(coefficient, List.of(i, random.nextInt(3))));
    }
    return Multivariate.of(2, terms);
  }

  private static Terms terms(Random random, int variables) {
    List<Terms.Keyed> terms = new ArrayList<>();
    for (int i = random.nextInt(25); i >= 0; i--) {
      BigInteger size = new BigInteger(1 + random.nextInt(90), random).add(BigInteger.ONE);
      int[] key = Terms.key(variables, v -> random.nextInt(4));
      terms.add(new Terms.Keyed(key, random.nextBoolean() ? size : size.negate()));
    }
    return Terms.of(variables, terms);
  }

  @Property(tries = 60, seed = "1")
  void productsQuotientsShiftsAndGcdsAreThoseOfRings(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(4);
    Terms first = terms(random, variables);
    Terms second = terms(random, variables);
    Multivariate a = new Multivariate(first);
    Multivariate b = new Multivariate(second);
    Multivariate product = RingsBridge.own(RingsBridge.foreign(a).multiply(RingsBridge.foreign(b)));
    assertThat(new Multivariate(TermProduct.byMerging(first, second, 0, second.count)))
        .isEqualTo(product);
    assertThat(new Multivariate(TermProduct.byKronecker(first, second))).isEqualTo(product);
    assertThat(product.leading()).isEqualTo(RingsBridge.integer(RingsBridge.foreign(product).lc()));
    assertThat(product.divide(b)).contains(a);
    Multivariate x = Multivariate.variable(variables, 0);
    assertThat(product.add(x).divide(b.multiply(x).multiply(x))).isEmpty();
    assertThat(product.divide(b.times(a.content(BigInteger.ZERO).add(BigInteger.ONE)))).isEmpty();
    assertThat(a.increment(0)).isEqualTo(RingsBridge.own(RingsBridge.foreign(a).shift(0, 1)));
    for (Multivariate other : List.of(a.add(x), b.multiply(x.add(a)))) {
      Multivariate gcd = RingsBridge.gcd(product, other);
      assertThat(product.gcd(other)).isEqualTo(gcd.leading().signum() < 0 ? gcd.negate() : gcd);
    }
  }

  @Property(tries = 30, seed = "2")
  void factoredAndWholeDenominatorsCancelTheGcd(@ForAll long seed) {
    Random random = new Random(seed);
    Multivariate common = polynomial(random).primitivePart();
    Multivariate above = common.multiply(polynomial(random).primitivePart());
    Multivariate below = common.multiply(common).multiply(polynomial(random).primitivePart());
    Multivariate gcd = above.gcd(below);
    for (Denominator denominator : List.of(Denominator.factored(below), Denominator.whole(below))) {
      ParameterFraction fraction = denominator.under(above);
      assertThat(fraction.numerator()).isEqualTo(above.divideExactly(gcd));
      assertThat(fraction.denominator()).isEqualTo(below.divideExactly(gcd));
    }
  }
}
