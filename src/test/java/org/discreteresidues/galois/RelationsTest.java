package org.discreteresidues.galois;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.lattice.EuclideanRing;
import org.discreteresidues.algebra.lattice.HermiteForm;
import org.discreteresidues.algebra.lattice.IntegerLattices;
import org.discreteresidues.algebra.parameter.ParameterField;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.residues.Fields;
import org.discreteresidues.residues.Residues;
import org.discreteresidues.testing.Planted;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Planted relations are found, certificates hold by substitution, and brute force finds no others.
 */
class RelationsTest {
  private static final String FIELDS = "org.discreteresidues.testing.Sample#all";

  private static <R> boolean spans(EuclideanRing<R> ring, List<List<R>> basis, List<R> vector) {
    return HermiteForm.of(ring, Stream.concat(basis.stream(), Stream.of(vector)).toList())
        .equals(basis);
  }

  private static List<List<Integer>> box(int length, int radius) {
    return length == 0
        ? List.of(List.of())
        : box(length - 1, radius).stream()
            .flatMap(
                rest ->
                    IntStream.rangeClosed(-radius, radius)
                        .mapToObj(e -> Stream.concat(rest.stream(), Stream.of(e)).toList()))
            .toList();
  }

  private static <K> void assertCertifies(FractionSum<K> summable) {
    Field<K> field = summable.field();
    RationalFunction<K> g = Residues.over(field).summation(summable).certificate().together();
    assertThat(g.translate(field.one()).subtract(g)).isEqualTo(summable.together());
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void multiplicativeRelationsAreCompleteAndCertified(Sample<K> sample) {
    Field<K> field = sample.field();
    Random random = new Random(1);
    for (int trial = 0; trial < 6; trial++) {
      Polynomial<K> p = sample.polynomial(random, 1).monic();
      K c = sample.nonzero(random);
      List<Integer> multiplicities = random.ints(3, -2, 3).boxed().toList();
      List<K> constants =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      field.multiply(
                          field.of(random.nextBoolean() ? 1 : -1), field.pow(c, random.nextInt(3))))
              .toList();
      List<Factored<K>> rs =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      Factored.of(field.constant(constants.get(i)))
                          .multiply(
                              Factored.of(p.translate(field.of(i))).pow(multiplicities.get(i) + 1))
                          .multiply(Factored.of(p.translate(field.of(4))).pow(-1)))
              .toList();

      List<List<BigInteger>> lattice = MultiplicativeRelations.of(field, rs);

      for (List<Integer> e : box(3, 2)) {
        boolean relation =
            IntStream.range(0, 3).map(i -> e.get(i) * multiplicities.get(i)).sum() == 0
                && field.isOne(
                    field.product(
                        IntStream.range(0, 3)
                            .mapToObj(i -> field.pow(constants.get(i), e.get(i)))
                            .toList()));
        assertThat(
                spans(
                    EuclideanRing.INTEGERS, lattice, e.stream().map(BigInteger::valueOf).toList()))
            .as("%s for %s", e, rs)
            .isEqualTo(relation);
      }
      for (List<BigInteger> e : lattice) {
        Factored<K> certificate =
            Factored.product(
                field,
                MultiplicativeRelations.certificate(field, rs, e).stream()
                    .flatMap(
                        run ->
                            IntStream.range(0, run.length().intValue())
                                .mapToObj(
                                    j ->
                                        Factored.of(run.first().translate(field.of(j)))
                                            .pow(run.exponent().intValue())))
                    .toList());
        assertThat(certificate.map(f -> f.translate(field.one())).multiply(certificate.pow(-1)))
            .isEqualTo(
                Factored.product(
                    field,
                    IntStream.range(0, 3)
                        .mapToObj(i -> rs.get(i).pow(e.get(i).intValue()))
                        .toList()));
      }
    }
  }

  @Test
  void aRelationWithLargeExponentsAmongUnitsIsFound() {
    Fields.Generated<Polynomial<Rational>> k =
        Fields.extension(Fields.rationals().polynomial(-1, -1, 1));
    Polynomial<Rational> golden = k.generators().get(0);
    List<FractionSum<Polynomial<Rational>>> rs =
        Stream.of(
                k.field().pow(golden, 97),
                k.field().negate(k.field().pow(golden, 101)),
                k.field().add(golden, k.field().of(3)))
            .map(c -> FractionSum.of(k.field().constant(c)))
            .toList();
    assertThat(MultiplicativeRelations.of(k.field(), rs))
        .containsExactly(
            List.of(BigInteger.valueOf(202), BigInteger.valueOf(-194), BigInteger.ZERO));
  }

  @Test
  void torsionIsInSmithForm() {
    Function<Integer, BigInteger> z = BigInteger::valueOf;
    assertThat(
            IntegerLattices.torsion(
                List.of(
                    List.of(z.apply(4), z.apply(0), z.apply(2)),
                    List.of(z.apply(0), z.apply(6), z.apply(0)))))
        .map(BigInteger::intValue)
        .containsExactly(2, 6);
    assertThat(
            IntegerLattices.torsion(
                List.of(List.of(z.apply(2), z.apply(0)), List.of(z.apply(0), z.apply(3)))))
        .map(BigInteger::intValue)
        .containsExactly(6);
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void differentialTelescopersSpanTheWholeModule(Sample<K> sample) {
    Field<K> field = sample.field();
    Random random = new Random(2);
    for (int trial = 0; trial < 3; trial++) {
      RationalFunction<K> u = Planted.random(sample, random, 1, 2).function().together();
      // Both are derivatives of u, so the planted relation is not primitive as it stands.
      List<RationalFunction<K>> fs =
          List.of(
              u.derivative().add(u),
              u.derivative().derivative().subtract(u).translate(field.of(2)),
              Planted.random(sample, random, 1, 1).function().together());

      List<List<Polynomial<K>>> basis = DifferentialTelescopers.of(field, fs);

      assertThat(
              spans(
                  EuclideanRing.polynomials(field),
                  basis,
                  List.of(field.polynomial(-1, 1), field.polynomial(-1), field.polynomial())))
          .isTrue();
      basis.forEach(row -> assertCertifies(DifferentialTelescopers.apply(field, row, fs)));
      List<RationalFunction<K>> derivatives =
          fs.stream()
              .flatMap(f -> Stream.iterate(f, RationalFunction::derivative).limit(3))
              .toList();
      for (List<K> v : Residues.over(field).summabilitySpace(derivatives)) {
        assertThat(
                spans(
                    EuclideanRing.polynomials(field),
                    basis,
                    IntStream.range(0, 3)
                        .mapToObj(i -> field.polynomial(v.subList(3 * i, 3 * i + 3)))
                        .toList()))
            .isTrue();
      }
    }
  }

  @Property(tries = 12, seed = "3")
  void rationalTelescopersAreCertifiedAndMinimal(@ForAll long seed) {
    Random random = new Random(seed);
    ParameterField field = new ParameterField(1);
    ParameterFraction n = field.parameter(0);
    Supplier<RationalFunction<ParameterFraction>> term =
        () -> {
          Polynomial<ParameterFraction> line =
              field.polynomial(
                  List.of(
                      field.multiply(n, field.of(random.nextInt(5) - 2L)),
                      field.of(1L + random.nextInt(3))));
          return RationalFunction.of(
              field.constant(field.add(n, field.of(random.nextInt(3)))),
              line.pow(1 + random.nextInt(2)).add(field.polynomial(random.nextInt(3))));
        };
    FractionSum<ParameterFraction> f = FractionSum.sum(field, List.of(term.get(), term.get()));

    Polynomial<ParameterFraction> operator = RationalTelescoper.of(f, n).orElseThrow();

    assertThat(operator.leading()).isEqualTo(field.one());
    assertCertifies(RationalTelescoper.apply(operator, f, n));
    List<FractionSum<ParameterFraction>> lower =
        Stream.iterate(f, g -> g.map(p -> p.map(field, c -> field.increment(c, 0))))
            .limit(operator.degree())
            .toList();
    assertThat(Residues.over(field).summabilitySpace(lower)).isEmpty();
    assertThat(
            RationalTelescoper.of(
                FractionSum.sum(
                    field,
                    List.of(
                        f,
                        RationalFunction.of(
                            field.polynomial(1), field.linear(field.multiply(n, n))))),
                n))
        .isEmpty();
  }
}
