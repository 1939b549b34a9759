package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.work.Parallel;
import org.discreteresidues.work.Stages;

/** Some functions, ready to be expanded at the poles of whichever orbits are asked for. */
public final class PolarExpansion<K> {
  private final Shift<K> shift;
  private final Orbits<K> orbits;
  private final List<Term<K>> terms = new ArrayList<>();
  private final int functions;

  /** A term of a function, and the blocks of its denominator in the order of its expansion. */
  private record Term<K>(int function, List<Orbits.Block> poles, LaurentExpansion<K> expansion) {}

  /** Blocks of one term that are expanded in one go, by their indices among its poles. */
  private record Task<K>(Term<K> term, List<Integer> indices) {}

  /** What a term of a function has at one block, brought to the base of the block's orbit. */
  record Moved<T>(int function, Orbits.Block block, T part) {}

  public static <K> PolarExpansion<K> of(
      List<? extends RationalExpression<K>> functions, Shift<K> shift) {
    List<List<Factored<K>>> terms = functions.stream().map(RationalExpression::terms).toList();
    return new PolarExpansion<>(terms, shift, Orbits.of(denominators(terms), shift).refined());
  }

  /** The orbits must be those of the denominators, and maybe more. */
  PolarExpansion(List<List<Factored<K>>> given, Shift<K> shift, Orbits<K> orbits) {
    this.shift = shift;
    this.orbits = orbits;
    functions = given.size();
    Map<Orbits.Block, Polynomial<K>> polynomials = new HashMap<>();
    for (int function = 0; function < functions; function++) {
      for (Factored<K> term : given.get(function)) {
        Map<Orbits.Block, Integer> blocks = orbits.blocks(denominator(term));
        List<Power<K>> below = new ArrayList<>();
        blocks.forEach(
            (block, e) ->
                below.add(new Power<>(polynomials.computeIfAbsent(block, orbits::polynomial), e)));
        terms.add(
            new Term<>(
                function,
                List.copyOf(blocks.keySet()),
                new LaurentExpansion<>(orbits.field(), numerator(term), below)));
      }
    }
  }

  static <K> List<Polynomial<K>> denominators(List<List<Factored<K>>> terms) {
    return terms.stream()
        .flatMap(List::stream)
        .flatMap(term -> term.denominatorFactors().stream())
        .toList();
  }

  static <K> Map<Polynomial<K>, Integer> denominator(Factored<K> term) {
    Map<Polynomial<K>, Integer> below = new LinkedHashMap<>(term.powers());
    below.values().removeIf(exponent -> exponent > 0);
    below.replaceAll((p, exponent) -> -exponent);
    return below;
  }

  private List<Power<K>> numerator(Factored<K> term) {
    List<Power<K>> above = new ArrayList<>();
    above.add(new Power<>(orbits.field().constant(term.constant()), 1));
    term.powers().entrySet().stream()
        .filter(p -> p.getValue() > 0)
        .forEach(p -> above.add(new Power<>(p.getKey(), p.getValue())));
    return above;
  }

  Shift<K> shift() {
    return shift;
  }

  public Orbits<K> orbits() {
    return orbits;
  }

  int functions() {
    return functions;
  }

  /** The polar parts along the orbits with these indices, in that order. */
  public List<PolarOrbit<K>> along(List<Integer> indices) {
    Map<Integer, PolarOrbit<K>> found = new LinkedHashMap<>();
    for (int index : indices) {
      List<NavigableMap<BigInteger, PolarPart<K>>> none =
          Stream.<NavigableMap<BigInteger, PolarPart<K>>>generate(TreeMap::new)
              .limit(functions)
              .toList();
      found.put(index, new PolarOrbit<>(orbits.bases().get(index), none));
    }
    for (Moved<PolarPart<K>> moved : expand(found.keySet(), this::polarParts)) {
      Objects.requireNonNull(found.get(moved.block.orbit()))
          .parts()
          .get(moved.function)
          .merge(moved.block.offset(), moved.part, PolarPart::add);
    }
    return found.values().stream().map(orbit -> orbit.map(orbit.base(), part -> part)).toList();
  }

  /** The partial fractions along the orbits with these indices. */
  List<Moved<PartialFraction<K>>> fractionsAlong(List<Integer> indices) {
    return expand(Set.copyOf(indices), this::fractions);
  }

  /** The orbits along which every pole {@link LaurentExpansion#swells swells}. */
  Set<Integer> swellingOrbits() {
    Set<Integer> swelling = new HashSet<>();
    Set<Integer> others = new HashSet<>();
    for (Term<K> term : terms) {
      for (int i = 0; i < term.poles.size(); i++) {
        boolean swells = LaurentExpansion.swells(term.expansion.pole(i));
        (swells ? swelling : others).add(term.poles.get(i).orbit());
      }
    }
    swelling.removeAll(others);
    return swelling;
  }

  private List<PolarPart<K>> polarParts(Task<K> task) {
    List<PolarPart<K>> parts = new ArrayList<>();
    for (PolarPart<K> inPlace : task.term.expansion.at(task.indices)) {
      int index = task.indices.get(parts.size());
      parts.add(inPlace.shifted(shift, task.term.poles.get(index).offset()));
    }
    return parts;
  }

  private List<PartialFraction<K>> fractions(Task<K> task) {
    List<PartialFraction<K>> fractions = new ArrayList<>();
    for (Polynomial<K> numerator : task.term.expansion.partialFractions(task.indices)) {
      int index = task.indices.get(fractions.size());
      PartialFraction<K> inPlace =
          new PartialFraction<>(numerator, task.term.expansion.pole(index));
      fractions.add(inPlace.shifted(shift, task.term.poles.get(index).offset()));
    }
    return fractions;
  }

  /** Runs the tasks for all blocks in the wanted orbits. Each gives one part for each block. */
  private <T> List<Moved<T>> expand(Set<Integer> wanted, Function<Task<K>, List<T>> partsOf) {
    List<Task<K>> tasks = terms.stream().flatMap(term -> tasks(term, wanted).stream()).toList();
    if (tasks.isEmpty()) {
      return List.of();
    }
    Function<Integer, List<T>> run =
        i -> {
          Stages.progress("partial fractions", i, tasks.size());
          return partsOf.apply(tasks.get(i));
        };
    List<Integer> all = IntStream.range(0, tasks.size()).boxed().toList();
    List<List<T>> parts = Stages.run("partial fractions", () -> Parallel.map(all, run));
    List<Moved<T>> moved = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      Task<K> task = tasks.get(i);
      for (int j = 0; j < task.indices.size(); j++) {
        Orbits.Block block = task.term.poles.get(task.indices.get(j));
        moved.add(new Moved<>(task.term.function, block, parts.get(i).get(j)));
      }
    }
    return moved;
  }

  private List<Task<K>> tasks(Term<K> term, Set<Integer> wanted) {
    List<Integer> indices =
        IntStream.range(0, term.poles.size())
            .filter(i -> wanted.contains(term.poles.get(i).orbit()))
            .boxed()
            .toList();
    return term.expansion.isPair(indices)
        ? List.of(new Task<>(term, indices))
        : indices.stream().map(i -> new Task<>(term, List.of(i))).toList();
  }
}
