package org.discreteresidues.algebra.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Bezout;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.Digits;
import org.discreteresidues.algebra.modular.ModularEuclid;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Parallel;

/** The equation r·b + q·m = a over ℚ, with r of lower degree than m, solved modulo primes. */
final class ModularBezout {
  /**
   * The products of words that are spent before an estimate may end the search: a fifth of a
   * second.
   */
  private static final double PATIENCE = 1 << 27;

  private final IntegerPolynomial a;
  private final IntegerPolynomial b;
  private final IntegerPolynomial m;
  private final Digits dividend;
  private final Digits divisor;
  private final Digits modulus;

  /** For coprime b and m. */
  ModularBezout(IntegerPolynomial a, IntegerPolynomial b, IntegerPolynomial m) {
    this.a = a;
    this.b = b;
    this.m = m;
    dividend = new Digits(a);
    divisor = new Digits(b);
    modulus = new Digits(m);
  }

  /** The image of r. */
  Optional<Multimodular.Image> quotient(PrimeField field) {
    return image(field, false);
  }

  /** The coefficients of r, and if wanted those of q after them. Empty at a bad prime. */
  private Optional<Multimodular.Image> image(PrimeField field, boolean withCofactor) {
    ModularPolynomial mImage = modulus.modulo(field);
    ModularPolynomial bImage = divisor.modulo(field);
    if (mImage.degree() < m.degree() || bImage.degree() < b.degree()) {
      return Optional.empty();
    }
    Optional<ModularEuclid.Inverse> inverse = ModularEuclid.invert(bImage, mImage);
    if (inverse.isEmpty()) {
      return Optional.empty();
    }
    ModularPolynomial aImage = dividend.modulo(field);
    ModularPolynomial r =
        aImage.remainder(mImage).multiply(inverse.get().value()).remainder(mImage);
    ModularPolynomial entries =
        withCofactor
            ? r.followedBy(m.degree(), aImage.subtract(r.multiply(bImage)).divideExactly(mImage))
            : r;
    // By Cramer's rule the resultant clears the denominators, up to a power of m's leading term.
    long unit = field.power(mImage.leading(), Math.max(b.degree(), a.degree() - m.degree() + 1));
    return Optional.of(
        new Multimodular.Image(entries, List.of(), field.times(inverse.get().norm(), unit)));
  }

  /** r and q, if a is of lower degree than b·m. */
  Bezout<Rational> both() {
    return Multimodular.judged(field -> image(field, true), judge(this::provedPair));
  }

  private Optional<Bezout<Rational>> provedPair(ScaledVector candidate, int modulusBits) {
    IntegerPolynomial all = IntegerPolynomial.of(candidate.numerators());
    IntegerPolynomial r = IntegerPolynomial.tabulate(m.degree(), all::get);
    IntegerPolynomial q = IntegerPolynomial.tabulate(b.degree(), i -> all.get(m.degree() + i));
    BigInteger denominator = candidate.denominator();
    // The equation holds modulo the primes. If both sides are smaller than that, it holds.
    int products = Math.max(r.height() + b.height(), q.height() + m.height());
    int height = Math.max(products, denominator.bitLength() + a.height());
    boolean holds =
        height + Integer.SIZE < modulusBits
            || r.multiply(b).add(q.multiply(m)).equals(a.times(denominator));
    if (!holds) {
      return Optional.empty();
    }
    List<RationalPolynomial> reduced =
        Parallel.map(List.of(r, q), p -> RationalPolynomial.of(p, denominator));
    return Optional.of(new Bezout<>(reduced.get(0), reduced.get(1)));
  }

  /** The proof, and a refusal as soon as the answer is expected to pass the limit on size. */
  <T> Multimodular.Judge<T> judge(Multimodular.Judge<T> proof) {
    return new Multimodular.Judge<>() {
      private boolean isEstimated;

      @Override
      public Optional<T> prove(ScaledVector candidate, int modulusBits) {
        return proof.prove(candidate, modulusBits);
      }

      @Override
      public void goOn(int modulusBits) {
        if (!isEstimated && swells(modulusBits)) {
          isEstimated = true;
          Limits.require(Limits.Measure.ANSWER_BITS, m.degree() * resultantBits());
        }
      }
    };
  }

  /** Whether the answer is too long by now to be one that a was built from. */
  private boolean swells(int modulusBits) {
    double work = modulusBits / 28.0 * m.degree() * m.degree();
    return work > PATIENCE && modulusBits > 4L * (a.height() + b.height() + m.height());
  }

  /** Hadamard's bound, which is near the truth when the roots of b or of m lie about the origin. */
  private double resultantBits() {
    return Stream.of(BigInteger.ZERO, centre(b), centre(m))
        .mapToDouble(
            c ->
                (double) b.degree() * m.translate(c).height()
                    + (double) m.degree() * b.translate(c).height())
        .min()
        .orElseThrow();
  }

  private static BigInteger centre(IntegerPolynomial p) {
    return p.degree() < 1
        ? BigInteger.ZERO
        : p.get(p.degree() - 1)
            .negate()
            .divide(p.leading().multiply(BigInteger.valueOf(p.degree())));
  }
}
