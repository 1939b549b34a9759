package org.discreteresidues.hypergeometric.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discreteresidues.testing.Terms.FIELD;
import static org.discreteresidues.testing.Terms.K;
import static org.discreteresidues.testing.Terms.ONE;
import static org.discreteresidues.testing.Terms.call;
import static org.discreteresidues.testing.Terms.linear;
import static org.discreteresidues.testing.Terms.valueAt;

import java.util.List;
import java.util.Random;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Similarity;
import org.junit.jupiter.api.Test;

/** The reduction, checked at integers where the terms are plain numbers. */
class ReducerTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  private HyperTerm<ParameterFraction> term() {
    HyperTerm<ParameterFraction> term =
        ONE.timesPower(FIELD.of(random.nextBoolean() ? 1 : -2), K.element());
    for (int i = 0; i < 3; i++) {
      ParameterFraction argument = linear(1 + random.nextInt(2), 0, random.nextInt(5));
      term = term.times(call(Factor.Kind.FACTORIAL, argument).pow(random.nextBoolean() ? 1 : -1));
      term =
          term.scale(
              FIELD.pow(
                  linear(1 + random.nextInt(2), 0, random.nextInt(13) - 6), random.nextInt(5) - 2));
    }
    return term;
  }

  @Test
  void aTermIsADifferencePlusItsRemainder() {
    for (int i = 0; i < 60; i++) {
      HyperTerm<ParameterFraction> t = term();
      TermReduction<ParameterFraction> reduction = new TermReduction<>(t, K, true);
      Reducer.Reduced<ParameterFraction> reduced = reduction.reduce(t.coefficient());
      HyperTerm<ParameterFraction> g = reduction.certificate(reduced);
      assertThat(valueAt(List.of(t, g, reduction.remainder(reduced).negate()), K, 20))
          .isEqualTo(valueAt(List.of(g), K, 21));
    }
  }

  @Test
  void aDifferenceHasNoRemainderAndIsNotRefuted() {
    for (int i = 0; i < 60; i++) {
      HyperTerm<ParameterFraction> g = term();
      List<HyperTerm<ParameterFraction>> ends =
          List.of(g.negate(), g.substitute(K, linear(1, 0, 1 + random.nextInt(4))));
      for (HyperTerm<ParameterFraction> t : Similarity.collected(ends, K)) {
        assertThat(new TermReduction<>(t, K, false).reduce(t.coefficient()).remainder().isZero())
            .isTrue();
        assertThat(FarPoles.refute(t, K)).isFalse();
      }
    }
  }
}
