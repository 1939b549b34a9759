package org.discreteresidues.algebra.syzygy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relations are planted, so they are known. */
class PolynomialRelationTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  private Polynomial<Rational> polynomial(int degree) {
    List<Rational> coefficients = new ArrayList<>();
    for (int i = 0; i < degree; i++) {
      coefficients.add(Rational.of(random.nextLong(), 1 + random.nextInt(5)));
    }
    coefficients.add(Rational.ONE);
    return RationalField.Q.polynomial(coefficients);
  }

  private List<Polynomial<Rational>> polynomials(int count, int degree) {
    return Stream.generate(() -> polynomial(degree))
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 12", "5, 30"})
  void aPlantedRelationIsFound(int count, int degree) {
    List<Polynomial<Rational>> relation = polynomials(count + 1, degree);
    List<List<Polynomial<Rational>>> vectors = new ArrayList<>();
    List<Polynomial<Rational>> last =
        new ArrayList<>(Collections.nCopies(count + 1, RationalField.Q.polynomial()));
    for (int i = 0; i < count; i++) {
      vectors.add(polynomials(count + 1, 3));
      for (int j = 0; j <= count; j++) {
        last.set(j, last.get(j).subtract(relation.get(i).multiply(vectors.get(i).get(j))));
      }
    }
    vectors.add(last);
    List<Polynomial<Rational>> denominators = polynomials(count, 0);
    denominators.add(relation.get(count));
    assertThat(PolynomialRelation.of(vectors, denominators)).contains(relation);
  }

  @Test
  void independentVectorsHaveNone() {
    List<List<Polynomial<Rational>>> vectors =
        List.of(polynomials(3, 2), polynomials(3, 2), polynomials(3, 2));
    assertThat(PolynomialRelation.of(vectors, polynomials(3, 1))).isEmpty();
  }
}
