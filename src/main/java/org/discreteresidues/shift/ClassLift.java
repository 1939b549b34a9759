package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.PseudoDivision;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.Digits;
import org.discreteresidues.algebra.modular.HenselLift;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/** The base of an orbit class over ℚ, from its image modulo p. The caller proves it. */
final class ClassLift {
  /** From this degree on, a gcd for each prime costs less than Hensel's divisions over ℤ. */
  private static final int GCD_DEGREE = 32;

  private final List<LocalPiece> pieces;
  private final PrimeField field;

  /** The members, with offsets from the one that the base divides. */
  private final List<OrbitClass.Member> members;

  private final LocalPiece home;
  private final ModularPolynomial image;

  /**
   * Whether a base must divide its polynomial to be believed. A root near a multiple of p looks
   * short modulo p, and modulo dozens of the primes that come next.
   */
  private final boolean isWary;

  /** For members with offsets from 0, and the image of the first one's factor. */
  ClassLift(
      List<LocalPiece> pieces,
      List<OrbitClass.Member> given,
      ModularPolynomial leftmost,
      boolean isWary) {
    this.isWary = isWary;
    this.pieces = pieces;
    field = leftmost.field();
    OrbitClass.Member chosen =
        Collections.min(given, Comparator.comparingLong(member -> cost(member, leftmost)));
    members =
        given.stream()
            .map(m -> new OrbitClass.Member(m.piece(), m.offset().subtract(chosen.offset())))
            .toList();
    home = pieces.get(chosen.piece());
    image = leftmost.translate(field.reduce(chosen.offset().negate()));
  }

  /** A whole polynomial needs no lifting. Else roots near the origin promise short coefficients. */
  private long cost(OrbitClass.Member member, ModularPolynomial leftmost) {
    int degree = leftmost.degree();
    if (pieces.get(member.piece()).whole().degree() == degree) {
      return -1;
    }
    long trace =
        field.subtract(
            leftmost.coefficient(degree - 1), field.times(degree, field.reduce(member.offset())));
    return Math.min(trace, field.prime() - trace);
  }

  /** Empty if the prime is seen to be bad. */
  Optional<OrbitClass<Rational>> orbitClass() {
    return base().map(base -> new OrbitClass<>(RationalPolynomial.monicOf(base), members));
  }

  private Optional<IntegerPolynomial> base() {
    if (home.whole().degree() == image.degree()) {
      return Optional.of(home.whole());
    }
    Optional<IntegerPolynomial> fromOnePrime =
        reconstruct(image.lift(), BigInteger.valueOf(field.prime()));
    if (fromOnePrime.isPresent()) {
      return fromOnePrime;
    }
    return image.degree() >= GCD_DEGREE ? byGcds().or(this::byHensel) : byHensel();
  }

  private Optional<IntegerPolynomial> reconstruct(IntegerPolynomial monic, BigInteger modulus) {
    return ScaledVector.reconstruct(monic.coefficients(), modulus)
        .map(found -> IntegerPolynomial.of(found.numerators()))
        .filter(
            base ->
                !isWary || PseudoDivision.exact(home.whole(), base.primitivePart()).isPresent());
  }

  private Optional<IntegerPolynomial> byHensel() {
    // Past twice the bound on its coefficients, a true factor would have shown itself.
    long hopeless = 4 * (heightBound() + 32);
    for (HenselLift lift = home.lift(image); ; lift = lift.refine()) {
      Optional<IntegerPolynomial> found = reconstruct(lift.factor(), lift.modulus());
      if (found.isPresent() || lift.modulus().bitLength() >= hopeless) {
        return found;
      }
    }
  }

  /** The bits of a true factor: by Mignotte's bound, or by its roots if those are few. */
  private long heightBound() {
    IntegerPolynomial whole = home.whole();
    long byRoots =
        whole.leading().bitLength() + image.degree() * (whole.rootBound().bitLength() + 1L);
    return Math.min(byRoots, (long) whole.height() + whole.degree());
  }

  /** As the gcd of the first and the last member's pieces; empty if other classes share both. */
  private Optional<IntegerPolynomial> byGcds() {
    List<OrbitClass.Member> ends =
        Stream.of(members.get(0), members.get(members.size() - 1)).distinct().toList();
    Map<IntegerPolynomial, Digits> digits = new HashMap<>();
    ends.forEach(end -> digits.computeIfAbsent(pieces.get(end.piece()).whole(), Digits::new));
    if (!common(ends, digits, field).equals(Optional.of(image))) {
      return Optional.empty();
    }
    // Any other degree shows that some prime is bad. An empty image then ends the search.
    IntegerPolynomial found =
        Multimodular.solve(
            prime ->
                common(ends, digits, prime)
                    .map(
                        g ->
                            g.degree() == image.degree()
                                ? new Multimodular.Image(
                                    g, List.of(0), prime.reduce(home.whole().leading()))
                                : new Multimodular.Image(prime.polynomial(), List.of(1), 1)),
            candidate -> Optional.of(IntegerPolynomial.of(candidate.numerators())));
    return Optional.of(found).filter(base -> !base.isZero());
  }

  /** The roots that the members share modulo a prime; empty if it divides a leading term. */
  private Optional<ModularPolynomial> common(
      List<OrbitClass.Member> some, Map<IntegerPolynomial, Digits> digits, PrimeField prime) {
    Map<IntegerPolynomial, ModularPolynomial> images = new HashMap<>();
    digits.forEach((whole, cut) -> images.put(whole, cut.modulo(prime)));
    ModularPolynomial common = prime.polynomial();
    for (OrbitClass.Member member : some) {
      LocalPiece piece = pieces.get(member.piece());
      ModularPolynomial whole = Objects.requireNonNull(images.get(piece.whole()));
      if (whole.degree() < piece.whole().degree()) {
        return Optional.empty();
      }
      common = common.gcd(piece.within(whole).translate(prime.reduce(member.offset())));
    }
    return Optional.of(common);
  }
}
