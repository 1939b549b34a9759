package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.HenselLift;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.work.Cancellation;

/**
 * Factoring over ℚ. Rings has the same algorithm, but its search through subsets, exponential at
 * worst, can be neither cancelled nor bounded.
 */
final class Zassenhaus {
  /** A few seconds of search. Only polynomials that split far modulo every prime come near it. */
  private static final long MAX_SUBSETS = 1 << 23;

  /** The prime with the fewest factors is taken from this many. */
  private static final int TRIALS = 3;

  /** So few factors are lifted and recombined in less time than another prime takes. */
  private static final int FEW = 4;

  private final List<IntegerPolynomial> lifted = new ArrayList<>();
  private BigInteger modulus = BigInteger.ONE;
  private IntegerPolynomial rest;
  private long subsets;

  private Zassenhaus(IntegerPolynomial f, List<ModularPolynomial> factors) {
    rest = f;
    ModularPolynomial image = factors.get(0).field().image(f);
    BigInteger bound = BigInteger.ONE.shiftLeft(2 * f.height() + f.degree() + 32);
    for (ModularPolynomial factor : factors) {
      HenselLift lift = HenselLift.of(f, image, factor).reach(bound);
      lifted.add(lift.factor());
      modulus = lift.modulus();
    }
  }

  /** The irreducible factors of a primitive, squarefree, nonconstant polynomial. */
  static List<IntegerPolynomial> factor(IntegerPolynomial f) {
    if (f.degree() <= 2) {
      return f.degree() == 1 ? List.of(f) : ofQuadratic(f);
    }
    List<ModularPolynomial> fewest = List.of();
    int trials = 0;
    for (PrimeField field = PrimeField.first();
        trials == 0 || (trials < TRIALS && fewest.size() > FEW);
        field = field.next()) {
      ModularPolynomial image = field.image(f);
      if (image.degree() == f.degree() && image.isSquarefree()) {
        List<ModularPolynomial> factors = ModularFactors.of(image);
        fewest = trials++ == 0 || factors.size() < fewest.size() ? factors : fewest;
      }
    }
    return fewest.size() == 1 ? List.of(f) : new Zassenhaus(f, fewest).recombine();
  }

  /** By the discriminant, for the commonest case of all. */
  private static List<IntegerPolynomial> ofQuadratic(IntegerPolynomial f) {
    BigInteger discriminant = f.get(1).pow(2).subtract(f.get(0).multiply(f.get(2)).shiftLeft(2));
    return Integers.exactRoot(discriminant, 2)
        .map(
            root ->
                Stream.of(f.get(1).add(root), f.get(1).subtract(root))
                    .map(
                        c ->
                            IntegerPolynomial.of(List.of(c, f.get(2).shiftLeft(1))).primitivePart())
                    .toList())
        .orElse(List.of(f));
  }

  private List<IntegerPolynomial> recombine() {
    List<IntegerPolynomial> factors = new ArrayList<>();
    for (int size = 1; 2 * size <= lifted.size(); ) {
      Optional<IntegerPolynomial> factor = search(new ArrayList<>(), 0, size, BigInteger.ZERO);
      factor.ifPresent(factors::add);
      size += factor.isPresent() ? 0 : 1;
    }
    factors.add(rest);
    return factors;
  }

  /**
   * Extends the subset to a true factor, and takes that out. {@code trace} is its second
   * coefficient.
   */
  private Optional<IntegerPolynomial> search(
      List<IntegerPolynomial> subset, int from, int size, BigInteger trace) {
    if (subset.size() == size) {
      Cancellation.poll();
      if (++subsets > MAX_SUBSETS) {
        throw new DeclinedException(
            DeclinedException.Reason.LIMIT,
            "A polynomial of degree "
                + rest.degree()
                + " splits too far modulo every prime to be factored.");
      }
      return ScaledVector.isSettled(
              Integers.symmetric(trace.multiply(rest.leading()), modulus), modulus)
          ? takeOut(subset)
          : Optional.empty();
    }
    for (int i = from; i + size - subset.size() <= lifted.size(); i++) {
      IntegerPolynomial next = lifted.get(i);
      subset.add(next);
      Optional<IntegerPolynomial> factor =
          search(subset, i + 1, size, trace.add(next.get(next.degree() - 1)));
      if (factor.isPresent()) {
        return factor;
      }
      subset.remove(subset.size() - 1);
    }
    return Optional.empty();
  }

  private Optional<IntegerPolynomial> takeOut(List<IntegerPolynomial> subset) {
    BigInteger constant =
        subset.stream()
            .map(p -> p.get(0))
            .reduce(rest.leading(), (a, b) -> a.multiply(b).mod(modulus));
    if (!ScaledVector.isSettled(Integers.symmetric(constant, modulus), modulus)) {
      return Optional.empty();
    }
    IntegerPolynomial product =
        subset.stream()
            .reduce(
                IntegerPolynomial.constant(rest.leading()), (a, b) -> a.multiply(b).mod(modulus));
    IntegerPolynomial candidate =
        IntegerPolynomial.tabulate(
                product.degree() + 1, i -> Integers.symmetric(product.get(i), modulus))
            .primitivePart();
    return PseudoDivision.exact(rest, candidate)
        .map(
            quotient -> {
              rest = quotient;
              lifted.removeAll(subset);
              return candidate;
            });
  }
}
