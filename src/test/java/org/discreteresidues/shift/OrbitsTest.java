package org.discreteresidues.shift;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.parameter.ParameterField;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.residues.Residues;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shift sets on planted input, by every route, with the primes and samples made unlucky. */
class OrbitsTest {
  private static final RationalField Q = RationalField.Q;

  private static <K> List<BigInteger> shifts(Polynomial<K> b) {
    return Residues.over(b.field()).shiftSet(FractionSum.of(b));
  }

  private record Member(Polynomial<Rational> leftmost, int piece, BigInteger offset) {}

  private static Set<Member> canonical(List<OrbitClass<Rational>> classes) {
    Set<Member> blocks = new HashSet<>();
    for (OrbitClass<Rational> orbits : classes) {
      for (Polynomial<Rational> p : Q.factor(orbits.base())) {
        BigInteger least =
            orbits.members().stream()
                .map(OrbitClass.Member::offset)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        orbits
            .members()
            .forEach(
                m ->
                    blocks.add(
                        new Member(
                            p.translate(Rational.of(least.negate())),
                            m.piece(),
                            m.offset().subtract(least))));
      }
    }
    return blocks;
  }

  @Property(tries = 60, seed = "1")
  void recombiningAndScanningAgreeWithAGcdForEveryShift(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial<Rational>> bases =
        IntStream.range(0, 3).mapToObj(i -> Sample.rationals().polynomial(random, 1 + i)).toList();
    List<Polynomial<Rational>> pieces =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    Squarefree.part(
                        Polynomial.product(
                            Q,
                            IntStream.range(0, 3)
                                .mapToObj(
                                    j ->
                                        bases
                                            .get(random.nextInt(3))
                                            .translate(Rational.of(random.nextInt(7))))
                                .toList())))
            .toList();
    Candidates everything =
        (i, j) ->
            IntStream.rangeClosed(-70, 70)
                .mapToObj(BigInteger::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
    Set<Member> plain = canonical(GcdOrbits.of(pieces, Shift.unit(Q), everything));
    assertThat(canonical(ModularOrbits.of(pieces).classes())).isEqualTo(plain);
    List<ModularPolynomial> images =
        pieces.stream().map(p -> Q.place().reduce(p).orElseThrow()).toList();
    assertThat(
            canonical(GcdOrbits.of(pieces, Shift.unit(Q), TranslationCandidates.scan(images, 70))))
        .isEqualTo(plain);
  }

  /** Modulo the first prime, and many that follow it, these roots look like small ones. */
  @Test
  void rootsNearMultiplesOfThePrimeKeepTheirDistances() {
    long p = PrimeField.first().prime();
    List<Long> roots = List.of(3L, p + 1, 2 * p + 7, p * p + 4);
    Set<BigInteger> distances = new TreeSet<>();
    for (long a : roots) {
      roots.stream().filter(b -> b > a).forEach(b -> distances.add(BigInteger.valueOf(b - a)));
    }
    Polynomial<Rational> b =
        Polynomial.product(
            Q, roots.stream().<Polynomial<Rational>>map(r -> Q.polynomial(-r, 1)).toList());
    assertThat(shifts(b)).containsExactlyElementsOf(distances);
  }

  /** Dense, and of degrees at which offsets and gcds take the place of factoring and of Hensel. */
  @Property(tries = 12, seed = "2")
  void plantedBlocksOfHighDegreeAreFoundWithTheirExponents(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Polynomial<Rational>, Integer> planted = new HashMap<>();
    Set<BigInteger> distances = new TreeSet<>();
    for (int degree : List.of(2, 33 + random.nextInt(8), 9)) {
      Polynomial<Rational> base =
          Q.polynomial(random.longs(degree + 1, 1, 1L << 40).toArray()).monic();
      long far = random.nextInt(3) == 0 ? 1L << 35 : 1;
      List<Long> offsets =
          random
              .longs(0, 6)
              .distinct()
              .limit(1 + random.nextInt(3))
              .map(l -> l * far)
              .boxed()
              .toList();
      for (long offset : offsets) {
        planted.put(base.translate(Rational.of(offset)), random.nextInt(4) == 0 ? 2 : 1);
        offsets.stream()
            .filter(l -> l > offset)
            .forEach(l -> distances.add(BigInteger.valueOf(l - offset)));
      }
    }
    Polynomial<Rational> b =
        Polynomial.product(
            Q, planted.entrySet().stream().map(p -> p.getKey().pow(p.getValue())).toList());
    Orbits<Rational> orbits = Orbits.of(List.of(b), Shift.unit(Q));
    Map<Polynomial<Rational>, Integer> found = new HashMap<>();
    orbits
        .blocks(b)
        .forEach((block, e) -> Q.factor(orbits.polynomial(block)).forEach(p -> found.put(p, e)));
    assertThat(found).isEqualTo(planted);
    assertThat(shifts(b)).containsExactlyElementsOf(distances);
  }

