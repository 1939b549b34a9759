package org.discreteresidues.residues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.polar.PolarExpansion;
import org.junit.jupiter.api.Test;

/** Answers past the limit on size are declined early, and small ones to like questions are not. */
class SizeForecastTest {
  private static final RationalField Q = RationalField.Q;

  private static Polynomial<Rational> monic(Random random, int degree) {
    return Q.polynomial(random.longs(degree, -99, 100).toArray())
        .add(Q.polynomial(0, 1).pow(degree));
  }

  private static void forecast(RationalExpression<Rational> f, long limit) {
    Limits.DEFAULT
        .with(Limits.Measure.ANSWER_BITS, limit)
        .apply(
            () -> {
              SizeForecast.check(PolarExpansion.of(List.of(f), Shift.unit(Q)));
              return f;
            });
  }

  @Test
  void aSampleOfOrbitsDeclinesOnlyWhatIsPastTheLimit() {
    Random random = new Random(1);
    List<Factored<Rational>> factors =
        Stream.generate(() -> Factored.of(monic(random, 2))).limit(70).toList();
    Factored<Rational> g = Factored.product(Q, factors).pow(-1);
    long size = Residues.over(Q).discreteResidues(g).get(0).values().size();
    forecast(g, size);
    assertThatThrownBy(() -> forecast(g, size / 8)).isInstanceOf(DeclinedException.class);
    FractionSum<Rational> moved = FractionSum.of(g.map(p -> p.translate(Rational.ONE)));
    forecast(FractionSum.sum(Q, List.of(g, moved.scale(Rational.of(-1)))), size / 8);
  }

  @Test
  void aDenseOrbitIsDeclinedFromItsResultantUnlessItTelescopes() {
    Random random = new Random(2);
    Polynomial<Rational> b = monic(random, 700);
    Polynomial<Rational> next = b.translate(Rational.of(5));
    Polynomial<Rational> both = b.multiply(next);
    assertThatThrownBy(
            () -> Residues.over(Q).discreteResidues(RationalFunction.of(monic(random, 1399), both)))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("answer size");
    assertThat(Residues.over(Q).discreteResidues(RationalFunction.of(next.subtract(b), both)))
        .containsExactly(new ResiduePair<>(Q.polynomial(1), Q.polynomial()));
  }
}
