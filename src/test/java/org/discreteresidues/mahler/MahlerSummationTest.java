package org.discreteresidues.mahler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts against Padé's test, and the residues against their definition. */
class MahlerSummationTest {
  private static final RationalField Q = RationalField.Q;

  /** Cyclotomic polynomials, and members of the trees of 2, of 3 and of the golden ratio. */
  private static final List<Polynomial<Rational>> POLES =
      List.of(
          Q.polynomial(-1, 1),
          Q.polynomial(1, 1),
          Q.polynomial(1, 0, 1),
          Q.polynomial(1, 1, 1),
          Q.polynomial(1, -1, 1),
          Q.polynomial(1, 1, 1, 1, 1),
          Q.polynomial(-2, 1),
          Q.polynomial(2, 1),
          Q.polynomial(-4, 1),
          Q.polynomial(-8, 1),
          Q.polynomial(-2, 0, 1),
          Q.polynomial(-3, 1),
          Q.polynomial(-1, -1, 1),
          Q.polynomial(1, -3, 1));

  private static RationalFunction<Rational> randomFraction(Random random) {
    Polynomial<Rational> below = POLES.get(random.nextInt(POLES.size())).pow(1 + random.nextInt(2));
    return RationalFunction.of(Sample.rationals().polynomial(random, below.degree() - 1), below);
  }

  /** By composition, not by the shift under test. */
  private static <K> RationalFunction<K> difference(RationalFunction<K> g, int p) {
    return RationalFunction.of(composed(g.numerator(), p), composed(g.denominator(), p))
        .subtract(g);
  }

  private static <K> Polynomial<K> composed(Polynomial<K> a, int p) {
    Polynomial<K> power = a.field().polynomial(0, 1).pow(p);
    Polynomial<K> value = a.field().polynomial();
    for (int i = a.degree(); i >= 0; i--) {
      value = value.multiply(power).add(a.field().constant(a.coefficient(i)));
    }
    return value;
  }

  /**
   * For a proper f that is finite at 0. A solution has a denominator of degree m/(p − 1) at most,
   * so it is the Padé approximant of −Σ f(x^(p^n)), and one substitution decides.
   */
  private static boolean byPade(RationalFunction<Rational> f, int p) {
    int d = f.denominator().degree() / (p - 1);
    Polynomial<Rational> x = Q.polynomial(0, 1);
    Polynomial<Rational> precision = x.pow(2 * d + 1);
    Polynomial<Rational> term =
        f.numerator()
            .divideModulo(f.denominator(), precision)
            .subtract(Q.constant(f.evaluate(Rational.ZERO)));
    Polynomial<Rational> series = Q.polynomial();
    for (; !term.isZero(); term = composed(term, p).remainder(precision)) {
      series = series.subtract(term);
    }
    List<List<Rational>> rows = new ArrayList<>();
    for (int n = d + 1; n <= 2 * d; n++) {
      List<Rational> row = new ArrayList<>();
      for (int j = 0; j <= d; j++) {
        row.add(series.coefficient(n - j));
      }
      rows.add(row);
    }
    Polynomial<Rational> below = Q.polynomial(Q.kernel(rows, d + 1).get(0));
    Polynomial<Rational> above = series.multiply(below).remainder(x.pow(d + 1));
    return difference(RationalFunction.of(above, below), p).equals(f);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void bothVerdictsAgreeWithPade(int p) {
    Random random = new Random(p);
    MahlerShift<Rational> shift = new MahlerShift<>(Q, p);
    MahlerSummation<Rational> summation = new MahlerSummation<>(shift);
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < Sample.rationals().trials(); trial++) {
      RationalFunction<Rational> f =
          difference(randomFraction(random).add(randomFraction(random)), p);
      if (trial % 2 == 1) {
        f = f.add(randomFraction(random));
      }
      boolean summable = byPade(f, p);
      seen.add(summable);
      assertThat(summation.certificate(f).isPresent()).as("%s", f).isEqualTo(summable);

      List<MahlerReduction<Rational>> trees = summation.treeByTree(f, f);
      assertThat(trees.stream().allMatch(tree -> tree.remainder().isZero()))
          .as("%s", f)
          .isEqualTo(summable);
      MahlerReduction<Rational> whole = trees.stream().reduce(MahlerReduction::add).orElseThrow();
      assertThat(difference(whole.g(), p).add(whole.remainder())).isEqualTo(f);
    }
    assertThat(seen).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @MethodSource("org.discreteresidues.testing.Sample#all")
  <K> void aPlantedPoleMovesDownToTheDeepest(Sample<K> sample) {
    CanonicalField<K> field = CanonicalField.of(sample.field());
    MahlerSummation<K> summation = new MahlerSummation<>(new MahlerShift<>(field, 2));
    K a = sample.generators().stream().reduce(field.of(3), field::add);
    Polynomial<K> one = field.polynomial(1);
    RationalFunction<K> top = RationalFunction.of(one, field.linear(field.multiply(a, a)));
    RationalFunction<K> deep = RationalFunction.of(one, field.linear(a));
    RationalFunction<K> movedTop = difference(top, 2).add(top);

    assertThat(summation.reduce(top.add(deep)))
        .isEqualTo(new MahlerReduction<>(top.negate(), movedTop.add(deep)));
    assertThat(summation.space(List.of(top, deep, movedTop)))
        .containsExactly(List.of(field.one(), field.zero(), field.of(-1)));
  }

  /** 2 and −2 have one square, so neither has to move; 3 is in another tree. */
  @Test
  void polesOfOneLevelStay() {
    RationalFunction<Rational> f =
        RationalFunction.of(Q.polynomial(1), Q.polynomial(-4, 0, 1).multiply(Q.polynomial(-3, 1)));
    assertThat(new MahlerSummation<>(new MahlerShift<>(Q, 2)).reduce(f).remainder()).isEqualTo(f);
  }

  /** The poles 5 and 5 + q·q′ have the same fingerprints at the primes that are tried first. */
  @Test
  void aFalseMeetingIsNoticed() {
    PrimeField q = PrimeField.first().next();
    Map<Polynomial<Rational>, Integer> poles =
        Map.of(Q.polynomial(-5, 1), 1, Q.polynomial(-5 - q.prime() * q.next().prime(), 1), 1);
    assertThat(Forest.of(poles, new MahlerShift<>(Q, 2))).hasSize(2);
  }
}
