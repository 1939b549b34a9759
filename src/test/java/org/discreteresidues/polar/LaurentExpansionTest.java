package org.discreteresidues.polar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each expansion by name, whatever the degrees would choose. */
class LaurentExpansionTest {
  @ParameterizedTest
  @MethodSource("org.discreteresidues.testing.Sample#all")
  <K> void theSeriesAndTheDivisionGivePartsThatAddUpToTheFraction(Sample<K> sample) {
    CanonicalField<K> field = CanonicalField.of(sample.field());
    Polynomial<K> top = sample.polynomial(new Random(1), 3);
    List<Power<K>> below =
        List.of(
            new Power<>(field.polynomial(2, 1), 3),
            new Power<>(field.polynomial(1, 1, 0, 0, 1), 2));
    LaurentExpansion<K> expansion =
        new LaurentExpansion<>(field, List.of(new Power<>(top, 1)), below);
    RationalFunction<K> sum = RationalFunction.zero(field);
    for (int i = 0; i < below.size(); i++) {
      PolarPart<K> part = expansion.byDivision(i);
      assertThat(expansion.bySeries(i)).isEqualTo(part);
      sum = sum.add(part.fraction().together());
    }
    assertThat(expansion.atPoint(0)).isEqualTo(expansion.byDivision(0));
    assertThat(expansion.at(List.of(0, 1)))
        .containsExactly(expansion.byDivision(0), expansion.byDivision(1));
    Polynomial<K> bottom =
        Polynomial.product(field, below.stream().map(p -> p.base().pow(p.exponent())).toList());
    assertThat(sum).isEqualTo(RationalFunction.of(top, bottom));
  }
}
