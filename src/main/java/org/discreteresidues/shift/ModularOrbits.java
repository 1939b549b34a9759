package org.discreteresidues.shift;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Parallel;

/**
 * Orbit classes over ℚ under x → x + 1, after Gerhard, Giesbrecht, Storjohann and Zima (2003):
 * factor modulo a prime, read the shifts off the factors' second coefficients, and lift the product
 * of the factors that behave alike. Multiplying out again proves the result, multiplicities and
 * all, so a bad prime costs only time. The cost grows with the digits of a shift, not with its
 * size.
 */
final class ModularOrbits {
  private ModularOrbits() {}

  static Shiftless<Rational> of(List<Polynomial<Rational>> polynomials) {
    List<IntegerPolynomial> integral =
        polynomials.stream().map(p -> RationalPolynomial.of(p).primitive()).toList();
    PrimeField field = PrimeField.first();
    for (int attempt = 0; ; attempt++, field = field.next()) {
      Optional<Shiftless<Rational>> found = attempt(integral, field, attempt);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  private static Optional<Shiftless<Rational>> attempt(
      List<IntegerPolynomial> polynomials, PrimeField field, int attempt) {
    List<LocalPiece> pieces = new ArrayList<>();
    for (int i = 0; i < polynomials.size(); i++) {
      Optional<List<LocalPiece>> own = LocalPiece.of(i, polynomials.get(i), field);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      pieces.addAll(own.get());
    }
    List<ModularPolynomial> images = pieces.stream().map(LocalPiece::image).toList();
    // Only irreducible factors are sure to succeed at almost every prime.
    List<LocalFactors.Factor> factors =
        attempt == 0 && LocalFactors.offsetsPay(images)
            ? LocalFactors.byOffsets(images)
            : LocalFactors.irreducible(images);
    // Conjugate roots have the same members, so each such product is the image of a factor over ℚ.
    Map<List<OrbitClass.Member>, List<ModularPolynomial>> alike = new LinkedHashMap<>();
    for (LocalOrbits.Orbit orbit : new LocalOrbits(pieces, field, attempt).group(factors)) {
      alike.computeIfAbsent(orbit.members(), members -> new ArrayList<>()).add(orbit.leftmost());
    }
    List<ClassLift> lifts = new ArrayList<>();
    alike.forEach(
        (members, leftmost) ->
            lifts.add(
                new ClassLift(
                    pieces,
                    members,
                    Balanced.fold(leftmost, field.polynomial(1), ModularPolynomial::multiply),
                    attempt > 0)));
    List<OrbitClass<Rational>> classes = untilOneFails(lifts);
    Shiftless<Rational> found =
        new Shiftless<>(pieces.stream().map(LocalPiece::name).toList(), classes);
    return classes.size() == lifts.size() && multipliesOut(found, polynomials)
        ? Optional.of(found)
        : Optional.empty();
  }

  /** A lift that fails is the dearest kind, and one is enough to show that the prime is bad. */
  private static List<OrbitClass<Rational>> untilOneFails(List<ClassLift> lifts) {
    AtomicBoolean failed = new AtomicBoolean();
    Function<ClassLift, Optional<OrbitClass<Rational>>> lifted =
        lift -> {
          Optional<OrbitClass<Rational>> found =
              failed.get() ? Optional.empty() : lift.orbitClass();
          failed.compareAndSet(false, found.isEmpty());
          return found;
        };
    return Parallel.map(lifts, lifted).stream().flatMap(Optional::stream).toList();
  }

  private static boolean multipliesOut(Shiftless<Rational> found, List<IntegerPolynomial> given) {
    List<List<IntegerPolynomial>> blocks =
        found.pieces().stream().<List<IntegerPolynomial>>map(piece -> new ArrayList<>()).toList();
    for (OrbitClass<Rational> orbits : found.classes()) {
      for (OrbitClass.Member member : orbits.members()) {
        Polynomial<Rational> block = orbits.base().translate(Rational.of(member.offset().negate()));
        blocks.get(member.piece()).add(RationalPolynomial.of(block).primitive());
      }
    }
    List<List<IntegerPolynomial>> powers =
        given.stream().<List<IntegerPolynomial>>map(p -> new ArrayList<>()).toList();
    for (int i = 0; i < blocks.size(); i++) {
      Shiftless.Piece piece = found.pieces().get(i);
      powers.get(piece.polynomial()).add(product(blocks.get(i)).pow(piece.exponent()));
    }
    return IntStream.range(0, given.size())
        .allMatch(i -> product(powers.get(i)).equals(given.get(i)));
  }

  private static IntegerPolynomial product(List<IntegerPolynomial> factors) {
    return Balanced.foldInParallel(factors, IntegerPolynomial.ONE, IntegerPolynomial::multiply);
  }
}
