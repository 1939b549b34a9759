package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.work.Stages;

/** Orbit classes by a gcd for each candidate shift: the plain way, for any field and shift. */
final class GcdOrbits<K> {
  private final Shift<K> shift;
  private final Candidates candidates;

  /** The base of each class divides the piece of its first member. */
  private final List<OrbitClass<K>> classes = new ArrayList<>();

  private GcdOrbits(Shift<K> shift, Candidates candidates) {
    this.shift = shift;
    this.candidates = candidates;
  }

  static <K> List<OrbitClass<K>> of(
      List<Polynomial<K>> pieces, Shift<K> shift, Candidates candidates) {
    GcdOrbits<K> orbits = new GcdOrbits<>(shift, candidates);
    for (int j = 0; j < pieces.size(); j++) {
      Stages.progress("orbits", j, pieces.size());
      for (Polynomial<K> part :
          orbits.shiftFreeParts(
              pieces.get(j), candidates.between(j, j).tailSet(BigInteger.ONE, true))) {
        orbits.insert(part, j);
      }
    }
    return orbits.classes;
  }

  private List<Polynomial<K>> shiftFreeParts(Polynomial<K> piece, NavigableSet<BigInteger> shifts) {
    List<Polynomial<K>> parts = List.of(piece);
    for (BigInteger l : shifts) {
      Deque<Polynomial<K>> pending = new ArrayDeque<>(parts);
      parts = new ArrayList<>();
      while (!pending.isEmpty()) {
        Polynomial<K> p = pending.pop();
        Polynomial<K> common = p.degree() == 1 ? p.field().polynomial(1) : p.gcd(shift.apply(p, l));
        if (common.isConstant()) {
          parts.add(p);
        } else {
          pending.push(common);
          pending.push(p.divideExactly(common));
        }
      }
    }
    return parts;
  }

  /**
   * Matches a shift-free factor of piece j with the classes, splitting those that it meets in part.
   */
  private void insert(Polynomial<K> part, int j) {
    Polynomial<K> rest = part;
    for (int c = 0; c < classes.size() && !rest.isConstant(); c++) {
      OrbitClass<K> known = classes.get(c);
      for (BigInteger l : candidates.between(known.members().get(0).piece(), j)) {
        Polynomial<K> common = known.base().gcd(shift.apply(rest, l));
        if (!common.isConstant()) {
          if (common.degree() < known.base().degree()) {
            classes.add(new OrbitClass<>(known.base().divideExactly(common), known.members()));
          }
          classes.set(
              c,
              new OrbitClass<>(
                  common,
                  Stream.concat(known.members().stream(), Stream.of(new OrbitClass.Member(j, l)))
                      .toList()));
          rest = rest.divideExactly(shift.apply(common, l.negate()).monic());
          break;
        }
      }
    }
    if (!rest.isConstant()) {
      classes.add(new OrbitClass<>(rest, List.of(new OrbitClass.Member(j, BigInteger.ZERO))));
    }
  }
}
