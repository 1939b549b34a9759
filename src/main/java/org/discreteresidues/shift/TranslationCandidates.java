package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/** Candidate shifts for x → x + h, from the orbits of the pieces' images over ℚ. */
final class TranslationCandidates {
  /** Below this degree, scanning and the search modulo p are both cheap. */
  private static final int MIN_SCAN_DEGREE = 512;

  private TranslationCandidates() {}

  static <K> Candidates of(CanonicalField<K> field, List<Polynomial<K>> pieces, Shift<K> shift) {
    List<Polynomial<K>> scaled =
        shift.isUnit() ? pieces : pieces.stream().map(p -> p.dilate(shift.step()).monic()).toList();
    for (int sample = 0; ; sample++) {
      int at = sample;
      List<Polynomial<Rational>> images =
          scaled.stream()
              .flatMap(p -> field.rationalImage(p, at).stream())
              .map(Squarefree::part)
              .toList();
      if (images.size() == pieces.size()) {
        return byScanning(images)
            .orElseGet(() -> fromClasses(ModularOrbits.of(images), images.size()));
      }
    }
  }

  private static Candidates fromClasses(Shiftless<Rational> found, int count) {
    List<OrbitClass<Rational>> classes = found.classes();
    List<Map<Integer, List<BigInteger>>> offsets =
        IntStream.range(0, count)
            .<Map<Integer, List<BigInteger>>>mapToObj(i -> new HashMap<>())
            .toList();
    for (int c = 0; c < classes.size(); c++) {
      for (OrbitClass.Member member : classes.get(c).members()) {
        offsets
            .get(found.pieces().get(member.piece()).polynomial())
            .computeIfAbsent(c, key -> new ArrayList<>())
            .add(member.offset());
      }
    }
    return (i, j) -> {
      NavigableSet<BigInteger> shifts = new TreeSet<>();
      offsets
          .get(i)
          .forEach(
              (c, from) ->
                  offsets
                      .get(j)
                      .getOrDefault(c, List.of())
                      .forEach(to -> from.forEach(f -> shifts.add(to.subtract(f)))));
      return shifts;
    };
  }

  /** When the degree is high and the roots are small, trying every shift modulo p is cheaper. */
  static boolean scanningPays(List<Polynomial<Rational>> pieces) {
    int degree = pieces.stream().mapToInt(Polynomial::degree).max().orElse(0);
    return degree >= MIN_SCAN_DEGREE
        && 4 * rootBound(pieces).doubleValue() * pieces.size() <= degree / 8.0;
  }

  private static BigInteger rootBound(List<Polynomial<Rational>> pieces) {
    return pieces.stream()
        .map(p -> RationalPolynomial.of(p).numerator().rootBound())
        .reduce(BigInteger.ONE, BigInteger::max);
  }

  /** Empty if scanning does not pay, or if the prime divides a leading term. */
  static Optional<Candidates> byScanning(List<Polynomial<Rational>> pieces) {
    if (!scanningPays(pieces)) {
      return Optional.empty();
    }
    List<ModularPolynomial> images =
        pieces.stream().flatMap(p -> RationalField.Q.place().reduce(p).stream()).toList();
    return images.size() == pieces.size()
        ? Optional.of(scan(images, 2 * rootBound(pieces).longValue()))
        : Optional.empty();
  }

  /** The shifts up to this size at which two of the images meet. */
  static Candidates scan(List<ModularPolynomial> images, long reach) {
    return (i, j) ->
        LongStream.rangeClosed(-reach, reach)
            .filter(
                l ->
                    !images
                        .get(i)
                        .gcd(images.get(j).translate(images.get(j).field().of(l)))
                        .isConstant())
            .mapToObj(BigInteger::valueOf)
            .collect(Collectors.toCollection(TreeSet::new));
  }
}
