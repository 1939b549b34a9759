package org.discreteresidues.residues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of the interpolant by name, whatever the sizes would choose. */
class ResidueInterpolationTest {
  @ParameterizedTest
  @MethodSource("org.discreteresidues.testing.Sample#all")
  <K> void theDeferredFormIsTheExpandedOneAndTakesThePlantedValues(Sample<K> sample) {
    Random random = new Random(1);
    CanonicalField<K> field = CanonicalField.of(sample.field());
    List<K> poles = Stream.generate(() -> sample.element(random)).distinct().limit(3).toList();
    List<K> residues = Stream.generate(() -> sample.nonzero(random)).limit(3).toList();
    List<List<PolarPart<K>>> blocks =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    List.of(
                        new PolarPart<>(
                            field.linear(poles.get(i)), List.of(field.constant(residues.get(i))))))
            .toList();
    List<SharedFractions<K>> weights = ResidueInterpolation.weights(field, blocks);
    SharedResidues<K> expanded = ResidueInterpolation.expanded(field, weights, 1);
    assertThat(poles.stream().map(expanded.values().get(0)::evaluate).toList()).isEqualTo(residues);
    assertThat(ResidueInterpolation.deferred(field, weights, 1)).isEqualTo(expanded);
  }
}
