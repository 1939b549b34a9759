package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.shift.ShiftKind;
import org.discreteresidues.work.Parallel;
import org.discreteresidues.work.Stages;

/**
 * The proper parts of some functions as polar parts, grouped by orbit. The sums and products that
 * the functions come in are kept: each term is expanded by itself, at each of its own poles.
 *
 * @param atOrigin under a dilation, each function's polar part at the fixed point 0; else zero
 */
public record PartialFractions<K>(
    Shift<K> shift, List<PolarOrbit<K>> orbits, List<PolarPart<K>> atOrigin) {
  /** Blocks of one term that are expanded in one go, and the way to their polar parts. */
  private record Task<K>(
      int function, List<Orbits.Block> blocks, Supplier<List<PolarPart<K>>> parts) {
    /** The parts, each brought to the base of its orbit. */
    List<PolarPart<K>> run(Shift<K> shift) {
      List<PolarPart<K>> inPlace = parts.get();
      return IntStream.range(0, blocks.size())
          .mapToObj(i -> inPlace.get(i).shifted(shift, blocks.get(i).offset()))
          .toList();
    }
  }

  public static <K> PartialFractions<K> of(
      List<? extends RationalExpression<K>> functions, Shift<K> shift) {
    List<List<Factored<K>>> terms = functions.stream().map(RationalExpression::terms).toList();
    return of(terms, shift, Orbits.of(denominators(terms), shift), orbit -> true);
  }

  private static <K> PartialFractions<K> of(
      List<List<Factored<K>>> terms, Shift<K> shift, Orbits<K> orbits, IntPredicate wanted) {
    List<Task<K>> tasks = tasks(terms, orbits, wanted);
    List<List<PolarPart<K>>> parts =
        Stages.run(
            "partial fractions",
            () ->
                Parallel.map(
                    IntStream.range(0, tasks.size()).boxed().toList(),
                    i -> {
                      Stages.progress("partial fractions", i, tasks.size());
                      return tasks.get(i).run(shift);
                    }));
    List<PolarOrbit<K>> all =
        orbits.bases().stream()
            .map(
                base ->
                    new PolarOrbit<>(
                        base,
                        terms.stream()
                            .<NavigableMap<BigInteger, PolarPart<K>>>map(f -> new TreeMap<>())
                            .toList()))
            .toList();
    for (int i = 0; i < tasks.size(); i++) {
      Task<K> task = tasks.get(i);
      for (int j = 0; j < task.blocks.size(); j++) {
        Orbits.Block block = task.blocks.get(j);
        all.get(block.orbit())
            .parts()
            .get(task.function)
            .merge(block.offset(), parts.get(i).get(j), PolarPart::add);
      }
    }
    List<PolarOrbit<K>> moving = new ArrayList<>();
    List<PolarPart<K>> atOrigin =
        Collections.nCopies(
            terms.size(), new PolarPart<>(shift.field().polynomial(0, 1), List.of()));
    for (int i = 0; i < all.size(); i++) {
      PolarOrbit<K> orbit = all.get(i).map(all.get(i).base(), part -> part);
      if (orbits.isFixed(i)) {
        atOrigin = IntStream.range(0, terms.size()).mapToObj(orbit::total).toList();
      } else if (orbit.order() > 0) {
        moving.add(orbit);
      }
    }
    return new PartialFractions<>(shift, List.copyOf(moving), atOrigin);
  }

  /** Whether every discrete residue of f is zero. */
  public static <K> boolean residuesVanish(RationalExpression<K> f, Shift<K> shift) {
    List<Factored<K>> terms = f.terms();
    Orbits<K> orbits = Orbits.of(denominators(List.of(terms)), shift);
    if (ShiftKind.of(shift).preservesResidues()
        && orbits.bases().size() == 1
        && orbits.bases().get(0).degree() == 1
        && terms.stream()
            .allMatch(
                term ->
                    term.degree() < 0
                        && orbits.blocks(denominator(term)).values().stream()
                            .allMatch(order -> order == 1))) {
      // With simple poles in one orbit, the only residue is the sum of all: the one at infinity.
      return shift.field().isZero(ModularObstruction.residueSum(shift.field(), terms));
    }
    return of(List.of(terms), shift, orbits, orbit -> true).orbits.stream()
        .allMatch(orbit -> orbit.total(0).isZero());
  }

  private static <K> Map<Polynomial<K>, Integer> denominator(Factored<K> term) {
    Map<Polynomial<K>, Integer> below = new LinkedHashMap<>(term.powers());
    below.values().removeIf(exponent -> exponent > 0);
    below.replaceAll((p, exponent) -> -exponent);
    return below;
  }

  /** The discrete residues of f in the orbit of a point, as a polar part at that point. */
  public static <K> PolarPart<K> totalAt(RationalExpression<K> f, K point, Shift<K> shift) {
    Polynomial<K> linear = shift.field().linear(point);
    List<List<Factored<K>>> terms = List.of(f.terms());
    Orbits<K> orbits =
        Orbits.of(Stream.concat(Stream.of(linear), denominators(terms).stream()).toList(), shift);
    Orbits.Block block = orbits.blocks(linear).keySet().iterator().next();
    return PolarPart.sum(
        linear,
        of(terms, shift, orbits, orbit -> orbit == block.orbit()).orbits.stream()
            .map(orbit -> orbit.total(0).shifted(shift, block.offset().negate()))
            .toList());
  }

  private static <K> List<Polynomial<K>> denominators(List<List<Factored<K>>> terms) {
    return terms.stream()
        .flatMap(List::stream)
        .flatMap(term -> term.denominatorFactors().stream())
        .toList();
  }

  private static <K> List<Task<K>> tasks(
      List<List<Factored<K>>> terms, Orbits<K> orbits, IntPredicate wanted) {
    CanonicalField<K> field = orbits.field();
    Map<Orbits.Block, Polynomial<K>> polynomials = new HashMap<>();
    List<Task<K>> tasks = new ArrayList<>();
    for (int function = 0; function < terms.size(); function++) {
      for (Factored<K> term : terms.get(function)) {
        List<Power<K>> numerator =
            new ArrayList<>(List.of(new Power<>(field.constant(term.constant()), 1)));
        term.powers().entrySet().stream()
            .filter(p -> p.getValue() > 0)
            .forEach(p -> numerator.add(new Power<>(p.getKey(), p.getValue())));
        Map<Orbits.Block, Integer> blocks = orbits.blocks(denominator(term));
        LaurentExpansion<K> expansion =
            new LaurentExpansion<>(
                field,
                numerator,
                blocks.entrySet().stream()
                    .map(
                        b ->
                            new Power<>(
                                polynomials.computeIfAbsent(b.getKey(), orbits::polynomial),
                                b.getValue()))
                    .toList());
        List<Orbits.Block> poles = List.copyOf(blocks.keySet());
        if (expansion.isPair() && poles.stream().allMatch(block -> wanted.test(block.orbit()))) {
          tasks.add(new Task<>(function, poles, expansion::ofPair));
          continue;
        }
        for (int i = 0; i < poles.size(); i++) {
          int index = i;
          if (wanted.test(poles.get(i).orbit())) {
            tasks.add(
                new Task<>(function, List.of(poles.get(i)), () -> List.of(expansion.at(index))));
          }
        }
      }
    }
    return tasks;
  }

  /** The highest order of a pole, the origin of a dilation aside. */
  public int order() {
    return orbits.stream().mapToInt(PolarOrbit::order).max().orElse(0);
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
