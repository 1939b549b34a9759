package org.discreteresidues.shift;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.HenselLift;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Parallel;

/**
 * Orbit classes over ℚ under x → x + 1, after Gerhard, Giesbrecht, Storjohann and Zima (2003):
 * factor modulo a prime, read the shifts off the factors' second coefficients, and lift the product
 * of the factors that behave alike. Multiplying the pieces out again proves the result, so a bad
 * prime costs only time. The cost grows with the digits of a shift, not with its size.
 */
final class ModularOrbits {
  private final List<Polynomial<Rational>> pieces;
  private final List<IntegerPolynomial> integral;
  private final List<ModularPolynomial> images;
  private final PrimeField field;

  private ModularOrbits(List<Polynomial<Rational>> pieces, PrimeField field) {
    this.pieces = pieces;
    this.field = field;
    integral = pieces.stream().map(piece -> RationalPolynomial.of(piece).primitive()).toList();
    images = integral.stream().map(field::image).toList();
  }

  static List<OrbitClass<Rational>> of(List<Polynomial<Rational>> pieces) {
    PrimeField field = PrimeField.first();
    for (int attempt = 0; ; attempt++, field = field.next()) {
      Optional<List<OrbitClass<Rational>>> classes =
          new ModularOrbits(pieces, field).attempt(attempt);
      if (classes.isPresent()) {
        return classes.get();
      }
    }
  }

  private Optional<List<OrbitClass<Rational>>> attempt(int attempt) {
    List<Integer> indices = IntStream.range(0, pieces.size()).boxed().toList();
    if (!indices.stream()
        .allMatch(
            i ->
                images.get(i).degree() == pieces.get(i).degree() && images.get(i).isSquarefree())) {
      return Optional.empty();
    }
    List<LocalOrbits.Factor> factors =
        Parallel.map(
                indices,
                i ->
                    ModularFactors.of(images.get(i)).stream()
                        .map(p -> new LocalOrbits.Factor(i, p))
                        .toList())
            .stream()
            .flatMap(List::stream)
            .toList();

    // Conjugate roots have the same members, so each such product is the image of a factor over ℚ.
    Map<List<OrbitClass.Member>, List<ModularPolynomial>> alike = new LinkedHashMap<>();
    for (LocalOrbits.Orbit orbit : new LocalOrbits(integral, images, attempt).group(factors)) {
      alike.computeIfAbsent(orbit.members(), members -> new ArrayList<>()).add(orbit.leftmost());
    }
    List<OrbitClass<Rational>> classes =
        Parallel.map(List.copyOf(alike.entrySet()), entry -> lift(entry.getKey(), entry.getValue()))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    return classes.size() == alike.size() && multipliesOut(classes)
        ? Optional.of(classes)
        : Optional.empty();
  }

  private Optional<OrbitClass<Rational>> lift(
      List<OrbitClass.Member> members, List<ModularPolynomial> factors) {
    ModularPolynomial leftmost =
        Balanced.fold(factors, field.polynomial(1), ModularPolynomial::multiply);
    OrbitClass.Member chosen =
        Collections.min(members, Comparator.comparingLong(member -> cost(member, leftmost)));
    List<OrbitClass.Member> relative =
        members.stream()
            .map(m -> new OrbitClass.Member(m.piece(), m.offset().subtract(chosen.offset())))
            .toList();
    IntegerPolynomial whole = integral.get(chosen.piece());
    if (whole.degree() == leftmost.degree()) {
      return Optional.of(new OrbitClass<>(pieces.get(chosen.piece()), relative));
    }
    HenselLift lift =
        HenselLift.of(
            whole,
            images.get(chosen.piece()),
            leftmost.translate(field.reduce(chosen.offset().negate())));
    // Past twice Mignotte's bound, a true factor would have shown itself.
    long hopeless = 4L * (whole.height() + whole.degree() + 64);
    for (; lift.modulus().bitLength() < hopeless; lift = lift.refine()) {
      Optional<ScaledVector> found =
          ScaledVector.reconstruct(lift.factor().coefficients(), lift.modulus());
      if (found.isPresent()) {
        return Optional.of(
            new OrbitClass<>(
                RationalPolynomial.monicOf(IntegerPolynomial.of(found.get().numerators())),
                relative));
      }
    }
    return Optional.empty();
  }

  /** A whole piece needs no lifting. Otherwise roots near the origin promise short coefficients. */
  private long cost(OrbitClass.Member member, ModularPolynomial leftmost) {
    int degree = leftmost.degree();
    if (images.get(member.piece()).degree() == degree) {
      return -1;
    }
    long trace =
        field.subtract(
            leftmost.coefficient(degree - 1), field.times(degree, field.reduce(member.offset())));
    return Math.min(trace, field.prime() - trace);
  }

  private boolean multipliesOut(List<OrbitClass<Rational>> classes) {
    List<List<Polynomial<Rational>>> blocks =
        pieces.stream().<List<Polynomial<Rational>>>map(piece -> new ArrayList<>()).toList();
    for (OrbitClass<Rational> orbits : classes) {
      orbits
          .members()
          .forEach(
              m ->
                  blocks
                      .get(m.piece())
                      .add(orbits.base().translate(Rational.of(m.offset().negate()))));
    }
    return IntStream.range(0, pieces.size())
        .allMatch(i -> Polynomial.product(RationalField.Q, blocks.get(i)).equals(pieces.get(i)));
  }
}
