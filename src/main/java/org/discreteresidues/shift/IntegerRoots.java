package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.HenselLift;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/** The integer roots of a polynomial: what makes a field canonical. */
public final class IntegerRoots {
  private IntegerRoots() {}

  /**
   * The integer roots of a nonzero polynomial, found p-adically in an image and confirmed over K.
   */
  public static <K> NavigableSet<BigInteger> of(Polynomial<K> polynomial) {
    CanonicalField<K> field = CanonicalField.of(polynomial.field());
    NavigableSet<BigInteger> roots = new TreeSet<>();
    if (polynomial.isConstant()) {
      return roots;
    }
    Optional<Polynomial<Rational>> image = Optional.empty();
    for (int sample = 0; image.isEmpty(); sample++) {
      image = field.rationalImage(polynomial.monic(), sample);
    }
    candidates(RationalPolynomial.of(Squarefree.part(image.get())).primitive())
        .filter(n -> field.isZero(polynomial.evaluate(field.of(n))))
        .forEach(roots::add);
    return roots;
  }

  private static Stream<BigInteger> candidates(IntegerPolynomial squarefree) {
    BigInteger bound = squarefree.rootBound();
    for (PrimeField field = PrimeField.first(); ; field = field.next()) {
      ModularPolynomial image = field.image(squarefree);
      if (image.degree() == squarefree.degree() && image.isSquarefree()) {
        return ModularFactors.roots(image).stream()
            .map(
                root ->
                    HenselLift.of(squarefree, image, image.field().polynomial(-root, 1))
                        .reach(bound.shiftLeft(1)))
            .map(lift -> Integers.symmetric(lift.factor().get(0).negate(), lift.modulus()))
            .filter(n -> n.abs().compareTo(bound) <= 0);
      }
    }
  }
}
