package org.discreteresidues.telescoping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discreteresidues.testing.Terms.FIELD;
import static org.discreteresidues.testing.Terms.K;
import static org.discreteresidues.testing.Terms.N;
import static org.discreteresidues.testing.Terms.call;
import static org.discreteresidues.testing.Terms.linear;
import static org.discreteresidues.testing.Terms.valueAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.recurrence.Recurrence;
import org.discreteresidues.recurrence.Values;
import org.junit.jupiter.api.Test;

/** Recurrences of random sums, whose ranges cross the poles of their Gamma functions. */
class SumRecurrenceTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private DefiniteSum<ParameterFraction> sum() {
    ParameterFraction top = linear(between(-1, 1), between(-1, 2), between(-2, 2));
    ParameterFraction bottom = linear(between(1, 2), between(-1, 0), between(-1, 1));
    HyperTerm<ParameterFraction> term =
        call(Factor.Kind.BINOMIAL, top, bottom)
            .timesPower(FIELD.of(random.nextBoolean() ? -1 : 2), K.element())
            .scale(linear(between(0, 1), 0, 3));
    Affine lower = new Affine(Rational.of(between(-1, 0)), Rational.of(between(-2, 1)));
    Affine upper =
        new Affine(Rational.of(between(1, 3), between(1, 2)), Rational.of(between(0, 2)));
    return new DefiniteSum<>(List.of(term), K, lower, upper, N, 0);
  }

  @Test
  void aRecurrenceHoldsFromItsOnsetOn() {
    for (int trial = 0; trial < 40; trial++) {
      DefiniteSum<ParameterFraction> sum = sum();
      Recurrence<ParameterFraction> recurrence =
          ((SumRecurrence.Outcome.Found<ParameterFraction>)
                  SumRecurrence.of(sum, Telescoper.MAX_ORDER))
              .recurrence();
      Values<ParameterFraction> y = sum.values();
      for (long n = recurrence.onset(); n < recurrence.onset() + 4; n++) {
        List<HyperTerm<ParameterFraction>> left = new ArrayList<>();
        for (int i = 0; i <= recurrence.order(); i++) {
          ParameterFraction coefficient = recurrence.coefficients().get(i);
          y.at(n + i).forEach(value -> left.add(value.scale(coefficient)));
        }
        List<HyperTerm<ParameterFraction>> right =
            recurrence.rightSides().get((int) (n % recurrence.period()));
        assertThat(valueAt(left, N, n)).as("%s at %d", sum, n).isEqualTo(valueAt(right, N, n));
      }
    }
  }
}
