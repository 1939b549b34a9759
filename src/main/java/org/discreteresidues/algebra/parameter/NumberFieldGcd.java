package org.discreteresidues.algebra.parameter;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Detached;

/**
 * The gcd over ℚ(θ)(a, b, …), as one in ℚ(θ)[a, b, …, x]. Euclid's algorithm swells hopelessly
 * there.
 */
final class NumberFieldGcd {
  private final int variables;
  private final AlgebraicNumberField<
          UnivariatePolynomial<cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger>>>
      numbers;

  /** For polynomials in this many variables, x included. */
  NumberFieldGcd(int variables, Polynomial<Rational> minimal) {
    this.variables = variables;
    UnivariatePolynomial<cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger>> foreign =
        UnivariatePolynomial.zero(Rings.Q);
    for (int i = 0; i <= minimal.degree(); i++) {
      Rational c = minimal.coefficient(i);
      foreign.set(
          i, Rings.Q.mk(RingsBridge.foreign(c.numerator()), RingsBridge.foreign(c.denominator())));
    }
    numbers = new AlgebraicNumberField<>(foreign);
  }

  /** The gcd up to a constant. Entry i of each list is the coefficient of θ^i. */
  List<Multivariate> of(List<Multivariate> a, List<Multivariate> b) {
    // In a number field even short polynomials can take long.
    var gcd = Detached.run(() -> MultivariateGCD.PolynomialGCD(join(a), join(b)));
    BigInteger common = BigInteger.ONE;
    for (var term : gcd) {
      for (var c : term.coefficient) {
        common = Integers.lcm(common, RingsBridge.integer(c.denominator()));
      }
    }
    List<Multivariate> coordinates = new ArrayList<>();
    for (int i = 0; i < numbers.degree(); i++) {
      List<Multivariate.Term> terms = new ArrayList<>();
      for (var term : gcd) {
        var c = term.coefficient.get(i);
        terms.add(
            new Multivariate.Term(
                RingsBridge.integer(c.numerator())
                    .multiply(common.divide(RingsBridge.integer(c.denominator()))),
                Arrays.stream(term.exponents).boxed().toList()));
      }
      coordinates.add(Multivariate.of(variables, terms));
    }
    return coordinates;
  }

  private MultivariatePolynomial<
          UnivariatePolynomial<cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger>>>
      join(List<Multivariate> coordinates) {
    var sum = MultivariatePolynomial.zero(variables, numbers, RingsBridge.ORDER);
    for (int i = 0; i < coordinates.size(); i++) {
      for (Multivariate.Term term : coordinates.get(i).terms()) {
        var coefficient =
            UnivariatePolynomial.zero(Rings.Q)
                .set(i, Rings.Q.mkNumerator(RingsBridge.foreign(term.coefficient())));
        sum.add(new Monomial<>(term.exponents().stream().mapToInt(e -> e).toArray(), coefficient));
      }
    }
    return sum;
  }
}
