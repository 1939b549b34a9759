package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.shift.IntegerRoots;

/**
 * The discrete residues of z^x·f are the plain ones of another function: f's polar parts, each
 * weighted by z^ℓ, where ℓ is its distance from the leftmost pole of its orbit. The polynomial part
 * of z^x·f is summable like any other.
 */
public record Weights<K>(CanonicalField<K> field, K z) {
  private PartialFractions<K> decompose(List<? extends RationalExpression<K>> functions) {
    return PartialFractions.of(functions, Shift.unit(field));
  }

  /** With the leftmost poles taken over all the functions and orders, as in Algorithm 6. */
  public List<FractionSum<K>> together(List<? extends RationalExpression<K>> functions) {
    List<PolarOrbit<K>> orbits = decompose(functions).orbits();
    return IntStream.range(0, functions.size()).mapToObj(i -> weighted(orbits, i)).toList();
  }

  /** With each order's own leftmost poles, as in Algorithm 4. */
  public FractionSum<K> byOrder(RationalExpression<K> f) {
    List<PolarOrbit<K>> orbits = new ArrayList<>();
    for (PolarOrbit<K> orbit : decompose(List.of(f)).orbits()) {
      IntStream.rangeClosed(1, orbit.order())
          .forEach(k -> orbits.add(orbit.map(orbit.base(), part -> only(part, k))));
    }
    return weighted(orbits, 0);
  }

  /** The poles in the orbit of a point alone, with the distances taken from that point. */
  public FractionSum<K> about(RationalExpression<K> f, K point) {
    List<FractionSum<K>> fractions = new ArrayList<>();
    for (PolarPart<K> part : decompose(List.of(f)).parts(0)) {
      for (BigInteger distance : IntegerRoots.of(part.poles().translate(point))) {
        Polynomial<K> pole = field.linear(field.add(point, field.of(distance)));
        fractions.add(part.restrict(pole).scale(field.pow(z, distance)).fraction());
      }
    }
    return FractionSum.sum(field, fractions);
  }

  private PolarPart<K> only(PolarPart<K> part, int order) {
    List<Polynomial<K>> numerators =
        new ArrayList<>(Collections.nCopies(order - 1, field.polynomial()));
    numerators.add(part.numerator(order));
    return new PolarPart<>(part.poles(), numerators);
  }

  private FractionSum<K> weighted(List<PolarOrbit<K>> orbits, int function) {
    List<FractionSum<K>> fractions = new ArrayList<>();
    for (PolarOrbit<K> whole : orbits) {
      for (PolarOrbit<K> orbit : whole.splitByLeftmost()) {
        BigInteger leftmost = orbit.offsets().first();
        for (Map.Entry<BigInteger, PolarPart<K>> pole : orbit.parts().get(function).entrySet()) {
          K weight = field.pow(z, pole.getKey().subtract(leftmost));
          PolarPart<K> inPlace = pole.getValue().shifted(Shift.unit(field), pole.getKey().negate());
          fractions.add(inPlace.scale(weight).fraction());
        }
      }
    }
    return FractionSum.sum(field, fractions);
  }

  /**
   * Whether one prime shows that z^x·f is not summable. That takes no power of a far pole's size.
   */
  public boolean refutes(RationalExpression<K> f) {
    Place<K> place = field.place();
    Optional<Long> ratio = place.image().apply(z).filter(image -> image != 0);
    return ratio.isPresent()
        && decompose(List.of(f)).orbits().stream()
            .anyMatch(
                orbit ->
                    IntStream.rangeClosed(1, orbit.order())
                        .anyMatch(k -> isNonzero(orbit, k, place, ratio.get())));
  }

  private boolean isNonzero(PolarOrbit<K> orbit, int order, Place<K> place, long ratio) {
    PrimeField residues = place.residueField();
    Polynomial<Long> total = residues.polynomial();
    for (Map.Entry<BigInteger, PolarPart<K>> pole : orbit.parts().get(0).entrySet()) {
      Optional<ModularPolynomial> image = place.reduce(pole.getValue().numerator(order));
      if (image.isEmpty()) {
        return false;
      }
      total = total.add(image.get().scale(residues.pow(ratio, pole.getKey())));
    }
    return !total.isZero();
  }
}
