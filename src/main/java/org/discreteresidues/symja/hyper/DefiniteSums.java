package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.recurrence.Recurrence;
import org.discreteresidues.recurrence.Solution;
import org.discreteresidues.recurrence.Solver;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.ConjugatePowers;
import org.discreteresidues.telescoping.DefiniteSum;
import org.discreteresidues.telescoping.SumRecurrence;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Closes a finite sum along an {@link Axis}: finds its recurrence, solves that, and gives a case to
 * each small n that the proof leaves out and the form misses.
 */
record DefiniteSums(Knowledge knowledge, PlainSums plain) {
  /** The highest order of a recurrence that is solved. */
  private static final int MAX_ORDER = 8;

  /** The most residue classes for which the term is summed anew. */
  private static final int MAX_PERIOD = 12;

  /** At so many n from its onset on, a form is compared with the sum. */
  private static final int CHECKS = 3;

  /** Empty if the sum has no closed form, or its term is not hypergeometric in n. */
  Optional<Cases<IExpr>> along(Axis axis) {
    int period = HyperReader.period(axis.term(), axis.n(), knowledge);
    if (period > MAX_PERIOD) {
      return Optional.empty();
    }
    return byClass(axis, period, this::whole);
  }

  private Optional<Cases<IExpr>> whole(Axis axis) {
    return HyperField.of(List.of(axis.term()), List.of(axis.k(), axis.n()), knowledge)
        .flatMap(
            field ->
                new AxisFindings(axis, knowledge)
                    .asPart(Finding.Kind.HYPERGEOMETRIC, () -> solved(axis, field)));
  }

  private <K> Optional<Cases<IExpr>> solved(Axis axis, HyperField<K> field) {
    DefiniteSum<K> sum = axis.over(field);
    if (!(SumRecurrence.of(sum, MAX_ORDER) instanceof SumRecurrence.Outcome.Found<K> found)) {
      return Optional.empty();
    }
    Transcript.noteAll(() -> new AxisFindings(axis, knowledge).of(found, field));
    Optional<List<Solution<K>>> solutions = Solver.solve(found.recurrence(), sum.values());
    if (solutions.isEmpty()) {
      return Transcript.unrecorded(() -> byNestedSums(axis, field, found.recurrence()));
    }
    int period = solutions.get().size();
    SolutionWriter<K> writer = new SolutionWriter<>(field, axis.n(), plain);
    Iterator<Solution<K>> next = solutions.get().iterator();
    // The form is held to the recurrence, so the sums that spell it need no derivation.
    return Transcript.unrecorded(
        () -> byClass(axis, period, part -> written(part, writer, next.next())));
  }

  /** That of (−1)^k·Binomial[n, k]/k² is a sum of harmonic numbers over j. */
  private <K> Optional<Cases<IExpr>> byNestedSums(
      Axis axis, HyperField<K> field, Recurrence<K> recurrence) {
    SpotCheck check = new SpotCheck(axis, knowledge);
    if (recurrence.order() < 2
        || recurrence.period() > 1
        || check.sample().hasIntegers()
        || recurrence.coefficients().get(0).equals(field.field().zero())) {
      return Optional.empty();
    }
    DefiniteSum.requireNear(recurrence.onset(), axis.least());
    List<IExpr> operator = recurrence.coefficients().stream().map(field.writer()::element).toList();
    return plain
        .nested(
            new HyperRecurrences(operator, axis.n(), knowledge),
            field.writer().sum(recurrence.rightSides().get(0)),
            recurrence.onset(),
            check::exactly)
        .flatMap(
            solved ->
                withSmallCases(
                    axis, new SolutionWriter.Form(solved.form(), solved.onset() + 1), check));
  }

  /** In the shortest spelling, unless a longer one needs fewer cases. */
  private <K> Optional<Cases<IExpr>> written(
      Axis axis, SolutionWriter<K> writer, Solution<K> solution) {
    SpotCheck check = new SpotCheck(axis, knowledge);
    Function<Long, Optional<Cases<IExpr>>> regularFrom =
        from -> writer.write(solution, from).flatMap(form -> withSmallCases(axis, form, check));
    Optional<Cases<IExpr>> shortest = regularFrom.apply(Long.MAX_VALUE);
    int count = shortest.map(cases -> cases.values().size()).orElse(0);
    boolean mayDoBetter =
        count > 1
            && solution.sums().isEmpty()
            && solution.terms().stream().anyMatch(term -> !term.factors().isEmpty());
    return mayDoBetter
        ? regularFrom
            .apply(axis.least())
            .filter(cases -> cases.values().size() < count)
            .or(() -> shortest)
        : shortest;
  }

  /** A case for each residue of n, in order; empty if one of them has no value. */
  private Optional<Cases<IExpr>> byClass(
      Axis axis, int period, Function<Axis, Optional<Cases<IExpr>>> value) {
    if (period == 1) {
      return value.apply(axis);
    }
    Optional<Cases<IExpr>> all = Optional.empty();
    List<Cases.Branch<IExpr>> small = new ArrayList<>();
    for (int residue = 0; residue < period; residue++) {
      Axis part = axis.onClass(period, residue, knowledge);
      Optional<Cases<IExpr>> own = value.apply(part);
      if (own.isEmpty()) {
        return own;
      }
      Cases<IExpr> general = withoutSmallCases(own.get(), small);
      all =
          Optional.of(
              all.map(others -> Cases.join(Condition.isInteger(part.value()), general, others))
                  .orElse(general));
    }
    Cases<IExpr> cases = all.orElseThrow();
    for (Cases.Branch<IExpr> branch : small) {
      cases = Cases.join(branch.condition(), branch.yes(), cases);
    }
    return Optional.of(cases);
  }

  /** The case of one n needs no word on its class, and so goes to the list. */
  private static Cases<IExpr> withoutSmallCases(
      Cases<IExpr> cases, List<Cases.Branch<IExpr>> small) {
    if (cases instanceof Cases.Branch<IExpr> branch
        && branch.condition() instanceof Condition.Equation) {
      small.add(branch);
      return withoutSmallCases(branch.no(), small);
    }
    return cases;
  }

  private Optional<Cases<IExpr>> withSmallCases(
      Axis axis, SolutionWriter.Form form, SpotCheck check) {
    long least = axis.least();
    long proved = Math.max(least, form.onset());
    Continuity continuity = new Continuity(axis, knowledge);
    OptionalLong continuous =
        LongStream.range(proved, proved + CHECKS)
            .filter(from -> continuity.ofForm(form.value(), from))
            .findFirst();
    if (continuous.isEmpty()) {
      return Optional.empty();
    }
    long onset = continuous.getAsLong();
    DefiniteSum.requireNear(onset, least);
    for (long point = onset; point < onset + CHECKS; point++) {
      Sample.Verdict verdict = check.of(form.value(), point);
      if (verdict == Sample.Verdict.DIFFERS) {
        throw new IllegalStateException("a closed form differs from its sum");
      }
      if (verdict == Sample.Verdict.UNDEFINED) {
        // The form holds for generic values of another symbol of the bounds, and not for integers.
        return Optional.empty();
      }
    }

    // A term that shows an i has no real form to find.
    boolean isReal = !Expressions.contains(axis.term(), IExpr::isComplex);
    IExpr general = isReal ? new ConjugatePowers(knowledge).of(form.value()) : form.value();
    return Optional.of(check.withCases(general, LongStream.range(least, onset)));
  }
}
