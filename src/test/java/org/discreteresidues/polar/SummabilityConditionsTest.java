package org.discreteresidues.polar;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of the conditions by name, whatever the degrees would choose. */
class SummabilityConditionsTest {
  @ParameterizedTest
  @MethodSource("org.discreteresidues.testing.Sample#all")
  <K> void bothFormsFindAPlantedRelationAndNoOther(Sample<K> sample) {
    CanonicalField<K> field = CanonicalField.of(sample.field());
    Random random = new Random(3);
    for (Shift<K> shift : List.of(Shift.unit(field), Shift.dilation(field, field.of(3)))) {
      RationalFunction<K> f =
          RationalFunction.of(sample.polynomial(random, 2), field.polynomial(3, 1, 0, 0, 1).pow(2));
      RationalFunction<K> g =
          RationalFunction.of(sample.polynomial(random, 1), field.polynomial(3, 1, 0, 0, 1));
      RationalFunction<K> planted =
          shift
              .apply(f, BigInteger.ONE)
              .scale(field.of(2))
              .subtract(shift.apply(g, BigInteger.TWO));
      PolarExpansion<K> expansion = PolarExpansion.of(List.of(planted, f, g), shift);
      List<Integer> all = IntStream.range(0, expansion.orbits().bases().size()).boxed().toList();
      List<List<K>> relation = List.of(List.of(field.one(), field.of(-2), field.one()));

      assertThat(kernel(field, SummabilityConditions.byFractions(expansion, all)))
          .isEqualTo(relation);
      assertThat(kernel(field, SummabilityConditions.byResidues(expansion, all)))
          .isEqualTo(relation);
    }
  }

  private static <K> List<List<K>> kernel(
      CanonicalField<K> field, List<List<Polynomial<K>>> conditions) {
    List<List<K>> rows = new ArrayList<>();
    for (List<Polynomial<K>> condition : conditions) {
      IntStream.range(0, 8)
          .forEach(j -> rows.add(condition.stream().map(p -> p.coefficient(j)).toList()));
    }
    return field.kernel(rows, 3);
  }
}
