package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.lattice.IntegerLattices;

/** Multiplicative relations among nonzero rational numbers. */
public final class RationalRelations {
  private RationalRelations() {}

  /**
   * The Hermite basis of the relations that are also orthogonal to the further rows. A coprime
   * basis spares factoring, and the sign is a congruence.
   */
  public static List<List<BigInteger>> of(List<Rational> numbers, List<List<Rational>> further) {
    CoprimeBasis<BigInteger> basis =
        CoprimeBasis.ofIntegers(
            numbers.stream()
                .flatMap(r -> Stream.of(r.numerator().abs(), r.denominator()))
                .toList());
    List<List<Rational>> conditions = new ArrayList<>(further);
    for (BigInteger b : basis.elements()) {
      conditions.add(
          numbers.stream()
              .map(r -> basis.exponentInQuotient(r.numerator().abs(), r.denominator(), b))
              .map(Rational::of)
              .toList());
    }
    return IntegerLattices.satisfying(
        RationalField.Q.integerKernel(conditions, numbers.size()),
        numbers.stream().map(r -> r.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO).toList(),
        BigInteger.TWO);
  }
}
