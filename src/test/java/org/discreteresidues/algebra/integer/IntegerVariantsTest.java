package org.discreteresidues.algebra.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each fast variant over ℤ by name, against the plain one, whatever the sizes would choose. */
class IntegerVariantsTest {
  /** One coefficient in three is 0 or extreme, for the borrows and carries of packing. */
  private static IntegerPolynomial polynomial(Random random, int degree) {
    int bits = 1 + random.nextInt(random.nextInt(4) == 0 ? 3000 : 200);
    BigInteger extreme = BigInteger.ONE.shiftLeft(bits);
    List<BigInteger> special =
        List.of(extreme.negate(), extreme.subtract(BigInteger.ONE), BigInteger.ZERO);
    return IntegerPolynomial.tabulate(
        degree + 1,
        i -> {
          if (i == degree) {
            return special.get(random.nextInt(2));
          }
          return random.nextInt(3) == 0
              ? special.get(random.nextInt(3))
              : new BigInteger(bits + 1, random).subtract(extreme);
        });
  }

  private static IntegerPolynomial convolution(IntegerPolynomial a, IntegerPolynomial b) {
    return IntegerPolynomial.tabulate(
        a.degree() + b.degree() + 1,
        k ->
            IntStream.rangeClosed(0, k)
                .mapToObj(i -> a.get(i).multiply(b.get(k - i)))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** Half the time all ones, the worst case for carries that are put off. */
  private static BigInteger number(Random random, int maxBits) {
    int bits = 1 + random.nextInt(maxBits);
    BigInteger size =
        random.nextBoolean()
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
            : new BigInteger(bits, random).setBit(bits).shiftLeft(random.nextInt(70));
    return random.nextBoolean() ? size : size.negate();
  }

  @Property(tries = 100, seed = "1")
  void everyProductIsTheConvolution(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial b = polynomial(random, random.nextInt(20));
    IntegerPolynomial a = polynomial(random, b.degree() + 1 + random.nextInt(20));
    IntegerPolynomial plain = convolution(a, b);
    assertThat(IntegerMultiplication.inDigits(List.of(a), List.of(b))).isEqualTo(plain);
    assertThat(
            IntegerMultiplication.inDigits(List.of(b, IntegerPolynomial.ZERO, a), List.of(b, a, b)))
        .isEqualTo(convolution(b, b).add(plain));
    assertThat(IntegerMultiplication.inHalves(a, b)).isEqualTo(plain);
    assertThat(new TransformProduct(a, b).value()).isEqualTo(plain);
    assertThat(new TransformProduct(a, a).value()).isEqualTo(convolution(a, a));
  }

  @Property(tries = 60, seed = "2")
  void longProductsAndQuotientsAgreeWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = number(random, random.nextBoolean() ? 2000 : 70_000);
    BigInteger b = number(random, random.nextBoolean() ? 2000 : 70_000);
    BigInteger product = a.multiply(b);
    assertThat(Accumulator.product(a, b)).isEqualTo(product);
    assertThat(Integers.times(a, b)).isEqualTo(product);
    assertThat(Integers.over(product, b)).isEqualTo(a);
  }

  @Test
  void aTransformPastTheKeptTablesSquaresAllOnes() {
    int bits = 3_000_000;
    BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    BigInteger square = ones.shiftLeft(bits).subtract(ones);
    assertThat(Integers.times(ones, ones.negate()).add(square).signum()).isZero();
  }

  @Property(tries = 60, seed = "4")
  void everyDivisionFindsAPlantedQuotientAndRemainder(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    IntegerPolynomial any = polynomial(random, n);
    IntegerPolynomial monic =
        IntegerPolynomial.tabulate(n + 1, i -> i < n ? any.get(i) : BigInteger.ONE);
    IntegerPolynomial q = polynomial(random, random.nextInt(20));
    IntegerPolynomial r = polynomial(random, n - 1);
    IntegerPolynomial a = convolution(q, monic).add(r);
    PseudoDivision planted = new PseudoDivision(q, r, BigInteger.ONE);
    assertThat(PseudoDivision.of(a, monic)).isEqualTo(planted);
    assertThat(PseudoDivision.scaled(a, monic, true)).isEqualTo(planted);
    BigInteger m = number(random, 300).abs().add(BigInteger.TWO);
    assertThat(PseudoDivision.modulo(a, monic, m))
        .isEqualTo(new PseudoDivision(q.mod(m), r.mod(m), BigInteger.ONE));
    assertThat(PseudoDivision.exact(convolution(q, any), any)).contains(q);
    assertThat(PseudoDivision.exact(convolution(q, any).add(IntegerPolynomial.ONE), any)).isEmpty();
  }

  @Property(tries = 100, seed = "5")
  void translationInDigitsIsHorners(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerPolynomial a = polynomial(random, random.nextInt(70));
    int shift = random.nextInt() >> (3 + random.nextInt(29));
    assertThat(IntegerTranslation.inDigits(a, shift))
        .isEqualTo(IntegerTranslation.plain(a, BigInteger.valueOf(shift)));
  }

  @Property(tries = 100, seed = "6")
  void reconstructionFindsAPlantedFraction(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger above = number(random, 2000);
    BigInteger below =
        BigInteger.TWO
            .pow(random.nextInt(900))
            .multiply(BigInteger.valueOf(5).pow(1 + random.nextInt(300)));
    int digits = Math.max(above.bitLength(), below.bitLength());
    BigInteger modulus = BigInteger.valueOf(3).pow(2 * digits + 30);
    BigInteger residue = above.multiply(below.modInverse(modulus)).mod(modulus);
    BigInteger common = above.gcd(below);
    assertThat(ScaledVector.reconstruct(List.of(residue), modulus))
        .contains(new ScaledVector(List.of(above.divide(common)), below.divide(common)));
  }

  @Property(tries = 100, seed = "3")
  void lehmersGcdsAgreeWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(1 + random.nextInt(100), random);
    BigInteger a = common.multiply(new BigInteger(1 + random.nextInt(4000), random));
    BigInteger b = common.multiply(new BigInteger(1 + random.nextInt(4000), random));
    assertThat(Lehmer.gcd(a, b.negate())).isEqualTo(a.gcd(b));
    BigInteger edge = number(random, 200);
    for (BigInteger other :
        List.of(
            a,
            BigInteger.ZERO,
            edge,
            edge.add(BigInteger.ONE),
            edge.multiply(b),
            number(random, 70))) {
      assertThat(Lehmer.gcd(edge, other)).isEqualTo(edge.gcd(other));
      assertThat(Lehmer.gcd(other, edge)).isEqualTo(edge.gcd(other));
    }
    long u = 12 * random.nextLong(1L << 58);
    long v = 18 * random.nextLong(1L << 57);
    assertThat(Lehmer.gcd(u, v))
        .isEqualTo(BigInteger.valueOf(u).gcd(BigInteger.valueOf(v)).longValue());
  }
}
