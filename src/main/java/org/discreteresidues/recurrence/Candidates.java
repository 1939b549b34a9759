package org.discreteresidues.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Products;
import org.discreteresidues.work.Cancellation;

/**
 * The monic shift quotients that a solution may have, up to a rational factor: an exponent for each
 * orbit that the first or the last coefficient meets, within its {@link Valuations}.
 */
final class Candidates<K> {
  private static final int MAX_TRIED = 1_000_000;

  /** One member of an orbit, and the range of its exponent. */
  private record Orbit<K>(Polynomial<K> member, int least, int most) {}

  /** A quotient, with its {@link Products#exponent}. */
  record Candidate<K>(Factored<K> quotient, K exponent) {}

  private final Field<K> field;
  private final List<Orbit<K>> orbits;
  private int tried;

  Candidates(Equation<K> equation, Ends<K> ends) {
    field = equation.field();
    Map<Polynomial<K>, NavigableMap<BigInteger, Integer>> above = Position.byOrbit(ends.first());
    Map<Polynomial<K>, NavigableMap<BigInteger, Integer>> below = Position.byOrbit(ends.last());
    orbits =
        Stream.concat(above.keySet().stream(), below.keySet().stream())
            .distinct()
            .map(
                base ->
                    orbit(
                        equation,
                        base,
                        above.getOrDefault(base, new TreeMap<>()),
                        below.getOrDefault(base, new TreeMap<>())))
            .toList();
  }

  private Orbit<K> orbit(
      Equation<K> equation,
      Polynomial<K> base,
      Map<BigInteger, Integer> above,
      Map<BigInteger, Integer> below) {
    NavigableSet<BigInteger> offsets = new TreeSet<>(above.keySet());
    offsets.addAll(below.keySet());
    Valuations plain = new Valuations(-Ends.total(below), Ends.total(above));
    Valuations bounds =
        Valuations.of(equation, base, offsets.first(), offsets.last(), plain.most() - plain.least())
            .orElse(plain);
    return new Orbit<>(
        new Position<>(base, offsets.first()).polynomial(), bounds.least(), bounds.most());
  }

  /** Those of this degree whose exponents pass the test. */
  List<Candidate<K>> of(int degree, Predicate<K> isFit) {
    List<Candidate<K>> found = new ArrayList<>();
    extend(new ArrayList<>(), degree, field.zero(), isFit, found);
    return found;
  }

  private void extend(
      List<Integer> chosen, int missing, K exponent, Predicate<K> isFit, List<Candidate<K>> found) {
    Cancellation.poll();
    if (++tried > MAX_TRIED) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The recurrence has more than " + MAX_TRIED + " candidates for a solution.");
    }
    if (chosen.size() == orbits.size()) {
      if (missing == 0 && isFit.test(exponent)) {
        List<Factored<K>> factors =
            IntStream.range(0, orbits.size())
                .mapToObj(i -> Factored.of(orbits.get(i).member).pow(chosen.get(i)))
                .toList();
        found.add(new Candidate<>(Factored.product(field, factors), exponent));
      }
      return;
    }
    Orbit<K> orbit = orbits.get(chosen.size());
    List<Orbit<K>> later = orbits.subList(chosen.size() + 1, orbits.size());
    int least = later.stream().mapToInt(o -> o.least * o.member.degree()).sum();
    int most = later.stream().mapToInt(o -> o.most * o.member.degree()).sum();
    K each = Products.exponent(Factored.of(orbit.member));
    for (int e = orbit.least; e <= orbit.most; e++) {
      int left = missing - e * orbit.member.degree();
      if (least <= left && left <= most) {
        chosen.add(e);
        extend(chosen, left, field.add(exponent, field.multiply(each, field.of(e))), isFit, found);
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
