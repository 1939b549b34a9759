package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.rational.RationalRelations;

/** Multiplicative relations among nonzero rational functions of the parameters. */
final class ParameterRelations {
  private ParameterRelations() {}

  /** A fraction up to a rational factor. */
  private record Primitive(Multivariate above, Multivariate below) {}

  /** A product that is constant equals the product of the leading coefficients. */
  static List<List<BigInteger>> of(List<ParameterFraction> fractions) {
    List<Rational> leading = new ArrayList<>();
    List<Primitive> primitives = new ArrayList<>();
    for (ParameterFraction f : fractions) {
      Multivariate denominator = f.denominator();
      leading.add(Rational.of(f.numerator().leading(), denominator.leading()));
      primitives.add(new Primitive(f.numerator().primitivePart(), denominator.primitivePart()));
    }
    CoprimeBasis<Multivariate> basis =
        new CoprimeBasis<>(
            primitives.stream().flatMap(f -> Stream.of(f.above, f.below)).toList(),
            Multivariate::gcd,
            Multivariate::divideExactly,
            Multivariate::isOne);
    List<List<Rational>> exponents = new ArrayList<>();
    for (Multivariate b : basis.elements()) {
      exponents.add(
          primitives.stream()
              .map(f -> Rational.of(basis.exponentInQuotient(f.above, f.below, b)))
              .toList());
    }
    return RationalRelations.of(leading, exponents);
  }
}
