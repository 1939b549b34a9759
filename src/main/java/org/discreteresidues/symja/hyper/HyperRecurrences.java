package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.spelling.Spelling;
import org.discreteresidues.recurrence.Factorization;
import org.discreteresidues.recurrence.Recurrence;
import org.discreteresidues.recurrence.Solution;
import org.discreteresidues.recurrence.Solver;
import org.discreteresidues.recurrence.Values;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.ConjugatePowers;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brings Σ coefficients_i·y(n + i) = right, as expressions, to the {@link Solver}.
 *
 * @param coefficients rational in n; neither the first nor the last is 0
 */
public record HyperRecurrences(List<IExpr> coefficients, ISymbol n, Knowledge knowledge) {
  /** A form that has a sequence's values from the onset on. */
  public record Solved(IExpr form, long onset) {}

  /**
   * The operator as M·(s − ratio), for a solution of the homogeneous equation.
   *
   * @param onset past the zeros and poles of the solution
   */
  public record Factored(IExpr solution, IExpr ratio, List<IExpr> left, long onset) {}

  private int order() {
    return coefficients.size() - 1;
  }

  private Optional<HyperField<?>> fieldWith(List<IExpr> more) {
    List<IExpr> all = Stream.concat(coefficients.stream(), more.stream()).toList();
    return HyperField.of(all, List.of(n), knowledge).filter(this::holdsCoefficients);
  }

  private <K> boolean holdsCoefficients(HyperField<K> field) {
    return field.sums().stream()
        .limit(order() + 1L)
        .flatMap(List::stream)
        .allMatch(HyperTerm::isRational);
  }

  private <K> Recurrence<K> over(HyperField<K> field, List<HyperTerm<K>> right, long from) {
    List<K> operator =
        field.sums().stream()
            .limit(order() + 1L)
            .map(sum -> sum.isEmpty() ? field.field().zero() : sum.get(0).coefficient())
            .toList();
    return Recurrence.of(field.variable(n), operator, List.of(right), from);
  }

  /** One for each member of a basis of the hypergeometric solutions. */
  public List<Factored> factorizations(long from) {
    return fieldWith(List.of()).map(field -> factorizations(field, from)).orElse(List.of());
  }

  private <K> List<Factored> factorizations(HyperField<K> field, long from) {
    Recurrence<K> recurrence = over(field, List.of(), from);
    Variable<K> x = recurrence.n();
    HyperWriter<K> out = field.writer();
    // The solver has cleared the denominators, and the right side must not notice.
    K unit =
        field
            .field()
            .divide(
                field.sums().get(order()).get(0).coefficient(),
                recurrence.coefficients().get(order()));
    List<Factored> found = new ArrayList<>();
    for (HyperTerm<K> solution : Solver.hypergeometric(recurrence)) {
      HyperTerm<K> h = new Spelling<>(x, from).of(solution);
      Onset<K> onset = new Onset<>(x, recurrence.onset());
      onset.passSingularities(h);
      onset.passZeros(h.coefficient());
      Factorization<K> factors = Factorization.of(recurrence, h);
      List<IExpr> left =
          factors.left().stream().map(c -> out.element(field.field().multiply(c, unit))).toList();
      found.add(new Factored(out.term(h), out.element(factors.ratio()), left, onset.first()));
    }
    return found;
  }

  /**
   * Empty unless the right side is hypergeometric, and the solver closes the sequence.
   *
   * @param from the equation has values, and its last coefficient is not 0, from here on
   * @param first the values from there on, as many as the order says
   */
  public Optional<Solved> solve(IExpr right, long from, List<IExpr> first, PlainSums plain) {
    return fieldWith(Stream.concat(Stream.of(right), first.stream()).toList())
        .flatMap(field -> solve(field, from, plain));
  }

  private <K> Optional<Solved> solve(HyperField<K> field, long from, PlainSums plain) {
    Variable<K> x = field.variable(n);
    List<HyperTerm<K>> given = field.sums().get(order() + 1);
    Onset<K> onset = new Onset<>(x, from);
    Optional<List<HyperTerm<K>>> right = onset.lasting(given);
    if (right.isEmpty()) {
      return Optional.empty();
    }
    Values<K> values =
        Values.running(
            over(field, given, from), from, field.sums().subList(order() + 2, field.sums().size()));
    return Solver.solve(over(field, right.get(), onset.first()), values)
        .flatMap(solutions -> written(solutions, new SolutionWriter<>(field, n, plain), from));
  }

  /** With a case for each residue of n, if there are several. */
  private <K> Optional<Solved> written(
      List<Solution<K>> solutions, SolutionWriter<K> writer, long from) {
    int period = solutions.size();
    List<IExpr> rows = new ArrayList<>();
    long onset = from;
    for (int residue = 0; residue < period; residue++) {
      Optional<SolutionWriter.Form> form =
          writer.write(solutions.get(residue), Math.floorDiv(from, period));
      if (form.isEmpty()) {
        return Optional.empty();
      }
      onset = Math.max(onset, form.get().onset() * period + residue);
      IExpr real = new ConjugatePowers(knowledge).of(form.get().value());
      IExpr j =
          knowledge.expand(Expressions.times(F.QQ(1, period), Expressions.plus(n, F.ZZ(-residue))));
      IExpr onClass =
          Expressions.call(S.Equal, Expressions.call(S.Mod, n, F.ZZ(period)), F.ZZ(residue));
      rows.add(Expressions.list(period == 1 ? real : Axis.put(real, n, j, knowledge), onClass));
    }
    IExpr last = rows.remove(period - 1).first();
    IExpr form =
        rows.isEmpty() ? last : Expressions.call(S.Piecewise, Expressions.call(S.List, rows), last);
    return Optional.of(new Solved(form, onset));
  }
}
