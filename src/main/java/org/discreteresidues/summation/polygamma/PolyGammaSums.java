package org.discreteresidues.summation.polygamma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.formula.Periodic;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Range;
import org.discreteresidues.range.SingularPoints;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.summation.convergence.Plane;
import org.discreteresidues.term.PoleOrbit;
import org.discreteresidues.term.RationalTerm;

/**
 * The sum of a rational term in closed form. Each orbit is telescoped toward its pole nearest to
 * the range; what is left, the discrete residues, are the coefficients of PolyGamma and Lerch
 * values.
 */
public final class PolyGammaSums<K> {
  private final RationalTerm<K> term;
  private final Range<K> range;
  private final Plane<K> plane;
  private final BigInteger longestRun;
  private final CanonicalField<K> field;
  private final Formulas<K> build;

  /** Together these hold each part of the term once, if the sum has got so far. */
  private final List<DifferenceOfTails<K>> used = new ArrayList<>();

  private boolean isNegated;

  /** An orbit whose place relative to the range depends on the bounds. */
  private record Unplaced<K>(
      PoleOrbit<K> orbit,
      SingularPoints points,
      NavigableMap<Integer, DifferenceOfTails<K>> byGap) {}

  public PolyGammaSums(
      RationalTerm<K> term, Range<K> range, Plane<K> plane, BigInteger longestRun) {
    this.plane = plane;
    this.longestRun = longestRun;
    this.term = term;
    this.range = range;
    field = range.field();
    build = new Formulas<>(field);
  }

  /** For a range from x on, an F with F(x + 1) − F(x) equal to the term: the tail's negative. */
  public Formula<K> indefinite() {
    RationalTerm<K> negative = term.negate();
    DifferenceOfTails<K> tail = new DifferenceOfTails<>(range, longestRun);
    tail.addPolynomials(negative);
    negative.orbits().forEach(orbit -> tail.addPoles(orbit, orbit.size()));
    used.add(tail);
    isNegated = true;
    return tail.formula();
  }

  /** The reductions behind the form that has been found; none if it is a pole, or diverges. */
  public List<Move<K>> moves() {
    Stream<Move<K>> moves = used.stream().flatMap(tails -> tails.moves().stream());
    return (isNegated ? moves.map(Move::negate) : moves).toList();
  }

  /** The sum over the range. Divergence is an infinity, or is declined. */
  public Cases<Formula<K>> definite() {
    DifferenceOfTails<K> placed = new DifferenceOfTails<>(range, longestRun);
    List<Unplaced<K>> unplaced = new ArrayList<>();
    for (PoleOrbit<K> orbit : orbits()) {
      Optional<SingularPoints> points = range.singularPoints(orbit.base(), orbit.parts().keySet());
      Optional<Integer> gap =
          points.isPresent()
              ? gapWithoutGuard(points.get(), orbit.ratio())
              : Optional.of(range.liesBeyond(orbit.base()) ? 0 : orbit.size());
      gap.ifPresentOrElse(
          left -> placed.addPoles(orbit, left),
          () -> unplaced.add(new Unplaced<>(orbit, points.orElseThrow(), new TreeMap<>())));
    }
    List<SingularPoints> points = unplaced.stream().map(Unplaced::points).toList();
    return range.unlessEmpty(points, build.of(0), facts -> total(placed, unplaced, facts));
  }

  private List<PoleOrbit<K>> orbits() {
    return term.orbits().stream()
        .flatMap(orbit -> range.isolateIntegers(orbit.base()).stream().map(orbit::restrict))
        .filter(orbit -> orbit.size() > 0)
        .toList();
  }

  /**
   * A lone pole needs no guard if its tail is in PolyGamma, which has that pole too. LerchPhi skips
   * it.
   */
  private Optional<Integer> gapWithoutGuard(SingularPoints points, K ratio) {
    boolean showsItself = points.offsets().size() == 1 && Periodic.covers(field, ratio);
    return points
        .onlyGap(range.facts())
        .filter(gap -> showsItself || points.isClear(range.facts()));
  }

  private Cases<Formula<K>> total(
      DifferenceOfTails<K> placed, List<Unplaced<K>> unplaced, Facts facts) {
    Formula<K> pole = build.named(Formula.Name.COMPLEX_INFINITY);
    List<Cases<Formula<K>>> byOrbit =
        unplaced.stream()
            .map(u -> u.points.choose(facts, pole, (known, gap) -> inGap(u, gap)))
            .toList();
    if (byOrbit.contains(Cases.of(pole))) {
      return Cases.of(pole);
    }
    Optional<Integer> divergence =
        range.isFinite() ? Optional.empty() : Convergence.divergence(term, range, plane);
    if (divergence.isPresent()) {
      return Cases.of(build.times(build.of(divergence.get()), build.named(Formula.Name.INFINITY)));
    }
    placed.addPolynomials(term);
    used.clear();
    used.add(placed);
    // Of an orbit's cases, the one with the most poles on the left stands for all.
    unplaced.forEach(u -> used.addAll(u.byGap.descendingMap().values().stream().limit(1).toList()));
    Formula<K> common = placed.formula();
    return Cases.together(facts, byOrbit)
        .map(parts -> parts.contains(pole) ? pole : build.plus(build.plus(parts), common));
  }

  private Cases<Formula<K>> inGap(Unplaced<K> unplaced, int gap) {
    DifferenceOfTails<K> tails = new DifferenceOfTails<>(range, longestRun);
    tails.addPoles(unplaced.orbit, gap);
    unplaced.byGap.put(gap, tails);
    return Cases.of(tails.formula());
  }
}
