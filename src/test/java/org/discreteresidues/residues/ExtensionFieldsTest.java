package org.discreteresidues.residues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.control.DeclinedException;
import org.junit.jupiter.api.Test;

/** Two extensions have elements of one Java type, and must not be taken for each other. */
class ExtensionFieldsTest {
  private static final Field<Rational> Q = Fields.rationals();
  private static final Fields.Generated<Polynomial<Rational>> TWO = squareRootOf(2);
  private static final Fields.Generated<Polynomial<Rational>> THREE = squareRootOf(3);

  private static Fields.Generated<Polynomial<Rational>> squareRootOf(int n) {
    return Fields.extension(Q.polynomial(-n, 0, 1));
  }

  private static <K> K root(Fields.Generated<K> k) {
    return k.generators().get(0);
  }

  /** 1/(x − θ). */
  private static <K> RationalFunction<K> pole(Fields.Generated<K> k) {
    return RationalFunction.of(k.field().polynomial(1), k.field().linear(root(k)));
  }

  @Test
  void everyWayOfMixingIsDeclined() {
    Field<Polynomial<Rational>> field = TWO.field();
    Residues<Polynomial<Rational>> residues = Residues.over(field);
    RationalFunction<Polynomial<Rational>> overX =
        RationalFunction.of(THREE.field().constant(root(THREE)), THREE.field().polynomial(0, 1));
    List<Runnable> mixtures =
        List.of(
            () -> pole(TWO).subtract(pole(THREE)),
            () -> pole(TWO).divide(pole(THREE)),
            () -> field.subtract(root(TWO), root(THREE)),
            () -> field.linear(root(THREE)),
            () -> field.constant(root(THREE)),
            () -> field.linear(root(TWO)).translate(root(THREE)),
            () -> field.linear(root(TWO)).gcd(THREE.field().linear(root(THREE))),
            () -> FractionSum.sum(field, List.of(pole(TWO), pole(THREE).negate())),
            () ->
                Factored.of(pole(TWO).denominator())
                    .multiply(Factored.of(pole(THREE).denominator())),
            () -> residues.isSummable(pole(THREE)),
            () -> residues.isSummable(overX),
            () -> residues.discreteResidues(overX),
            () -> residues.summabilitySpace(List.of(pole(TWO), pole(THREE))),
            () -> Residues.asPrinted(field).summabilitySpace(List.of(pole(TWO), pole(THREE))));
    assertThat(mixtures)
        .allSatisfy(
            mixture ->
                assertThatThrownBy(mixture::run, "mixture %d", mixtures.indexOf(mixture))
                    .isInstanceOf(DeclinedException.class)
                    .hasMessageContainingAll("x^2 - 2", "x^2 - 3"));
  }

  @Test
  void oneFieldBuiltTwiceIsOneField() {
    RationalFunction<Polynomial<Rational>> moved =
        pole(squareRootOf(2)).translate(TWO.field().one());
    assertThat(Residues.over(TWO.field()).isSummable(pole(TWO).subtract(moved))).isTrue();
  }

  @Test
  void anElementIsStillAPolynomialInTheGenerator() {
    assertThat(Q.polynomial(0, 1)).isEqualTo(root(TWO)).hasSameHashCodeAs(root(TWO));
    assertThat(root(TWO)).isEqualTo(Q.polynomial(0, 1));
    assertThat(TWO.field().multiply(Q.polynomial(1).add(root(TWO)), Q.polynomial(-1, 1)))
        .isEqualTo(TWO.field().one());
  }

  @Test
  void theGeneratorHasANameOfItsOwn() {
    Field<Polynomial<Rational>> field = TWO.field();
    assertThat(root(TWO)).hasToString("theta");
    assertThat(field.linear(root(TWO))).hasToString("x - theta");
    assertThat(field.linear(root(TWO)).pow(2).add(field.constant(root(TWO))))
        .hasToString("x^2 - 2*theta*x + (theta + 2)");
  }
}
