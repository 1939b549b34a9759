package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.shift.LocalFactors.Factor;
import org.discreteresidues.work.Parallel;

/**
 * Sorts factors modulo p into orbits. Two factors whose roots are truly ℓ apart always come out in
 * one orbit, ℓ apart; others may do so by chance.
 */
final class LocalOrbits {
  /** An orbit's leftmost factor, and its members from left to right, with offsets from 0. */
  record Orbit(ModularPolynomial leftmost, List<OrbitClass.Member> members) {}

  /** A factor, and the mean of its roots modulo a power of p. */
  private record Located(Factor factor, BigInteger mean) {}

  private final List<LocalPiece> pieces;
  private final PrimeField field;
  private final int attempt;
  private final Map<IntegerPolynomial, BigInteger> rootBounds = new HashMap<>();

  LocalOrbits(List<LocalPiece> pieces, PrimeField field, int attempt) {
    this.pieces = pieces;
    this.field = field;
    this.attempt = attempt;
  }

  List<Orbit> group(List<Factor> factors) {
    Map<ModularPolynomial, List<Factor>> translates = new LinkedHashMap<>();
    for (Factor factor : factors) {
      ModularPolynomial centred =
          factor.polynomial().translate(PowerSums.mean(factor.polynomial()));
      translates.computeIfAbsent(centred, key -> new ArrayList<>()).add(factor);
    }
    return translates.values().stream().flatMap(group -> separate(group).stream()).toList();
  }

  /** Splits translates modulo p by whether their distance is one that complex roots can have. */
  private List<Orbit> separate(List<Factor> group) {
    if (group.size() == 1) {
      return List.of(orbit(List.of(new Located(group.get(0), BigInteger.ZERO)), BigInteger.ONE));
    }
    BigInteger reach =
        group.stream()
            .map(
                f ->
                    rootBounds.computeIfAbsent(
                        pieces.get(f.piece()).whole(), IntegerPolynomial::rootBound))
            .reduce(BigInteger.ONE, BigInteger::max)
            .shiftLeft(1);
    // n unrelated points on a circle of 16·n²·reach are likely to stay apart. The first attempt
    // hopes for few orbits, and learns their number from the result.
    long expected = attempt == 0 ? 1 : (long) group.size() << Math.min(attempt, 20);
    BigInteger modulus = BigInteger.valueOf(field.prime());
    while (true) {
      while (modulus.compareTo(room(reach, expected)) < 0) {
        modulus = modulus.multiply(modulus);
      }
      List<Orbit> orbits = cluster(locate(group, modulus), modulus, reach);
      expected = orbits.isEmpty() ? group.size() : orbits.size();
      if (modulus.compareTo(room(reach, expected)) >= 0 && !orbits.isEmpty()) {
        return orbits;
      }
    }
  }

  private static BigInteger room(BigInteger reach, long points) {
    return reach.multiply(BigInteger.valueOf(points).pow(2)).shiftLeft(4);
  }

  private List<Located> locate(List<Factor> group, BigInteger modulus) {
    BigInteger minusOverDegree =
        BigInteger.valueOf(-group.get(0).polynomial().degree()).modInverse(modulus);
    boolean isPrime = modulus.equals(BigInteger.valueOf(field.prime()));
    return Parallel.map(
        group,
        f -> {
          IntegerPolynomial lifted =
              isPrime
                  ? f.polynomial().lift()
                  : pieces.get(f.piece()).lift(f.polynomial()).reach(modulus).factor();
          return new Located(
              f, lifted.get(lifted.degree() - 1).multiply(minusOverDegree).mod(modulus));
        });
  }

  /** Cuts the circle of residues at every gap beyond reach; no orbits if there is no such gap. */
  private static List<Orbit> cluster(List<Located> points, BigInteger modulus, BigInteger reach) {
    List<Located> circle = points.stream().sorted(Comparator.comparing(Located::mean)).toList();
    int n = circle.size();
    List<Integer> starts =
        IntStream.range(0, n)
            .filter(
                i -> {
                  BigInteger before =
                      i == 0 ? circle.get(n - 1).mean.subtract(modulus) : circle.get(i - 1).mean;
                  return circle.get(i).mean.subtract(before).compareTo(reach) > 0;
                })
            .boxed()
            .toList();
    List<Orbit> orbits = new ArrayList<>();
    for (int s = 0; s < starts.size(); s++) {
      int end = s + 1 < starts.size() ? starts.get(s + 1) : starts.get(0) + n;
      orbits.add(
          orbit(
              IntStream.range(starts.get(s), end).mapToObj(i -> circle.get(i % n)).toList(),
              modulus));
    }
    return orbits;
  }

  private static Orbit orbit(List<Located> run, BigInteger modulus) {
    Located first = run.get(0);
    return new Orbit(
        first.factor.polynomial(),
        run.stream()
            .map(
                p ->
                    new OrbitClass.Member(
                        p.factor.piece(), p.mean.subtract(first.mean).mod(modulus)))
            .toList());
  }
}
