package org.discreteresidues.residues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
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
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.DeferredPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.parameter.ParameterField;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.testing.Planted;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties on functions built from known partial fractions, over each kind of field. */
class ResiduePropertiesTest {
  private static final String FIELDS = "org.discreteresidues.testing.Sample#all";

  private static <K> RationalFunction<K> difference(RationalFunction<K> g, Shift<K> shift) {
    return shift.apply(g, BigInteger.ONE).subtract(g);
  }

  /** A function with poles at the roots of shifted quadratics and linear polynomials. */
  private static <K> FractionSum<K> irrational(Sample<K> sample, Random random, Shift<K> shift) {
    List<Polynomial<K>> bases =
        List.of(
            sample.polynomial(random, 1),
            sample.polynomial(random, sample.generators().isEmpty() ? 2 : 1));
    return FractionSum.sum(
        sample.field(),
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    RationalFunction.of(
                        sample.polynomial(random, random.nextInt(3)),
                        shift
                            .apply(
                                bases.get(random.nextInt(2)), BigInteger.valueOf(random.nextInt(3)))
                            .pow(1 + random.nextInt(2))))
            .toList());
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void residuesAreThePlantedOnesAtTheLeftmostPoles(Sample<K> sample) {
    Field<K> field = sample.field();
    Random random = new Random(1);
    for (int i = 0; i < sample.trials(); i++) {
      Planted<K> f = Planted.random(sample, random, 4, 3);
      List<ResiduePair<K>> pairs = Residues.over(field).discreteResidues(f.function());
      assertThat(pairs)
          .hasSize(f.order())
          .isEqualTo(Residues.over(field).discreteResidues(f.function().together()));
      for (int k = 1; k <= f.order(); k++) {
        Polynomial<K> poles = field.polynomial(1);
        for (int orbit = 0; orbit < 2; orbit++) {
          assertThat(Residues.over(field).discreteResidue(f.function(), f.bases().get(orbit), k))
              .isEqualTo(f.residue(orbit, k));
          if (!field.isZero(f.residue(orbit, k))) {
            K leftmost = f.pole(f.terms(orbit, k).get(0));
            poles = poles.multiply(field.linear(leftmost));
            assertThat(pairs.get(k - 1).values().evaluate(leftmost)).isEqualTo(f.residue(orbit, k));
          }
        }
        assertThat(pairs.get(k - 1).poles()).isEqualTo(poles);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void residuesAreLinearAndShiftInvariantOnASquarefreeShiftFreeB(Sample<K> sample) {
    Field<K> field = sample.field();
    Residues<K> residues = Residues.over(field);
    Random random = new Random(2);
    for (int i = 0; i < sample.trials(); i++) {
      FractionSum<K> f = irrational(sample, random, Shift.unit(field));
      FractionSum<K> g = f.map(p -> p.translate(field.of(5)));
      FractionSum<K> h = Planted.random(sample, random, 1, 2).function();
      K c = sample.nonzero(random);
      ResidueArray<K> array =
          residues.discreteResidues(
              List.of(f, g, h, FractionSum.sum(field, List.of(f.scale(c), h))));
      List<List<Polynomial<K>>> d = array.values();
      assertThat(d.get(1)).isEqualTo(d.get(0));
      assertThat(d.get(3))
          .isEqualTo(
              IntStream.range(0, d.get(0).size())
                  .mapToObj(k -> d.get(0).get(k).scale(c).add(d.get(2).get(k)))
                  .toList());
      assertThat(array.poles().gcd(array.poles().derivative()).degree()).isZero();
      assertThat(
              IntStream.rangeClosed(1, 25)
                  .map(l -> array.poles().gcd(array.poles().translate(field.of(l))).degree()))
          .containsOnly(0);
    }
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void differencesAreSummableAndEveryFunctionIsOnePlusItsReducedForm(Sample<K> sample) {
    Field<K> field = sample.field();
    Random random = new Random(3);
    K generic =
        sample.generators().isEmpty() ? field.of(Rational.of(-3, 2)) : sample.generators().get(0);
    for (Shift<K> shift :
        List.of(
            Shift.unit(field), Shift.translation(field, generic), Shift.dilation(field, generic))) {
      Residues<K> residues = Residues.under(shift);
      for (int i = 0; i < sample.trials() / 2; i++) {
        FractionSum<K> f = irrational(sample, random, shift);
        FractionSum<K> difference =
            FractionSum.sum(
                field, List.of(f.map(p -> shift.apply(p, BigInteger.ONE)), f.scale(field.of(-1))));
        assertThat(residues.isSummable(difference)).isTrue();
        assertThat(residues.discreteResidues(difference))
            .allMatch(
                pair -> pair.equals(new ResiduePair<>(field.polynomial(1), field.polynomial())));
        assertThat(
                residues.isSummable(
                    FractionSum.sum(
                        field,
                        List.of(
                            difference,
                            RationalFunction.of(
                                field.polynomial(1), field.polynomial(1, 11).pow(2))))))
            .isFalse();
        Summation<K> summation = residues.summation(f);
        K point = field.of(Rational.of(1009, 307));
        K moved = shift.apply(field.polynomial(0, 1), BigInteger.ONE).evaluate(point);
        assertThat(
                field.add(
                    field.subtract(
                        value(summation.certificate(), moved),
                        value(summation.certificate(), point)),
                    summation.remainder().evaluate(point)))
            .isEqualTo(value(f, point));
        assertThat(residues.polarDispersion(summation.remainder())).isZero();
      }
    }
  }

  private static <K> K value(FractionSum<K> f, K point) {
    return f.field().sum(f.terms().stream().map(term -> term.together().evaluate(point)).toList());
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <K> void bothMethodsAgree(Sample<K> sample) {
    Field<K> field = sample.field();
    Residues<K> fast = Residues.over(field);
    Residues<K> printed = Residues.asPrinted(field);
    Random random = new Random(4);
    for (int i = 0; i < sample.trials() / 2; i++) {
      FractionSum<K> f =
          sample.generators().isEmpty()
              ? irrational(sample, random, Shift.unit(field))
              : Planted.random(sample, random, 3, 2).function();
      List<FractionSum<K>> fs =
          List.of(
              f,
              sample.generators().isEmpty()
                  ? f.map(p -> p.translate(field.one()))
                  : f.scale(field.of(2)));
      FractionSum<K> b = FractionSum.of(f.together().denominator());
      for (Function<Residues<K>, ?> question :
          List.<Function<Residues<K>, ?>>of(
              r -> r.hermiteReduction(f),
              r -> r.hermiteList(f),
              r -> r.polarDispersion(f),
              r -> r.shiftSet(b, FractionSum.of(field.polynomial(0, 1))),
              r -> r.simpleReduction(f),
              r -> r.simpleReduction(fs),
              r -> r.firstResidues(f),
              r -> r.firstResidues(fs),
              r -> r.discreteResidues(f),
              r -> r.discreteResidues(fs),
              r -> r.isSummable(f),
              r -> r.summabilitySpace(fs),
              r -> r.discreteResidue(f, field.zero(), 1),
              r -> Set.copyOf(r.residueTable(f)))) {
        assertThat(question.apply(fast)).as("%s", f).isEqualTo(question.apply(printed));
      }
    }
  }

  /**
   * Here one squarefree factor holds orbits whose leftmost poles differ, which only a gcd can tell.
   */
  @Test
  void orbitsInOneClassKeepTheirOwnLeftmostPoles() {
    Field<Rational> q = Fields.rationals();
    Polynomial<Rational> b = q.polynomial(1, 0, 1).multiply(q.polynomial(2, 0, 1));
    Polynomial<Rational> left = b.translate(Rational.of(3));
    FractionSum<Rational> f =
        FractionSum.sum(
            q,
            List.of(
                RationalFunction.of(q.polynomial(0, 1), b),
                Factored.of(q.polynomial(10, 6, 1)).multiply(Factored.of(left).pow(-1))));

    assertThat(Residues.over(q).simpleReduction(f).denominator())
        .isEqualTo(q.polynomial(1, 0, 1).multiply(q.polynomial(11, 6, 1)));
    assertThat(Residues.over(q).discreteResidues(f))
        .isEqualTo(Residues.asPrinted(q).discreteResidues(f));
    Summation<Rational> summation = Residues.over(q).summation(f);
    assertThat(
            difference(summation.certificate().together(), Shift.unit(q))
                .add(summation.remainder()))
        .isEqualTo(f.together());
  }

  @Property(tries = 15, seed = "5")
  void polesOfHighDegreeAndOrderAreExpandedRightly(@ForAll long seed) {
    Random random = new Random(seed);
    Sample<Rational> sample = Sample.rationals();
    Polynomial<Rational> p = sample.polynomial(random, 1 + random.nextInt(6));
    RationalFunction<Rational> f =
        RationalFunction.of(
            sample.polynomial(random, 8),
            p.pow(1 + random.nextInt(5)).multiply(p.translate(Rational.of(2)).pow(2)));
    assertThat(Residues.over(sample.field()).hermiteList(f))
        .isEqualTo(Residues.asPrinted(sample.field()).hermiteList(f));
  }

  @Test
  void aLongInterpolantIsDeferredAndStillRight() {
    ParameterField field = new ParameterField(2);
    ParameterFraction a = field.parameter(0);
    ParameterFraction b = field.parameter(1);
    List<ParameterFraction> residues =
        List.of(field.pow(field.add(a, field.add(b, field.one())), 6), field.inverse(b));
    FractionSum<ParameterFraction> f =
        FractionSum.sum(
            field,
            List.of(
                RationalFunction.of(field.constant(residues.get(0)), field.linear(a)),
                RationalFunction.of(field.constant(residues.get(1)), field.linear(b))));

    Polynomial<ParameterFraction> d = Residues.over(field).discreteResidues(f).get(0).values();
    assertThat(d)
        .isInstanceOf(DeferredPolynomial.class)
        .isEqualTo(Residues.asPrinted(field).discreteResidues(f).get(0).values());
    assertThat(Stream.of(a, b).map(d::evaluate)).containsExactlyElementsOf(residues);
  }

  @Test
  void badInputIsDeclined() {
    Field<Rational> q = Fields.rationals();
    assertThatThrownBy(() -> Fields.extension(q.polynomial(-1, 0, 1)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("not irreducible");
    assertThatThrownBy(() -> Residues.under(Shift.dilation(q, Rational.of(-1))))
        .hasMessageContaining("root of unity");
    assertThatThrownBy(() -> Residues.over(PrimeField.first()))
        .hasMessageContaining("characteristic zero");
    assertThatThrownBy(
            () ->
                Residues.over(q)
                    .parFrac(
                        RationalFunction.of(q.polynomial(1), q.polynomial(0, 0, 1)),
                        List.of(q.polynomial(0, 1), q.polynomial(0, 1))))
        .hasMessageContaining("not coprime");
  }
}
