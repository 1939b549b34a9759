package org.discreteresidues.hypergeometric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discreteresidues.testing.Terms.FIELD;
import static org.discreteresidues.testing.Terms.K;
import static org.discreteresidues.testing.Terms.N;
import static org.discreteresidues.testing.Terms.call;
import static org.discreteresidues.testing.Terms.linear;
import static org.discreteresidues.testing.Terms.valueAt;

import java.util.List;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.testing.Terms;
import org.junit.jupiter.api.Test;

/** Values at integers, against the products that define them. */
class PolesTest {
  /** The falling product over m!, with the symmetry that Symja keeps at negative integers. */
  private static Rational binomial(int n, int k) {
    int m = k <= n && n < 0 ? n - k : k;
    Rational value = Rational.of(m < 0 ? 0 : 1);
    for (int j = 0; j < m; j++) {
      value = value.multiply(Rational.of((long) n - j, j + 1L));
    }
    return value;
  }

  @Test
  void binomialsHaveTheirValuesInEveryQuadrant() {
    HyperTerm<ParameterFraction> term = call(Factor.Kind.BINOMIAL, N.element(), K.element());
    for (int n = -6; n <= 6; n++) {
      for (int k = -8; k <= 8; k++) {
        assertThat(valueAt(List.of(term.substitute(N, FIELD.of(n))), K, k))
            .as("%d, %d", n, k)
            .isEqualTo(binomial(n, k));
      }
    }
  }

  @Test
  void aPoleBesideAZeroHasNoValueButALimit() {
    HyperTerm<ParameterFraction> quotient =
        call(Factor.Kind.GAMMA, linear(2, 0, 0))
            .times(call(Factor.Kind.GAMMA, K.element()).pow(-1));
    assertThat(Poles.valueAt(quotient, K, -1)).isEmpty();
    // Γ(−2 + 2ε)/Γ(−1 + ε) is (1/(4ε))/(−1/ε).
    assertThat(Terms.number(Poles.limitAt(quotient, K, -1))).isEqualTo(Rational.of(-1, 4));
  }

  @Test
  void similarTermsAreCollectedWhateverTheirSpelling() {
    HyperTerm<ParameterFraction> central = call(Factor.Kind.BINOMIAL, linear(2, 0, 0), K.element());
    HyperTerm<ParameterFraction> rising =
        call(Factor.Kind.POCHHAMMER, FIELD.of(Rational.of(1, 2)), K.element())
            .times(call(Factor.Kind.FACTORIAL, K.element()).pow(-1));
    assertThat(
            Similarity.collected(
                List.of(central, rising.timesPower(FIELD.of(4), K.element()).negate()), K))
        .isEmpty();
    assertThat(Similarity.collected(List.of(central, rising), K)).hasSize(2);
  }
}
