package org.discreteresidues.recurrence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discreteresidues.testing.Terms.FIELD;
import static org.discreteresidues.testing.Terms.N;
import static org.discreteresidues.testing.Terms.ONE;
import static org.discreteresidues.testing.Terms.linear;
import static org.discreteresidues.testing.Terms.valueAt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.testing.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solutions, against the values that the recurrence gives step by step. */
class SolverTest {
  private static final int LAST = 14;

  /** Each coefficient is b·n + c, given as "b c". The right side is a multiple of 1/(n + 1). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-4 -2, 1 2           | 0 | 1 | Catalan's numbers",
        "0 -1, 0 -1, 0 1      | 0 | 1 | Fibonacci's",
        "-1 -1, 0 0, 1 2      | 0 | 2 | a sequence in steps of 2",
        "0 -1, 0 1            | 1 | 1 | the harmonic numbers",
        "1 1, -2 -3, 1 2      | 0 | 1 | the same, of the second order",
        "-1 -1, -1 -1, 0 1    | 0 | 1 | the derangements and the factorials"
      })
  void aSolutionHasTheSequencesValues(String operator, int right, int period, String name) {
    List<ParameterFraction> coefficients =
        Stream.of(operator.split(", ", -1))
            .map(c -> c.split(" ", -1))
            .map(c -> linear(0, Long.parseLong(c[0]), Long.parseLong(c[1])))
            .toList();
    List<HyperTerm<ParameterFraction>> f =
        right == 0 ? List.of() : List.of(ONE.with(FIELD.inverse(linear(0, 1, 1))));
    List<Rational> values = unrolled(coefficients, f);
    List<Solution<ParameterFraction>> solutions =
        Solver.solve(
                Recurrence.of(N, coefficients, List.of(f), 0),
                n -> List.of(ONE.with(FIELD.of(values.get((int) n)))))
            .orElseThrow();
    assertThat(solutions).as(name).hasSize(period);
    for (int n = 6; n <= LAST; n++) {
      assertThat(value(solutions.get(n % period), n / period))
          .as("%s at %d", name, n)
          .isEqualTo(values.get(n));
    }
  }

  @Test
  void franelsRecurrenceHasNoSolution() {
    List<ParameterFraction> coefficients =
        Stream.of(
                FIELD.polynomial(-8, -16, -8),
                FIELD.polynomial(-16, -21, -7),
                FIELD.polynomial(4, 4, 1))
            .map(p -> p.evaluate(N.element()))
            .toList();
    List<Rational> values = unrolled(coefficients, List.of());
    assertThat(
            Solver.solve(
                Recurrence.of(N, coefficients, List.of(List.of()), 0),
                n -> List.of(ONE.with(FIELD.of(values.get((int) n))))))
        .isEmpty();
  }

  /** From the initial values 1, 2, … */
  private static List<Rational> unrolled(
      List<ParameterFraction> coefficients, List<HyperTerm<ParameterFraction>> f) {
    int order = coefficients.size() - 1;
    List<Rational> values =
        new ArrayList<>(IntStream.rangeClosed(1, order).mapToObj(Rational::of).toList());
    for (int n = 0; n <= LAST; n++) {
      Rational rest = valueAt(f, N, n);
      for (int i = 0; i < order; i++) {
        rest =
            rest.subtract(
                valueAt(List.of(ONE.with(coefficients.get(i))), N, n).multiply(values.get(n + i)));
      }
      values.add(rest.divide(valueAt(List.of(ONE.with(coefficients.get(order))), N, n)));
    }
    return values;
  }

  private static Rational value(Solution<ParameterFraction> solution, long n) {
    Rational value = valueAt(solution.terms(), N, n);
    for (Conjugates<ParameterFraction> family : solution.conjugates()) {
      value = value.add(Terms.number(family.valueAt(N, n).orElseThrow()));
    }
    for (Solution.PartialSum<ParameterFraction> sum : solution.sums()) {
      for (long j = sum.start(); j < n; j++) {
        value =
            value.add(
                valueAt(List.of(sum.factor()), N, n)
                    .multiply(valueAt(List.of(sum.summand()), N, j)));
      }
    }
    return value;
  }
}
