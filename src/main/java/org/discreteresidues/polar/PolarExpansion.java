package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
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

  /** Blocks of one term that are expanded in one go, and the way to their polar parts. */
  private record Task<K>(
      int function, List<Orbits.Block> blocks, Supplier<List<PolarPart<K>>> parts) {}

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
    List<Task<K>> tasks =
        terms.stream().flatMap(term -> tasks(term, found.keySet()).stream()).toList();
    List<List<PolarPart<K>>> parts = Stages.run("partial fractions", () -> run(tasks));
    for (int i = 0; i < tasks.size(); i++) {
      Task<K> task = tasks.get(i);
      for (int j = 0; j < task.blocks.size(); j++) {
        Orbits.Block block = task.blocks.get(j);
        Objects.requireNonNull(found.get(block.orbit()))
            .parts()
            .get(task.function)
            .merge(block.offset(), parts.get(i).get(j), PolarPart::add);
      }
    }
    return found.values().stream().map(orbit -> orbit.map(orbit.base(), part -> part)).toList();
  }

  private List<Task<K>> tasks(Term<K> term, Set<Integer> wanted) {
    List<Task<K>> tasks = new ArrayList<>();
    for (int i = 0; i < term.poles.size(); i++) {
      int index = i;
      if (wanted.contains(term.poles.get(i).orbit())) {
        tasks.add(
            new Task<>(
                term.function,
                List.of(term.poles.get(i)),
                () -> List.of(term.expansion.at(index))));
      }
    }
    return tasks.size() == 2 && term.expansion.isPair()
        ? List.of(new Task<>(term.function, term.poles, term.expansion::ofPair))
        : tasks;
  }

  /** The parts of each task, brought to the bases of their orbits. */
  private List<List<PolarPart<K>>> run(List<Task<K>> tasks) {
    return Parallel.map(
        IntStream.range(0, tasks.size()).boxed().toList(),
        i -> {
          Stages.progress("partial fractions", i, tasks.size());
          Task<K> task = tasks.get(i);
          List<PolarPart<K>> inPlace = task.parts.get();
          return IntStream.range(0, inPlace.size())
              .mapToObj(j -> inPlace.get(j).shifted(shift, task.blocks.get(j).offset()))
              .toList();
        });
  }
}
