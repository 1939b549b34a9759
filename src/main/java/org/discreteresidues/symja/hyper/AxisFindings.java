package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.telescoping.SumRecurrence;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes down how a sum along an axis has come by its recurrence. */
public record AxisFindings(Axis axis, Knowledge knowledge) {
  /** Runs the work on the axis as a part of the transcript, for its sum may be a renumbered one. */
  public Optional<Cases<IExpr>> asPart(Finding.Kind kind, Supplier<Optional<Cases<IExpr>>> work) {
    CasesWriter writer = new CasesWriter(knowledge.quantities(), knowledge.engine());
    Supplier<Facts> facts =
        () ->
            knowledge
                .facts()
                .and(Condition.isInteger(axis.value()))
                .and(Condition.atMost(Quantity.of(axis.least()), axis.value()));
    return Transcript.part(
        () -> sumAt(meaning()),
        () -> {
          Transcript.noteAll(() -> writer.given(facts.get()));
          Transcript.note(() -> kind);
          return work.get();
        },
        cases -> LongNumbers.unheld(writer.write(cases, facts.get())));
  }

  private IExpr meaning() {
    return knowledge.quantities().evaluated(axis.value());
  }

  /**
   * The user's own symbol, if n stands for just that, and the term does not keep it as a parameter.
   */
  private IExpr variable() {
    IExpr meaning = meaning();
    boolean isFree =
        meaning.isSymbol() && !Expressions.contains(axis.term(), Predicate.isEqual(meaning));
    return isFree ? meaning : axis.n();
  }

  private IExpr renamed(IExpr expr) {
    return LongNumbers.unheld(Expressions.substitute(expr, Map.of(axis.n(), variable())));
  }

  private IExpr sumAt(IExpr n) {
    return Expressions.call(
        S.Sum,
        Axis.put(axis.term(), axis.n(), n, knowledge),
        Expressions.list(
            axis.k(),
            Axis.bound(axis.lower(), n, knowledge),
            Axis.bound(axis.upper(), n, knowledge)));
  }

  <K> List<Finding> of(SumRecurrence.Outcome.Found<K> found, HyperField<K> field) {
    HyperWriter<K> out = field.writer();
    List<IExpr> operator = found.operator().stream().map(out::element).map(this::renamed).toList();
    List<Finding> findings = new ArrayList<>();
    for (SumRecurrence.Certified<K> stretch : found.stretches()) {
      if (!stretch.terms().isEmpty()) {
        IExpr term = renamed(out.sum(stretch.terms()));
        IExpr certificate = renamed(out.sum(stretch.certificates()));
        findings.add(new Finding.Telescoper(term, variable(), operator, certificate));
      }
    }
    List<IExpr> equations =
        RecurrenceEquations.of(axis, field, found.recurrence(), AxisFindings::y);
    findings.add(recurrence(equations.get(0), 0, equations.subList(1, equations.size())));
    return findings;
  }

  /** For Σ coefficients_i·y(n + i) = right, from the onset on. */
  public Finding of(List<IExpr> coefficients, IExpr right, long onset, LongFunction<IExpr> values) {
    List<IExpr> left = new ArrayList<>();
    for (IExpr coefficient : coefficients) {
      left.add(Expressions.times(coefficient, y(Expressions.plus(axis.n(), F.ZZ(left.size())))));
    }
    List<IExpr> initialValues =
        LongStream.range(onset, onset + coefficients.size() - 1)
            .<IExpr>mapToObj(
                point -> Expressions.call(S.Equal, y(F.ZZ(point)), values.apply(point)))
            .toList();
    return recurrence(
        Expressions.call(S.Equal, Expressions.plus(left), right), onset, initialValues);
  }

  private Finding recurrence(IExpr equation, long onset, List<IExpr> initialValues) {
    UnaryOperator<IExpr> side = expr -> renamed(knowledge.evaluate(expr));
    UnaryOperator<IExpr> tidy =
        given -> Expressions.call(S.Equal, side.apply(given.first()), side.apply(given.second()));
    return new Finding.Recurrence(
        sumAt(variable()),
        variable(),
        meaning(),
        tidy.apply(equation),
        onset,
        initialValues.stream().map(tidy).toList());
  }

  private static IExpr y(IExpr index) {
    return Expressions.call(Finding.Recurrence.SEQUENCE, index);
  }
}
