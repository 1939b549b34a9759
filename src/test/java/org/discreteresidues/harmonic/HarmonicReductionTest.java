package org.discreteresidues.harmonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discreteresidues.testing.Terms.FIELD;
import static org.discreteresidues.testing.Terms.K;
import static org.discreteresidues.testing.Terms.ONE;
import static org.discreteresidues.testing.Terms.call;
import static org.discreteresidues.testing.Terms.linear;
import static org.discreteresidues.testing.Terms.valueAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.junit.jupiter.api.Test;

/** The reduction in the tower of H(k) and H(k, 2), checked at integers in plain fractions. */
class HarmonicReductionTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  private static ParameterFraction increment(int order) {
    return FIELD.pow(linear(1, 0, 1), -order);
  }

  private static HarmonicReduction<ParameterFraction> reduction() {
    return new HarmonicReduction<>(K, List.of(increment(1), increment(2)), List.of());
  }

  private HarmonicTerm<ParameterFraction> term(HarmonicReduction<ParameterFraction> reduction) {
    List<HarmonicTerm<ParameterFraction>> parts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      HyperTerm<ParameterFraction> kind =
          List.of(
                  ONE,
                  ONE,
                  ONE.timesPower(FIELD.of(-2), K.element()),
                  call(Factor.Kind.FACTORIAL, K.element()))
              .get(random.nextInt(4));
      ParameterFraction factor = FIELD.pow(linear(1, 0, random.nextInt(4)), random.nextInt(5) - 2);
      Monomial harmonic = new Monomial(random.ints(random.nextInt(4), 0, 2).boxed().toList());
      parts.add(reduction.term(kind.scale(factor), harmonic));
    }
    return HarmonicTerm.sum(FIELD, parts);
  }

  private static Rational harmonic(int point, int order) {
    return RationalField.Q.sum(
        IntStream.rangeClosed(1, point).mapToObj(j -> Rational.of(j).pow(-order)).toList());
  }

  private static Rational at(HarmonicTerm<ParameterFraction> term, int point) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<HarmonicTerm.Product<ParameterFraction>, ParameterFraction> part :
        term.coefficients().entrySet()) {
      HarmonicTerm.Product<ParameterFraction> product = part.getKey();
      Rational value =
          valueAt(
              List.of(product.kind().times(product.constant()).scale(part.getValue())), K, point);
      for (int place : product.harmonic().factors()) {
        value = value.multiply(harmonic(point, place + 1));
      }
      sum = sum.add(value);
    }
    return sum;
  }

  @Test
  void aTermIsADifferencePlusItsRest() {
    for (int i = 0; i < 30; i++) {
      HarmonicReduction<ParameterFraction> reduction = reduction();
      HarmonicTerm<ParameterFraction> t = term(reduction);
      for (HarmonicReduction.Split<ParameterFraction> split :
          List.of(reduction.reduced(t), reduction.byParts(t))) {
        Rational step = at(split.certificate(), 13).subtract(at(split.certificate(), 12));
        assertThat(step.add(at(split.rest(), 12))).isEqualTo(at(t, 12));
      }
    }
  }

  @Test
  void aDifferenceHasNoRest() {
    for (int i = 0; i < 30; i++) {
      HarmonicReduction<ParameterFraction> reduction = reduction();
      HarmonicTerm<ParameterFraction> t = reduction.difference(term(reduction));
      assertThat(reduction.reduced(t).rest().isZero()).isTrue();
    }
  }

  @Test
  void aNewHarmonicNumberComesInOnlyWhenItIsNeeded() {
    HarmonicReduction<ParameterFraction> reduction =
        new HarmonicReduction<>(K, List.of(increment(1)), List.of());
    assertThat(reduction.lowered(reduction.term(ONE, Monomial.of(0))).rest().isZero()).isTrue();
    assertThat(reduction.tower().added()).isEmpty();

    HarmonicTerm<ParameterFraction> quotient =
        reduction.term(ONE.scale(increment(1)), Monomial.of(0));
    assertThat(reduction.reduced(quotient).rest().isZero()).isFalse();
    assertThat(reduction.lowered(quotient).rest().isZero()).isTrue();
    assertThat(reduction.tower().added()).extracting(Tower.Added::order).containsExactly(2);
  }

  @Test
  void harmonicNumbersWhoseIncrementsShareAnOrbitAreDependent() {
    List<ParameterFraction> shifted = List.of(increment(1), FIELD.inverse(linear(1, 0, 5)));
    assertThat(new HarmonicReduction<>(K, shifted, List.of()).tower().isIndependent()).isFalse();
    assertThat(reduction().tower().isIndependent()).isTrue();
  }
}