  @Property(tries = 30, seed = "3")
  void rationalRootsAreGroupedAsModuloAPrime(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial<Rational>> linear =
        Stream.generate(() -> Q.linear(Rational.of(random.nextInt(21) - 10, 1 + random.nextInt(3))))
            .distinct()
            .limit(8)
            .toList();
    assertThat(canonical(RationalOrbits.of(linear).classes()))
        .isEqualTo(canonical(ModularOrbits.of(linear).classes()));
  }

  @Test
  void offsetsCutAProductIntoItsTranslatesWithoutFactoringThem() {
    PrimeField field = PrimeField.first();
    // Irreducible modulo p: 11 is no square, and 4 divides p − 1.
    assertThat(field.power(11, field.prime() / 2)).isNotEqualTo(1);
    ModularPolynomial pair =
        field.polynomial(-11, 0, 0, 0, 1).multiply(field.polynomial(-11, 0, 0, 0, 0, 0, 0, 0, 1));
    ModularPolynomial single = field.polynomial(-44, 0, 0, 0, 1);
    ModularPolynomial linear = field.polynomial(5, 1);
    assertThat(
            LocalFactors.byOffsets(
                List.of(pair.multiply(single).multiply(linear), pair.translate(7L))))
        .containsExactlyInAnyOrder(
            new LocalFactors.Factor(0, linear),
            new LocalFactors.Factor(0, single),
            new LocalFactors.Factor(0, pair),
            new LocalFactors.Factor(1, pair.translate(7L)));
  }

  @ParameterizedTest
  @MethodSource("org.discreteresidues.testing.Sample#all")
  <K> void farShiftsAreFound(Sample<K> sample) {
    Field<K> field = sample.field();
    BigInteger far = BigInteger.TEN.pow(30);
    Polynomial<K> p =
        field
            .polynomial(0, 0, 7)
            .add(field.constant(sample.generators().stream().findFirst().orElse(field.one())));
    assertThat(shifts(p.multiply(p.translate(field.of(far))).multiply(p.translate(field.of(2)))))
        .containsExactly(BigInteger.TWO, far.subtract(BigInteger.TWO), far);
  }

  @Test
  void unluckyPrimesCostTimeAndNotTheAnswer() {
    long p = PrimeField.first().prime();
    long pq = p * PrimeField.first().next().prime();
    // The leading term vanishes; two roots meet; two factors are translates modulo p alone.
    assertThat(shifts(Q.polynomial(1, pq).multiply(Q.polynomial(1 + pq, pq))))
        .containsExactly(BigInteger.ONE);
    assertThat(shifts(Q.polynomial(0, 1).multiply(Q.polynomial(pq, 1))))
        .containsExactly(BigInteger.valueOf(pq));
    assertThat(shifts(Q.polynomial(1, 0, 1).multiply(Q.polynomial(2 + pq, 2, 1)))).isEmpty();
    // Modulo p this is 1/x², which is not summable.
    assertThat(
            Residues.over(Q)
                .isSummable(RationalFunction.of(Q.polynomial(1), Q.polynomial(0, p, 1))))
        .isTrue();
    assertThat(
            Residues.over(Q)
                .isSummable(RationalFunction.of(Q.polynomial(pq), Q.polynomial(1, 0, 1))))
        .isFalse();
  }

  @Test
  void unluckySamplesCostTimeAndNotTheAnswer() {
    ParameterField field = new ParameterField(1);
    ParameterFraction vanishing =
        field.subtract(field.parameter(0), field.of(ParameterField.sampleValue(0, 0)));
    Polynomial<ParameterFraction> x = field.polynomial(0, 1);
    // At the first sample these roots are 3 apart; in the second product a denominator vanishes.
    assertThat(shifts(x.multiply(field.linear(field.add(vanishing, field.of(3)))))).isEmpty();
    Polynomial<ParameterFraction> p = field.linear(field.inverse(vanishing));
    assertThat(shifts(p.multiply(p.translate(field.of(4))))).containsExactly(BigInteger.valueOf(4));
    // At the first sample q is 1.
    Shift<ParameterFraction> dilation = Shift.dilation(field, field.add(vanishing, field.one()));
    Polynomial<ParameterFraction> b = field.polynomial(-3, 1);
    assertThat(
            Residues.under(dilation)
                .shiftSet(FractionSum.of(b.multiply(dilation.apply(b, BigInteger.TWO)))))
        .containsExactly(BigInteger.TWO);
  }

  @Test
  void highDegreesWithSmallRootsAreScanned() {
    Polynomial<Rational> sparse = Q.polynomial(0, 1).pow(600).subtract(Q.polynomial(1));
    assertThat(TranslationCandidates.byScanning(List.of(sparse))).isPresent();
    // 1 and −1 are roots, and so are the sixth and third roots of unity, which lie 1 apart.
    assertThat(shifts(sparse)).containsExactly(BigInteger.ONE, BigInteger.TWO);
  }
}
