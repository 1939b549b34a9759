package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Variable;

/**
 * Solves a recurrence with its initial values. A solution is proved by its form: it satisfies the
 * recurrence from its onset on, and has the first values there.
 */
public final class Solver {
  /** The steps in which a sequence is tried, if it has no form in steps of 1. */
  private static final List<Integer> INTERLACINGS = List.of(2, 3);

  private Solver() {}

  /** For each residue r modulo some p, the solution y(p·j + r) in j; empty if none is found. */
  public static <K> Optional<List<Solution<K>>> solve(Recurrence<K> recurrence, Values<K> values) {
    Optional<List<Solution<K>>> found = inSteps(recurrence.period(), recurrence, values);
    for (int step : INTERLACINGS) {
      if (found.isEmpty() && NewtonPolygon.allowsInterlacing(recurrence.polynomials(), step)) {
        found = inSteps(step * recurrence.period(), recurrence, values);
      }
    }
    return found;
  }

  private static <K> Optional<List<Solution<K>>> inSteps(
      int step, Recurrence<K> recurrence, Values<K> values) {
    List<Solution<K>> solutions = new ArrayList<>();
    for (int r = 0; r < step; r++) {
      int residue = r;
      Optional<Solution<K>> solution =
          solveWhole(
              step == 1 ? recurrence : recurrence.section(step, r),
              j -> values.at(step * j + residue));
      if (solution.isEmpty()) {
        return Optional.empty();
      }
      solutions.add(solution.get());
    }
    return Optional.of(solutions);
  }

  /**
   * For a recurrence of period 1. The terms of the right side that have a like solution go first.
   */
  private static <K> Optional<Solution<K>> solveWhole(Recurrence<K> recurrence, Values<K> values) {
    Variable<K> n = recurrence.n();
    List<HyperTerm<K>> right = recurrence.rightSides().get(0);
    if (recurrence.order() == 0) {
      K unit = n.field().inverse(recurrence.coefficients().get(0));
      List<HyperTerm<K>> terms = right.stream().map(term -> term.scale(unit)).toList();
      return Optional.of(new Solution<>(terms, List.of(), List.of(), recurrence.onset()));
    }
    Equation<K> equation = recurrence.homogeneous();
    Ends<K> ends = Ends.of(equation);
    Onset<K> onset = new Onset<>(n, recurrence.onset());
    List<HyperTerm<K>> particular = new ArrayList<>();
    List<HyperTerm<K>> unmatched = new ArrayList<>();
    for (HyperTerm<K> term : right) {
      RationalSolutions.particular(
              equation, ends, n.function(term.coefficient()), term.shiftQuotient(n, n))
          .ifPresentOrElse(
              r -> particular.add(term.with(r.evaluate(n.element()))), () -> unmatched.add(term));
    }
    particular.forEach(onset::passSingularities);
    Recurrence<K> rest =
        new Recurrence<>(n, recurrence.coefficients(), List.of(unmatched), onset.first());
    return solveRest(
            rest, HypergeometricSolutions.of(equation, ends, n), values.minus(particular, n))
        .map(solution -> solution.plus(particular, n));
  }

  private static <K> Optional<Solution<K>> solveRest(
      Recurrence<K> recurrence, HypergeometricSolutions<K> basis, Values<K> values) {
    InitialValues<K> initial = new InitialValues<>(basis, recurrence.n());
    Optional<Solution<K>> fitted =
        recurrence.rightSides().get(0).isEmpty()
            ? initial.fit(values, recurrence.order(), recurrence.onset())
            : Optional.empty();
    Function<HyperTerm<K>, Optional<Solution<K>>> withFactor =
        h -> {
          Onset<K> onset = new Onset<>(recurrence.n(), recurrence.onset());
          onset.passSingularities(h);
          onset.passZeros(h.coefficient());
          return recurrence.order() == 1
              ? initial
                  .fit(values, 1, onset.first())
                  .map(homogeneous -> byVariation(recurrence, h, homogeneous))
              : byLowerOrder(recurrence, h, onset.first(), values);
        };
    return fitted.or(
        () -> basis.terms().stream().flatMap(h -> withFactor.apply(h).stream()).findFirst());
  }

  /** Variation of the constant: y/h grows by f(n)/(a₁(n)·h(n + 1)) at each step. */
  private static <K> Solution<K> byVariation(
      Recurrence<K> recurrence, HyperTerm<K> h, Solution<K> homogeneous) {
    Variable<K> n = recurrence.n();
    HyperTerm<K> divisor =
        h.substitute(n, n.next(n.element())).scale(recurrence.coefficients().get(1));
    List<Solution.PartialSum<K>> sums =
        recurrence.rightSides().get(0).stream()
            .map(f -> new Solution.PartialSum<>(h, f.times(divisor.pow(-1)), homogeneous.onset()))
            .toList();
    return new Solution<>(homogeneous.terms(), List.of(), sums, homogeneous.onset());
  }

  /** D'Alembert's reduction: with r = h(n + 1)/h(n), z = y(n + 1) − r·y(n) has a lower order. */
  private static <K> Optional<Solution<K>> byLowerOrder(
      Recurrence<K> recurrence, HyperTerm<K> h, long onset, Values<K> values) {
    Variable<K> n = recurrence.n();
    CanonicalField<K> field = n.field();
    Factorization<K> factors = Factorization.of(recurrence, h);
    K r = factors.ratio();
    Values<K> z =
        point -> {
          K weight = field.negate(n.substitute(r, field.of(point)));
          Stream<HyperTerm<K>> earlier = values.at(point).stream().map(y -> y.scale(weight));
          return Stream.concat(values.at(point + 1).stream(), earlier).toList();
        };
    return solveWhole(Recurrence.of(n, factors.left(), recurrence.rightSides(), onset), z)
        .filter(Solution::isPlain)
        .flatMap(
            found -> {
              Onset<K> from = new Onset<>(n, found.onset());
              found.terms().forEach(from::passSingularities);
              List<K> rightFactor = List.of(field.negate(r), field.one());
              return solveWhole(
                  Recurrence.of(n, rightFactor, List.of(found.terms()), from.first()), values);
            });
  }

  /** A basis of the homogeneous equation's hypergeometric solutions over its own field. */
  public static <K> List<HyperTerm<K>> hypergeometric(Recurrence<K> recurrence) {
    Equation<K> equation = recurrence.homogeneous();
    return HypergeometricSolutions.of(equation, Ends.of(equation), recurrence.n()).terms();
  }
}
