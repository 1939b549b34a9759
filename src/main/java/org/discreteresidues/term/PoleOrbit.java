package org.discreteresidues.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.polar.Mirror;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.Sweep;

/**
 * ratio^k times the polar parts along one orbit: the part P at offset ℓ stands for P(k − ℓ).
 *
 * @param parts all nonzero, with their poles at the roots of the base
 */
public record PoleOrbit<K>(
    K ratio, Polynomial<K> base, NavigableMap<BigInteger, PolarPart<K>> parts) {
  /** The number of poles in each root's orbit. */
  public int size() {
    return parts.size();
  }

  /** The poles from one position, counted from the left, up to just before another. */
  public PoleOrbit<K> between(int from, int to) {
    return new PoleOrbit<>(ratio, base, Offsets.between(parts, from, to));
  }

  /** The orbits of the roots of a monic factor of the base. */
  public PoleOrbit<K> restrict(Polynomial<K> factor) {
    return new PoleOrbit<>(
        ratio, factor, new PolarOrbit<>(base, List.of(parts)).restrict(factor).parts().get(0));
  }

  PoleOrbit<K> negate() {
    NavigableMap<BigInteger, PolarPart<K>> negated = new TreeMap<>(parts);
    negated.replaceAll((offset, part) -> part.negate());
    return new PoleOrbit<>(ratio, base, negated);
  }

  /** The function at −k. */
  public PoleOrbit<K> reflected() {
    K minusOne = base.field().of(-1);
    Shift<K> reflection = Shift.dilation(base.field(), minusOne);
    return new PoleOrbit<>(
        base.field().inverse(ratio),
        base.dilate(minusOne).monic(),
        Mirror.offsets(parts, part -> part.shifted(reflection, BigInteger.ONE)));
  }

  /** The discrete residues: Σ z^ℓ·P over the offsets ℓ, for the ratio z. */
  public PolarPart<K> residues() {
    return sweep(BigInteger.ZERO).total();
  }

  /** Up to a difference, z^k·P(k − ℓ) is z^k·z^(ℓ − r)·P(k − r) for any r. */
  private Sweep<PolarPart<K>> sweep(BigInteger r) {
    NavigableMap<BigInteger, PolarPart<K>> weighted = new TreeMap<>(parts);
    weighted.replaceAll((offset, part) -> part.scale(base.field().pow(ratio, offset.subtract(r))));
    return Sweep.ofParts(base, weighted);
  }

  /**
   * The groups of poles that are telescoped into one another. A long way with nothing to carry
   * across it costs no terms, and so does not end a group.
   */
  List<NavigableMap<BigInteger, PolarPart<K>>> clusters(BigInteger longestRun) {
    List<NavigableMap<BigInteger, PolarPart<K>>> clusters = new ArrayList<>();
    for (NavigableMap<BigInteger, PolarPart<K>> near : Offsets.clusters(parts)) {
      NavigableMap<BigInteger, PolarPart<K>> rest = near;
      if (near.lastKey().subtract(near.firstKey()).compareTo(longestRun) > 0) {
        Sweep<PolarPart<K>> sweep = new PoleOrbit<>(ratio, base, near).sweep(near.lastKey());
        for (Sweep.Stretch<PolarPart<K>> stretch : sweep.stretches()) {
          if (stretch.length().compareTo(longestRun) > 0) {
            clusters.add(rest.headMap(stretch.from(), true));
            rest = rest.tailMap(stretch.from(), false);
          }
        }
      }
      clusters.add(rest);
    }
    return clusters;
  }

  /**
   * Moves all poles to the rightmost, at r. With Q(k) = z^−d·P(k − r) and d = r − ℓ,
   *
   * <pre>z^k·P(k − ℓ) = z^k·Q(k) + Δ(z^k·Σ z^i·Q(k + i)), summed over 0 ≤ i &lt; d.</pre>
   */
  Reduction<Twisted<K, RationalFunction<K>>, PoleOrbit<K>> moveRight() {
    Field<K> field = base.field();
    BigInteger rightmost = parts.lastKey();
    Sweep<PolarPart<K>> sweep = sweep(rightmost);
    List<Twisted<K, RationalFunction<K>>> certificate = new ArrayList<>();
    for (Sweep.Stretch<PolarPart<K>> stretch : sweep.stretches()) {
      RationalFunction<K> carried = stretch.carried().fraction().together();
      for (int step = 0; step < stretch.length().intValueExact(); step++) {
        BigInteger offset = stretch.to().subtract(BigInteger.valueOf(step));
        RationalFunction<K> moved = carried.translate(field.of(offset.negate()));
        K weight = field.pow(ratio, rightmost.subtract(offset));
        certificate.add(new Twisted<>(ratio, moved.scale(weight)));
      }
    }
    NavigableMap<BigInteger, PolarPart<K>> left = new TreeMap<>(Map.of(rightmost, sweep.total()));
    left.values().removeIf(PolarPart::isZero);
    return new Reduction<>(certificate, new PoleOrbit<>(ratio, base, left));
  }

  /** The polar parts where they truly are, without the power. */
  public List<PolarPart<K>> inPlace() {
    Shift<K> unit = Shift.unit(base.field());
    return parts.entrySet().stream()
        .map(pole -> pole.getValue().shifted(unit, pole.getKey().negate()))
        .toList();
  }
}
