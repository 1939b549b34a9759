package org.discreteresidues.polar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.shift.ShiftKind;

/**
 * The proper parts of some functions as polar parts, grouped by orbit. The sums and products that
 * the functions come in are kept: each term is expanded by itself, at each of its own poles.
 *
 * @param atOrigin under a dilation, each function's polar part at the fixed point 0; else zero
 */
public record PartialFractions<K>(
    Shift<K> shift, List<PolarOrbit<K>> orbits, List<PolarPart<K>> atOrigin) {
  public static <K> PartialFractions<K> of(
      List<? extends RationalExpression<K>> functions, Shift<K> shift) {
    return of(PolarExpansion.of(functions, shift));
  }

  public static <K> PartialFractions<K> of(PolarExpansion<K> expansion) {
    Shift<K> shift = expansion.shift();
    Orbits<K> orbits = expansion.orbits();
    List<PolarOrbit<K>> all =
        expansion.along(IntStream.range(0, orbits.bases().size()).boxed().toList());
    List<PolarOrbit<K>> moving = new ArrayList<>();
    List<PolarPart<K>> atOrigin =
        Collections.nCopies(
            expansion.functions(), new PolarPart<>(shift.field().polynomial(0, 1), List.of()));
    for (int i = 0; i < all.size(); i++) {
      PolarOrbit<K> orbit = all.get(i);
      if (orbits.isFixed(i)) {
        atOrigin = orbit.totals();
      } else if (orbit.order() > 0) {
        moving.add(orbit);
      }
    }
    return new PartialFractions<>(shift, List.copyOf(moving), atOrigin);
  }

  /** Whether every discrete residue of f is zero. */
  public static <K> boolean residuesVanish(RationalExpression<K> f, Shift<K> shift) {
    List<Factored<K>> terms = f.terms();
    Orbits<K> orbits = Orbits.of(PolarExpansion.denominators(List.of(terms)), shift);
    boolean isOneOrbit = orbits.bases().size() == 1 && orbits.bases().get(0).degree() == 1;
    if (ShiftKind.of(shift).preservesResidues()
        && isOneOrbit
        && terms.stream().allMatch(term -> term.degree() < 0 && hasSimplePoles(term, orbits))) {
      // With simple poles in one orbit, the only residue is the sum of all: the one at infinity.
      return shift.field().isZero(ModularObstruction.residueSum(shift.field(), terms));
    }
    return SummabilityConditions.of(new PolarExpansion<>(List.of(terms), shift, orbits.refined()))
        .stream()
        .allMatch(condition -> condition.get(0).isZero());
  }

  private static <K> boolean hasSimplePoles(Factored<K> term, Orbits<K> orbits) {
    return orbits.blocks(PolarExpansion.denominator(term)).values().stream()
        .allMatch(order -> order == 1);
  }

  /** The discrete residues of f in the orbit of a point, as a polar part at that point. */
  public static <K> PolarPart<K> totalAt(RationalExpression<K> f, K point, Shift<K> shift) {
    Polynomial<K> linear = shift.field().linear(point);
    List<List<Factored<K>>> terms = List.of(f.terms());
    Orbits<K> orbits =
        Orbits.of(
            Stream.concat(Stream.of(linear), PolarExpansion.denominators(terms).stream()).toList(),
            shift);
    Orbits.Block block = orbits.blocks(linear).keySet().iterator().next();
    if (orbits.isFixed(block.orbit())) {
      return new PolarPart<>(linear, List.of());
    }
    PolarOrbit<K> orbit =
        new PolarExpansion<>(terms, shift, orbits).along(List.of(block.orbit())).get(0);
    return orbit.total(0).shifted(shift, block.offset().negate());
  }

  /** The highest order of a pole, the origin of a dilation aside. */
  public int order() {
    return orbits.stream().mapToInt(PolarOrbit::order).max().orElse(0);
  }

  /** The polar parts of f, each at its own poles. */
  public static <K> List<PolarPart<K>> partsOf(RationalExpression<K> f, Field<K> field) {
    return of(List.of(f), Shift.unit(field)).parts(0);
  }

  /** A function's polar parts where they truly are. */
  public List<PolarPart<K>> parts(int function) {
    List<PolarPart<K>> parts = new ArrayList<>();
    orbits.forEach(
        orbit ->
            orbit
                .parts()
                .get(function)
                .forEach((offset, part) -> parts.add(part.shifted(shift, offset.negate()))));
    return parts;
  }
}
