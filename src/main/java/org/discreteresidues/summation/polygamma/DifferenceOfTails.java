package org.discreteresidues.summation.polygamma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.formula.Periodic;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.term.PoleOrbit;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Reduction;
import org.discreteresidues.term.Twisted;

/**
 * A sum over a range as the difference of two tails. For t = Δ(z^k·g) + z^k·h, the tail from a is
 *
 * <pre>T(a) = z^a·(−g(a) + Σ z^j·h(a + j)), summed over j ≥ 0,</pre>
 *
 * or the finite part or the continuation of that, and the sum from a to b is T(a) − T(b + 1).
 */
final class DifferenceOfTails<K> {
  private final Range<K> range;
  private final BigInteger longestRun;
  private final CanonicalField<K> field;
  private final Formulas<K> build;

  /** The tails, by the power that stands before them. */
  private final Map<Formula.Exponential<K>, HurwitzTerms<K>> byPower = new LinkedHashMap<>();

  private final List<Formula<K>> finished = new ArrayList<>();

  /** A short cut has no need of its reduction, which is then made only if it is asked for. */
  private final List<Supplier<Move<K>>> moves = new ArrayList<>();

  /** A stretch of the range. Mirrored, with k → −k, it has the inverse of each ratio. */
  private record View<K>(Range<K> range, boolean mirrored) {}

  /** Where a tail starts, its weight, and where its terms are collected. */
  private record End<K>(HurwitzTerms<K> terms, K start, K weight) {}

  DifferenceOfTails(Range<K> range, BigInteger longestRun) {
    this.range = range;
    this.longestRun = longestRun;
    field = range.field();
    build = new Formulas<>(field);
  }

  void addPolynomials(RationalTerm<K> term) {
    for (Twisted<K, Polynomial<K>> p : term.polynomials()) {
      boolean isGeometric =
          p.function().isConstant()
              && !Periodic.covers(field, p.ratio())
              && term.orbits().stream().noneMatch(orbit -> orbit.ratio().equals(p.ratio()));
      if (isGeometric && range.isFinite()) {
        moves.add(() -> Move.of(new RationalTerm<>(List.of(p), List.of())));
        finished.add(geometric(p.function().leading(), p.ratio()));
      } else {
        addPolynomial(p);
      }
    }
  }

  /** At n + 1, the certificate is (g(n) + p(n))/z, which spares a Taylor shift. */
  private void addPolynomial(Twisted<K, Polynomial<K>> p) {
    Move<K> move = Move.of(new RationalTerm<>(List.of(p), List.of()));
    moves.add(() -> move);
    for (Twisted<K, RationalFunction<K>> g : move.reduction().certificate()) {
      for (End<K> end : ends(new View<>(range, false), p.ratio())) {
        K weight = field.negate(end.weight);
        if (field.rationalPart(end.start).equals(Rational.ONE)) {
          RationalFunction<K> next =
              RationalFunction.of(g.function().numerator().add(p.function()));
          end.terms.addValue(
              next, field.subtract(end.start, field.one()), field.divide(weight, p.ratio()));
        } else {
          end.terms.addValue(g.function(), end.start, weight);
        }
      }
    }
  }

  /**
   * c·(z^end − z^a)/(z − 1). Multiplied out, the removable point z = 1 would be hidden, and Symja
   * would merge c into the power and split that by primes.
   */
  private Formula<K> geometric(K c, K z) {
    K a = range.lower().orElseThrow();
    K absorbed = field.asInteger(a).filter(n -> isAbsorbed(z, n)).isPresent() ? a : field.zero();
    K scale = field.multiply(c, field.pow(z, field.asInteger(absorbed).orElseThrow()));
    Function<K, Formula<K>> power = e -> new Formula.Exponential<>(z, field.subtract(e, absorbed));
    return build.times(
        build.of(field.divide(scale, field.subtract(z, field.one()))),
        build.minus(power.apply(range.end().orElseThrow()), power.apply(a)));
  }

  /** Adds an orbit's poles, of which the first {@code left} lie to the left of the range. */
  void addPoles(PoleOrbit<K> orbit, int left) {
    if (range.interval().lower().isEmpty()) {
      moves.add(() -> Move.of(new RationalTerm<>(List.of(), List.of(orbit))));
      addTwoSided(orbit);
      return;
    }
    addLeftPoles(orbit.between(0, left), new View<>(range, false));
    // Seen from the other end, the other poles lie to the left as well.
    addLeftPoles(
        orbit.between(left, orbit.size()).reflected(), new View<>(range.reflected(), true));
  }

