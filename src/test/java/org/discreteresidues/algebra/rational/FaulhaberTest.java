package org.discreteresidues.algebra.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of polynomials, by the equation that defines them. */
class FaulhaberTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 9, 40, 405})
  void theDifferenceIsThePolynomial(int degree) {
    List<Rational> coefficients = new ArrayList<>();
    for (int i = 0; i < degree; i++) {
      coefficients.add(Rational.of(random.nextInt(7) - 3L, 1L + random.nextInt(4)));
    }
    coefficients.add(Rational.of(5, 3));
    Polynomial<Rational> p = RationalField.Q.polynomial(coefficients);
    assertThat(Faulhaber.overOneDenominator(p)).isEqualTo(Faulhaber.inFractions(p));
    Polynomial<Rational> g = Faulhaber.antidifference(p);
    assertThat(g.translate(Rational.ONE).subtract(g)).isEqualTo(p);
    assertThat(g.coefficient(0)).isEqualTo(Rational.ZERO);
  }
}
