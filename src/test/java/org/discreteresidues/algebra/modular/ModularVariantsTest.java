package org.discreteresidues.algebra.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.integer.IntegerPolynomial;

/** Each fast variant over 𝔽p by name, against the plain one, whatever the sizes would choose. */
class ModularVariantsTest {
  private static final PrimeField FIELD = PrimeField.first();

  /** Half the time all words are p − 1, the worst case for the delayed reduction. */
  private static long[] words(Random random, int length) {
    long least = random.nextBoolean() ? FIELD.prime() - 1 : 1;
    return random.longs(length, least, FIELD.prime()).toArray();
  }

  private static long[] convolution(long[] a, long[] b) {
    long[] c = new long[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        c[i + j] = (c[i + j] + a[i] * b[j]) % FIELD.prime();
      }
    }
    return c;
  }

  @Property(tries = 60, seed = "1")
  void everyProductIsTheConvolution(@ForAll long seed) {
    Random random = new Random(seed);
    long[] a = words(random, 1 + random.nextInt(random.nextBoolean() ? 8 : 300));
    long[] b = words(random, a.length + random.nextInt(100));
    long[] plain = convolution(a, b);
    assertThat(Words.schoolbook(FIELD, a, b, false)).isEqualTo(plain);
    assertThat(Words.schoolbook(FIELD, a, b, true)).isEqualTo(plain);
    assertThat(Words.karatsuba(FIELD, a, b)).isEqualTo(plain);
    assertThat(ModularTransform.inFirstField(a, b)).isEqualTo(plain);
    assertThat(ModularTransform.overIntegers(FIELD, a, b)).isEqualTo(plain);
  }

  @Property(tries = 60, seed = "2")
  void bothDivisionsFindAPlantedQuotientAndRemainder(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(200);
    long[] divisor = words(random, n + 1);
    long[] quotient = words(random, 1 + random.nextInt(300));
    long[] remainder = words(random, n);
    for (boolean aligned : List.of(false, true)) {
      long[] r = Words.add(FIELD, convolution(quotient, divisor), remainder);
      Words.divide(FIELD, r, r.length - 1, divisor, n, FIELD.invert(divisor[n]), aligned);
      assertThat(Arrays.copyOf(r, n)).isEqualTo(remainder);
      assertThat(Arrays.copyOfRange(r, n, r.length)).isEqualTo(quotient);
    }
  }

  @Property(tries = 60, seed = "3")
  void newtonsDivisionFindsAPlantedQuotientAndRemainder(@ForAll long seed) {
    Random random = new Random(seed);
    PrimeField field = random.nextBoolean() ? FIELD : FIELD.next();
    int n = random.nextBoolean() ? 1 << random.nextInt(7) : 1 + random.nextInt(70);
    ModularPolynomial divisor = field.polynomial(words(random, n + 1));
    ModularPolynomial quotient = field.polynomial(words(random, 1 + random.nextInt(100)));
    ModularPolynomial remainder = field.polynomial(words(random, n));
    NewtonDivisor newton = new NewtonDivisor(divisor, quotient.degree() + 1 + random.nextInt(3));
    assertThat(newton.divide(quotient.multiply(divisor).add(remainder)))
        .isEqualTo(new Polynomial.Division<>(quotient, remainder));
  }

  @Property(tries = 30, seed = "4")
  void compositionWithXToThePIsThePower(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(30);
    QuotientRing ring = new QuotientRing(FIELD.polynomial(words(random, n + 1)));
    ModularPolynomial a = FIELD.polynomial(words(random, n));
    for (int uses : List.of(1, 3, n)) {
      assertThat(new Composition(ring, ring.frobenius(), uses).apply(a))
          .isEqualTo(ring.pow(a, FIELD.prime()));
    }
  }

  @Property(tries = 40, seed = "5")
  void aTaylorShiftByOneProductIsHorners(@ForAll long seed) {
    Random random = new Random(seed);
    long[] a = words(random, 1 + random.nextInt(150));
    long shift = random.nextLong(FIELD.prime());
    assertThat(TaylorShift.byProduct(FIELD, a, shift))
        .isEqualTo(TaylorShift.byHorner(FIELD, a, shift));
  }

  private static ModularPolynomial generic(Random random, int degree) {
    return FIELD.polynomial(random.longs(degree + 1, 1, FIELD.prime()).toArray()).monic();
  }

  @Property(tries = 20, seed = "6")
  void euclidOnLongVectorsFindsAPlantedGcdAndAnInverse(@ForAll long seed) {
    Random random = new Random(seed);
    ModularPolynomial common = generic(random, random.nextInt(150));
    ModularPolynomial a = generic(random, 200 + random.nextInt(50));
    ModularPolynomial b = generic(random, 200 + random.nextInt(50));
    assertThat(a.multiply(common).gcd(b.multiply(common))).isEqualTo(common);
    ModularPolynomial inverse = ModularEuclid.invert(b, a).orElseThrow().value();
    assertThat(inverse.multiply(b).remainder(a)).isEqualTo(FIELD.polynomial(1));
  }

  /**
   * x^d − g for a primitive root g is irreducible if the primes of d divide p − 1, as all these do.
   */
  @Property(tries = 20, seed = "7")
  void plantedIrreduciblesAreTheFactors(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> degrees = List.of(1, 2, 3, 4, 5, 7, 9, 13, 26, 35);
    long root =
        LongStream.iterate(2, g -> g + 1)
            .filter(
                g ->
                    LongStream.of(2, 3, 5, 7, 13)
                        .allMatch(q -> FIELD.power(g, (FIELD.prime() - 1) / q) != 1))
            .findFirst()
            .orElseThrow();
    Set<ModularPolynomial> planted = new HashSet<>();
    for (int i = 0; i < 7; i++) {
      long[] binomial = new long[degrees.get(random.nextInt(degrees.size())) + 1];
      // Equal shifts give factors of one degree the same trace.
      binomial[0] = -FIELD.power(root, random.nextBoolean() ? 1 : 11);
      binomial[binomial.length - 1] = 1;
      planted.add(FIELD.polynomial(binomial).translate((long) random.nextInt(2)));
    }
    ModularPolynomial product = planted.stream().reduce(ModularPolynomial::multiply).orElseThrow();
    assertThat(ModularFactors.of(product)).containsExactlyInAnyOrderElementsOf(planted);
    assertThat(ModularFactors.ofLowDegree(product))
        .containsExactlyInAnyOrderElementsOf(
            planted.stream().filter(p -> p.degree() <= 3).toList());
  }

  @Property(tries = 20, seed = "8")
  void remainderingFindsAPlantedIntegerAsPrimesAreAdded(@ForAll long seed) {
    Random random = new Random(seed);
    List<PrimeField> fields = Stream.iterate(FIELD, PrimeField::next).limit(300).toList();
    ChineseRemainder primes = null;
    for (int count = 1; count <= fields.size(); count += 1 + random.nextInt(90)) {
      primes = new ChineseRemainder(fields.subList(0, count), primes);
      BigInteger half = primes.modulus().shiftRight(1);
      for (BigInteger n :
          List.of(half, half.negate(), new BigInteger(half.bitLength() - 1, random))) {
        assertThat(primes.lift(fields.stream().limit(count).mapToLong(f -> f.reduce(n)).toArray()))
            .isEqualTo(n);
      }
    }
  }

  @Property(tries = 30, seed = "9")
  void theFirstLiftInWordsGivesAPlantedFactor(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(random.nextBoolean() ? 4 : 140);
    IntegerPolynomial factor =
        IntegerPolynomial.tabulate(
            n + 1, i -> i < n ? new BigInteger(100, random) : BigInteger.ONE);
    IntegerPolynomial cofactor =
        IntegerPolynomial.tabulate(20, i -> new BigInteger(90, random).negate());
    HenselLift lift = new FirstLift(factor.multiply(cofactor), FIELD).of(FIELD.image(factor));
    assertThat(lift.factor()).isEqualTo(factor.mod(BigInteger.valueOf(FIELD.prime()).pow(2)));
    assertThat(lift.refine().factor()).isEqualTo(factor);
  }
}
