package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.modular.Digits;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;

/** The gcd in ℚ[x] from its images modulo primes, proved by dividing. */
final class ModularGcd {
  private ModularGcd() {}

  /** The primitive gcd of nonconstant polynomials. */
  static IntegerPolynomial of(IntegerPolynomial a, IntegerPolynomial b) {
    Digits first = new Digits(a);
    Digits second = new Digits(b);
    Function<PrimeField, Optional<ModularPolynomial>> image =
        field -> {
          ModularPolynomial u = first.modulo(field);
          ModularPolynomial v = second.modulo(field);
          return u.degree() == a.degree() && v.degree() == b.degree()
              ? Optional.of(u.gcd(v))
              : Optional.empty();
        };
    // An image is never of lower degree than the gcd. So 1 is final, as is a proved common factor.
    int degree = image.apply(PrimeField.first()).map(ModularPolynomial::degree).orElse(-1);
    if (degree == 0) {
      return IntegerPolynomial.ONE;
    }
    if (degree == Math.min(a.degree(), b.degree())) {
      IntegerPolynomial smaller = (a.degree() == degree ? a : b).primitivePart();
      if (divides(smaller, a.degree() == degree ? b : a)) {
        return smaller;
      }
    }
    BigInteger leading = Integers.gcd(a.leading(), b.leading());
    return Multimodular.solve(
        field ->
            image
                .apply(field)
                .map(g -> new Multimodular.Image(g, List.of(-g.degree()), field.reduce(leading))),
        candidate ->
            Optional.of(IntegerPolynomial.of(candidate.numerators()).primitivePart())
                .filter(g -> divides(g, a) && divides(g, b)));
  }

  private static boolean divides(IntegerPolynomial primitive, IntegerPolynomial multiple) {
    return PseudoDivision.exact(multiple, primitive).isPresent();
  }
}
