package org.discreteresidues.symja.sequences;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperRecurrences;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A recurrence with linear conditions on its values. Up to its last singular index the values are
 * unknowns, and from there on they follow from the first few.
 *
 * @param y the head of the values y[i] in the conditions
 * @param conditions expressions that are to be 0
 */
public record Conditioned(
    LinearRecurrence recurrence, IExpr y, List<IExpr> conditions, FreshSums sums) {
  /** What is found. */
  public sealed interface Outcome {
    /**
     * The solutions.
     *
     * @param exceptions the values at the small n that the form misses
     * @param free the constants that both hold
     */
    record Family(IExpr form, SortedMap<Long, IExpr> exceptions, List<IExpr> free)
        implements Outcome {}

    /** No sequence. */
    enum None implements Outcome {
      CONTRADICTORY,
      NO_FORM
    }
  }

  private Knowledge knowledge() {
    return recurrence.knowledge();
  }

  private Set<IExpr> valuesIn(IExpr condition) {
    return Expressions.parts(condition, part -> part.isAST1() && part.head().equals(y));
  }

  private static OptionalLong index(IExpr value) {
    return value.first() instanceof IInteger i
        ? OptionalLong.of(Onset.exactly(i.toBigNumerator()))
        : OptionalLong.empty();
  }

  /**
   * It holds from the least index of a condition on.
   *
   * @param spelling rewrites a form so that it has values from the given n on, if it can
   */
  public Outcome solve(BiFunction<IExpr, Long, IExpr> spelling) {
    OptionalLong given =
        conditions.stream()
            .flatMap(c -> valuesIn(c).stream())
            .flatMapToLong(v -> index(v).stream())
            .min();
    OptionalLong regular = recurrence.regularFrom(given.orElse(0));
    if (regular.isEmpty()) {
      return Outcome.None.NO_FORM;
    }
    long start = regular.getAsLong();
    long least = given.orElse(start);
    List<IExpr> unknowns =
        LongStream.range(least, start + recurrence.order())
            .<IExpr>mapToObj(i -> F.Dummy("y" + (i - least)))
            .toList();
    LongFunction<IExpr> general = values(unknowns, least, start);
    Predicate<IExpr> isNear =
        condition ->
            valuesIn(condition).stream()
                .allMatch(
                    v -> index(v).orElse(Long.MAX_VALUE) <= start + LinearRecurrence.MAX_DELAY);
    List<IExpr> zeros = new ArrayList<>(equations(general, least, start));
    conditions.stream()
        .filter(isNear)
        .forEach(c -> zeros.add(with(c, v -> general.apply(index(v).orElseThrow()))));
    List<IExpr> latestFirst = new ArrayList<>(unknowns);
    Collections.reverse(latestFirst);
    Optional<Map<IExpr, IExpr>> bound = LinearEquations.solve(zeros, latestFirst, knowledge());
    if (bound.isEmpty()) {
      return Outcome.None.CONTRADICTORY;
    }
    List<IExpr> free = unknowns.stream().filter(u -> !bound.get().containsKey(u)).toList();
    List<IExpr> first = unknowns.stream().map(u -> bound.get().getOrDefault(u, u)).toList();
    Optional<Outcome.Family> family =
        given.isEmpty()
            ? generalSolution(free, start, spelling)
            : family(first, free, least, start, spelling);
    return family
        .map(found -> fitted(found, conditions.stream().filter(isNear.negate()).toList()))
        .orElse(Outcome.None.NO_FORM);
  }

  private IExpr with(IExpr condition, UnaryOperator<IExpr> value) {
    Map<IExpr, IExpr> values = new HashMap<>();
    valuesIn(condition).forEach(v -> values.put(v, value.apply(v)));
    return knowledge().evaluate(Expressions.substitute(condition, values));
  }

  private LongFunction<IExpr> values(List<IExpr> first, long least, long start) {
    int delay = Math.toIntExact(start - least);
    LongFunction<IExpr> later = recurrence.running(start, first.subList(delay, first.size()));
    return point -> point < start ? first.get(Math.toIntExact(point - least)) : later.apply(point);
  }

  /** The recurrence before its regular start, wherever it has a meaning. */
  private List<IExpr> equations(LongFunction<IExpr> values, long least, long start) {
    List<IExpr> zeros = new ArrayList<>();
    for (long point = least; point < start; point++) {
      List<IExpr> terms =
          new ArrayList<>(
              List.of(Expressions.times(F.CN1, recurrence.at(recurrence.right(), point))));
      for (int i = 0; i <= recurrence.order(); i++) {
        terms.add(
            Expressions.times(
                recurrence.at(recurrence.coefficients().get(i), point), values.apply(point + i)));
      }
      zeros.add(knowledge().evaluate(Expressions.plus(terms)));
    }
    return zeros.stream().filter(zero -> !Predicates.isUndefined(zero)).toList();
  }

  /**
   * The solution with no free constant, and then that of the homogeneous equation for each of
   * those.
   */
  private Optional<List<HyperRecurrences.Solved>> parts(
      List<IExpr> first, List<IExpr> free, long start) {
    List<List<IExpr>> rows =
        first.stream()
            .map(value -> LinearEquations.coefficients(value, free, knowledge()).orElseThrow())
            .toList();
    List<HyperRecurrences.Solved> parts = new ArrayList<>();
    for (int column = free.size(); column >= 0; column--) {
      int own = column;
      LinearRecurrence equation =
          own == free.size() ? recurrence : recurrence.with(recurrence.coefficients(), F.C0);
      LongFunction<IExpr> values =
          equation.running(start, rows.stream().map(row -> row.get(own)).toList());
      Optional<HyperRecurrences.Solved> solved = new Dalembert(sums).solve(equation, start, values);
      if (solved.isEmpty()) {
        return Optional.empty();
      }
      IExpr weight = own == free.size() ? F.C1 : free.get(own);
      parts.add(
          new HyperRecurrences.Solved(
              Expressions.times(weight, solved.get().form()), solved.get().onset()));
    }
    return Optional.of(parts);
  }

  private Optional<Outcome.Family> family(
      List<IExpr> first,
      List<IExpr> free,
      long least,
      long start,
      BiFunction<IExpr, Long, IExpr> spelling) {
    LongFunction<IExpr> values = values(first, least, start);
    return parts(first.subList(Math.toIntExact(start - least), first.size()), free, start)
        .map(
            parts -> {
              IExpr form =
                  spelling.apply(
                      knowledge()
                          .evaluate(
                              Expressions.plus(
                                  parts.stream().map(HyperRecurrences.Solved::form).toList())),
                      least);
              long onset =
                  parts.stream().mapToLong(HyperRecurrences.Solved::onset).max().orElseThrow();
              SortedMap<Long, IExpr> exceptions = new TreeMap<>();
              LongStream.range(least, onset)
                  .filter(point -> !recurrence.agrees(form, point, values.apply(point)))
                  .forEach(point -> exceptions.put(point, values.apply(point)));
              recurrence.confirm(form, onset, values);
              return new Outcome.Family(form, exceptions, free);
            });
  }

  /** For all large n, with the hypergeometric solutions for a basis if they are enough. */
  private Optional<Outcome.Family> generalSolution(
      List<IExpr> free, long start, BiFunction<IExpr, Long, IExpr> spelling) {
    List<IExpr> basis =
        recurrence.operator().factorizations(start).stream()
            .map(HyperRecurrences.Factored::solution)
            .toList();
    if (basis.size() < free.size()) {
      return family(free, free, start, start, spelling)
          .map(found -> new Outcome.Family(found.form(), new TreeMap<>(), free));
    }
    return family(Collections.nCopies(free.size(), F.C0), List.of(), start, start, spelling)
        .map(
            particular -> {
              List<IExpr> terms = new ArrayList<>(Expressions.operands(particular.form(), S.Plus));
              terms.removeIf(term -> basis.stream().anyMatch(h -> isMultiple(term, h)));
              IntStream.range(0, free.size())
                  .forEach(i -> terms.add(Expressions.times(free.get(i), basis.get(i))));
              return new Outcome.Family(
                  knowledge().evaluate(Expressions.plus(terms)), new TreeMap<>(), free);
            });
  }

  private boolean isMultiple(IExpr term, IExpr h) {
    return !Expressions.contains(
        knowledge().call(S.Times, term, Expressions.power(h, -1)),
        Predicate.isEqual(recurrence.n()));
  }

  /** With the conditions at far or symbolic indices, where the form is taken to hold. */
  private Outcome fitted(Outcome.Family family, List<IExpr> far) {
    if (far.isEmpty()) {
      return family;
    }
    UnaryOperator<IExpr> value =
        v -> {
          IExpr general =
              Forms.withLinearArguments(
                  Expressions.substitute(family.form(), Map.of(recurrence.n(), v.first())),
                  knowledge());
          return index(v).isPresent()
              ? family.exceptions().getOrDefault(index(v).getAsLong(), general)
              : general;
        };
    List<IExpr> zeros = far.stream().map(condition -> with(condition, value)).toList();
    if (zeros.stream().anyMatch(Predicates::isUndefined)) {
      return Outcome.None.NO_FORM;
    }
    Optional<Map<IExpr, IExpr>> bound = LinearEquations.solve(zeros, family.free(), knowledge());
    if (bound.isEmpty()) {
      return Outcome.None.CONTRADICTORY;
    }
    UnaryOperator<IExpr> put =
        form -> knowledge().evaluate(Expressions.substitute(form, bound.get()));
    SortedMap<Long, IExpr> exceptions = new TreeMap<>(family.exceptions());
    exceptions.replaceAll((point, own) -> put.apply(own));
    return new Outcome.Family(
        Forms.collected(put.apply(family.form()), knowledge()),
        exceptions,
        family.free().stream().filter(u -> !bound.get().containsKey(u)).toList());
  }
}
