package org.discreteresidues.mahler;

import java.util.NavigableMap;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.control.Limits;

/**
 * The poles of a function in one Mahler tree and its conjugates, and their reduction (Section 4.2).
 * The p-th power of a pole lies one level above it.
 *
 * @param levels for each level that has poles, the factor of the denominator with those roots
 * @param cycle at level 0 in a tree of roots of unity; no other tree has one
 */
record Tree<K>(NavigableMap<Integer, Polynomial<K>> levels, Optional<Cycle<K>> cycle) {
  /** Moves the part of a proper f at these poles down, level by level, to the deepest of them. */
  MahlerReduction<K> reduce(RationalFunction<K> f, MahlerShift<K> shift) {
    RationalFunction<K> g = RationalFunction.zero(shift.field());
    RationalFunction<K> carried = partAt(levels.firstKey(), f);
    for (int level = levels.firstKey(); level < levels.lastKey(); level++) {
      // Each level multiplies the number of poles by p, and f has only so many to cancel them.
      double lasting = carried.denominator().degree() - f.denominator().degree();
      Limits.require(
          Limits.Measure.DEGREE, lasting * Math.pow(shift.p(), levels.lastKey() - level));
      // A cycle's poles are p-th roots of one another, so moving a part there brings some back.
      RationalFunction<K> moved =
          level == 0 && cycle.isPresent() ? cycle.get().leavingNothingOf(carried) : carried;
      g = g.subtract(moved);
      carried = carried.subtract(moved).add(shift.apply(moved)).add(partAt(level + 1, f));
    }
    return new MahlerReduction<>(g, carried);
  }

  private RationalFunction<K> partAt(int level, RationalFunction<K> f) {
    Polynomial<K> below = levels.get(level);
    if (below == null) {
      return RationalFunction.zero(f.field());
    }
    Polynomial<K> others = f.denominator().divideExactly(below);
    return RationalFunction.of(f.numerator().divideModulo(others, below), below);
  }
}