  private void addTwoSided(PoleOrbit<K> orbit) {
    if (Periodic.covers(field, orbit.ratio())) {
      finished.add(new Periodic<>(field).sumOverIntegers(orbit.residues(), orbit.ratio()));
      return;
    }
    addLeftPoles(orbit, new View<>(range.over(Interval.ALL.from(Quantity.ZERO)), false));
    addLeftPoles(orbit.reflected(), new View<>(range.over(Interval.ALL.from(Quantity.ONE)), true));
  }

  private void addLeftPoles(PoleOrbit<K> orbit, View<K> view) {
    List<PoleOrbit<K>> groups =
        range.mayHideIntegers(orbit.base())
            ? IntStream.range(0, orbit.size()).mapToObj(i -> orbit.between(i, i + 1)).toList()
            : List.of(orbit);
    add(new RationalTerm<>(List.of(), groups), view);
  }

  private void add(RationalTerm<K> term, View<K> view) {
    Reduction<Twisted<K, RationalFunction<K>>, RationalTerm<K>> reduction =
        term.reduce(givesNumbers(term) ? Sweep.MAX_WRITTEN : longestRun);
    if (range.interval().lower().isPresent()) {
      moves.add(() -> new Move<>(term, reduction, view.mirrored));
    }
    Map<K, List<End<K>>> ends = new HashMap<>();
    Function<K, List<End<K>>> endsOf = ratio -> ends.computeIfAbsent(ratio, z -> ends(view, z));
    for (Twisted<K, RationalFunction<K>> g : reduction.certificate()) {
      for (End<K> end : endsOf.apply(g.ratio())) {
        end.terms.addValue(g.function(), end.start, field.negate(end.weight));
      }
    }
    for (PoleOrbit<K> h : reduction.remainder().orbits()) {
      for (PolarPart<K> part : h.inPlace()) {
        for (End<K> end : endsOf.apply(h.ratio())) {
          end.terms.addTail(part, end.start, end.weight, h.ratio());
        }
      }
    }
  }

  /** A run of numbers adds up to one number, however long it is. */
  private boolean givesNumbers(RationalTerm<K> term) {
    Stream<K> bounds = Stream.of(range.lower(), range.end()).flatMap(Optional::stream);
    Stream<K> poles = term.orbits().stream().flatMap(orbit -> orbit.base().coefficients().stream());
    return Stream.concat(bounds, poles).allMatch(element -> field.parameters(element).isEmpty());
  }

  private List<End<K>> ends(View<K> view, K z) {
    List<End<K>> ends = new ArrayList<>();
    view.range.lower().ifPresent(start -> ends.add(end(start, 1, z, view.mirrored)));
    view.range.end().ifPresent(start -> ends.add(end(start, -1, z, view.mirrored)));
    return ends;
  }

  /** The integer part of the start goes into the weight, and the rest into the power. */
  private End<K> end(K start, int sign, K z, boolean mirrored) {
    BigInteger floor = field.rationalPart(start).floor();
    BigInteger whole = isAbsorbed(z, floor) ? floor : BigInteger.ZERO;
    K rest = field.isOne(z) ? field.zero() : field.subtract(start, field.of(whole));
    Formula.Exponential<K> power =
        mirrored
            ? new Formula.Exponential<>(field.inverse(z), field.negate(rest))
            : new Formula.Exponential<>(z, rest);
    // The numbers at a numeric bound go together. Over different parameters they would swell.
    boolean isNumber = field.isZero(rest) && field.parameters(z).isEmpty();
    HurwitzTerms<K> terms =
        byPower.computeIfAbsent(
            isNumber ? new Formula.Exponential<>(field.one(), rest) : power,
            key -> new HurwitzTerms<>(range));
    return new End<>(terms, start, field.multiply(field.of(sign), field.pow(z, whole)));
  }

  /** Whether z^n is short enough to be worked out in the field. */
  private boolean isAbsorbed(K z, BigInteger n) {
    return Periodic.covers(field, z) || LerchConstants.isShortPower(field, z, n);
  }

  /** The reductions of all that has been added. */
  List<Move<K>> moves() {
    return moves.stream().map(Supplier::get).toList();
  }

  Formula<K> formula() {
    List<Formula<K>> terms = new ArrayList<>(finished);
    byPower.forEach((power, tails) -> terms.add(build.times(power, tails.formula())));
    return build.plus(terms);
  }
}
