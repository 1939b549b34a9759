package org.discreteresidues.algebra.modular;

import java.util.List;
import java.util.function.BiFunction;
import org.discreteresidues.work.Parallel;

/** Factors and roots over 𝔽p. */
public final class ModularFactors {
  private ModularFactors() {}

  /** The monic irreducible factors of a nonconstant squarefree polynomial. */
  public static List<ModularPolynomial> of(ModularPolynomial squarefree) {
    return factors(squarefree.monic(), DistinctDegrees::of);
  }

  /** Those of them whose degree is 3 at most, which are found far sooner. */
  public static List<ModularPolynomial> ofLowDegree(ModularPolynomial squarefree) {
    return factors(squarefree.monic(), DistinctDegrees::low);
  }

  private static List<ModularPolynomial> factors(
      ModularPolynomial monic,
      BiFunction<ModularPolynomial, ModularPolynomial, List<DistinctDegrees.Part>> byDegree) {
    if (monic.degree() == 1) {
      return List.of(monic);
    }
    ModularPolynomial xToP = new QuotientRing(monic).frobenius();
    return Parallel.map(
            byDegree.apply(monic, xToP),
            part -> EqualDegree.split(part.product(), part.degree(), xToP))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The distinct roots of a nonconstant polynomial. */
  public static List<Long> roots(ModularPolynomial polynomial) {
    PrimeField field = polynomial.field();
    ModularPolynomial xToP = new QuotientRing(polynomial).frobenius();
    ModularPolynomial linear = polynomial.gcd(xToP.subtract(field.polynomial(0, 1)));
    if (linear.isConstant()) {
      return List.of();
    }
    return EqualDegree.split(linear, 1, xToP).stream()
        .map(factor -> field.negate(factor.coefficient(0)))
        .toList();
  }
}
