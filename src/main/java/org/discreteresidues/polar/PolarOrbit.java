package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.discreteresidues.algebra.Polynomial;

/**
 * The polar parts of some functions along the orbits of the roots α of a base polynomial.
 *
 * @param parts for each function and offset ℓ, σ^ℓ of its nonzero polar part at σ^ℓ(α). All are
 *     thus brought to the base, where they can be added.
 */
public record PolarOrbit<K>(
    Polynomial<K> base, List<NavigableMap<BigInteger, PolarPart<K>>> parts) {
  /** The sum of a function's parts, whose coefficients are its discrete residues. */
  public PolarPart<K> total(int function) {
    return PolarPart.sum(base, parts.get(function).values());
  }

  /** The {@link #total} of each function. */
  public List<PolarPart<K>> totals() {
    return parts.stream().map(ofFunction -> PolarPart.sum(base, ofFunction.values())).toList();
  }

  /** The highest order of a pole. */
  public int order() {
    return parts.stream()
        .flatMap(map -> map.values().stream())
        .mapToInt(PolarPart::order)
        .max()
        .orElse(0);
  }

  /** The same with each part replaced, and those that become zero left out. */
  public PolarOrbit<K> map(Polynomial<K> newBase, UnaryOperator<PolarPart<K>> change) {
    List<NavigableMap<BigInteger, PolarPart<K>>> changed = new ArrayList<>();
    for (NavigableMap<BigInteger, PolarPart<K>> ofFunction : parts) {
      NavigableMap<BigInteger, PolarPart<K>> copy = new TreeMap<>(ofFunction);
      copy.replaceAll((offset, part) -> change.apply(part));
      copy.values().removeIf(PolarPart::isZero);
      changed.add(copy);
    }
    return new PolarOrbit<>(newBase, changed);
  }

  /** The orbits of the roots of a monic factor of the base. */
  public PolarOrbit<K> restrict(Polynomial<K> factor) {
    return factor.degree() == base.degree() ? this : map(factor, part -> part.restrict(factor));
  }

  /** The offsets at which some function has a pole. */
  public NavigableSet<BigInteger> offsets() {
    return parts.stream()
        .flatMap(map -> map.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Splits the base so that, in each piece, the first offset is a pole in every one of its orbits.
   * Without factoring, a part may be nonzero and still vanish at some of the roots.
   */
  public List<PolarOrbit<K>> splitByLeftmost() {
    List<PolarOrbit<K>> pieces = new ArrayList<>();
    Polynomial<K> waiting = base;
    for (Iterator<BigInteger> offsets = offsets().iterator();
        offsets.hasNext() && !waiting.isConstant(); ) {
      BigInteger offset = offsets.next();
      Polynomial<K> regular = waiting;
      for (NavigableMap<BigInteger, PolarPart<K>> ofFunction : parts) {
        PolarPart<K> part = ofFunction.get(offset);
        regular = part == null ? regular : part.vanishing(regular);
      }
      if (regular.degree() < waiting.degree()) {
        pieces.add(restrict(waiting.divideExactly(regular)));
      }
      waiting = regular;
    }
    return pieces;
  }
}
