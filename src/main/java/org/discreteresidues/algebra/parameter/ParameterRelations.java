package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.rational.RationalRelations;

/** Multiplicative relations among nonzero rational functions of the parameters. */
final class ParameterRelations {
  private ParameterRelations() {}

  /** A product that is constant equals the product of the leading coefficients. */
  static List<List<BigInteger>> of(List<ParameterFraction> fractions) {
    CoprimeBasis<Multivariate> basis =
        new CoprimeBasis<>(
            fractions.stream()
                .flatMap(
                    f -> Stream.of(f.numerator().primitivePart(), f.denominator().primitivePart()))
                .toList(),
            Multivariate::gcd,
            Multivariate::divideExactly,
            Multivariate::isOne);
    return RationalRelations.of(
        fractions.stream()
            .map(f -> Rational.of(f.numerator().leading(), f.denominator().leading()))
            .toList(),
        basis.elements().stream()
            .map(
                b ->
                    fractions.stream()
                        .map(
                            f ->
                                Rational.of(
                                    basis.exponentInQuotient(
                                        f.numerator().primitivePart(),
                                        f.denominator().primitivePart(),
                                        b)))
                        .toList())
            .toList());
  }
}
