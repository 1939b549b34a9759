package org.discreteresidues.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.work.Partition;

/**
 * The linear conditions under which every discrete residue of a combination of functions is zero.
 * Each is a polynomial p_i for each function, and asks for Σ v_i·p_i = 0.
 *
 * <p>An orbit's residues vanish just if its partial fractions, brought to the base, add up to zero.
 * At a base of high degree those are far smaller than the residues, which are then never formed.
 */
public final class SummabilityConditions {
  private SummabilityConditions() {}

  public static <K> List<List<Polynomial<K>>> of(PolarExpansion<K> expansion) {
    Orbits<K> orbits = expansion.orbits();
    Set<Integer> swelling = expansion.swellingOrbits();
    Partition<Integer> moving =
        Partition.of(
            IntStream.range(0, orbits.bases().size())
                .filter(orbit -> !orbits.isFixed(orbit))
                .boxed()
                .toList(),
            swelling::contains);
    List<List<Polynomial<K>>> conditions = new ArrayList<>();
    conditions.addAll(byResidues(expansion, moving.others()));
    conditions.addAll(byFractions(expansion, moving.passing()));
    return conditions;
  }

  /** One condition for each order in each of these orbits. */
  static <K> List<List<Polynomial<K>>> byResidues(
      PolarExpansion<K> expansion, List<Integer> orbits) {
    List<List<Polynomial<K>>> conditions = new ArrayList<>();
    for (PolarOrbit<K> orbit : expansion.along(orbits)) {
      List<PolarPart<K>> totals = orbit.totals();
      IntStream.rangeClosed(1, orbit.order())
          .forEach(k -> conditions.add(totals.stream().map(total -> total.numerator(k)).toList()));
    }
    return conditions;
  }

  /** One condition for each of these orbits. */
  static <K> List<List<Polynomial<K>>> byFractions(
      PolarExpansion<K> expansion, List<Integer> orbits) {
    Map<Integer, List<PolarExpansion.Moved<PartialFraction<K>>>> byOrbit = new TreeMap<>();
    for (PolarExpansion.Moved<PartialFraction<K>> moved : expansion.fractionsAlong(orbits)) {
      byOrbit.computeIfAbsent(moved.block().orbit(), orbit -> new ArrayList<>()).add(moved);
    }
    return byOrbit.values().stream().map(fractions -> totals(expansion, fractions)).toList();
  }

  /** For each function, the numerator of its fractions' sum over the highest power of the base. */
  private static <K> List<Polynomial<K>> totals(
      PolarExpansion<K> expansion, List<PolarExpansion.Moved<PartialFraction<K>>> fractions) {
    int order =
        fractions.stream().mapToInt(moved -> moved.part().denominator().exponent()).max().orElse(0);
    List<List<Polynomial<K>>> numerators =
        Stream.<List<Polynomial<K>>>generate(ArrayList::new).limit(expansion.functions()).toList();
    for (PolarExpansion.Moved<PartialFraction<K>> moved : fractions) {
      numerators.get(moved.function()).add(moved.part().numeratorOver(order));
    }
    return numerators.stream().map(expansion.orbits().field()::sumOf).toList();
  }
}
