package org.discreteresidues.symja.companions;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.sequences.LinearEquations;
import org.discreteresidues.symja.sequences.LinearRecurrence;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Reads the equations of RSolve.
 *
 * @param y the head of the sequence
 */
record RecurrenceReader(IExpr y, ISymbol variable, EvalEngine engine) {
  /** How far an index may lie from the variable, on either side. */
  private static final int MAX_SHIFT = 24;

  /** A recurrence, and expressions in the values of its sequence that are to be 0. */
  record Problem(LinearRecurrence recurrence, List<IExpr> conditions) {}

  /** Empty if one of the equations is false as it stands. */
  Optional<Problem> read(IExpr equations) {
    List<IExpr> zeros = zeros(engine.evaluate(Arguments.exact(equations))).toList();
    if (zeros.contains(F.C1)) {
      return Optional.empty();
    }
    Partition<IExpr> byKind =
        Partition.of(zeros, zero -> Expressions.contains(zero, Predicate.isEqual(variable)));
    List<IExpr> recurrences = byKind.passing();
    if (recurrences.size() != 1) {
      throw DeclinedException.argument(
          "One equation in "
              + Messages.quote(variable)
              + " is expected, not "
              + recurrences.size()
              + ".");
    }
    List<IExpr> conditions = byKind.others();
    conditions.forEach(this::requireCondition);
    return Optional.of(new Problem(recurrence(recurrences.get(0)), conditions));
  }

  /** The differences of the sides. Symja may have decided an equation already. */
  private static Stream<IExpr> zeros(IExpr given) {
    List<IExpr> parts = Expressions.arguments(given);
    if (given.isList() || given.isAST(S.And)) {
      return parts.stream().flatMap(RecurrenceReader::zeros);
    }
    if (given.isTrue() || given.isFalse()) {
      return given.isTrue() ? Stream.empty() : Stream.of(F.C1);
    }
    if (!given.isAST(S.Equal)) {
      throw DeclinedException.argument(Messages.quote(given) + " is not an equation.");
    }
    return parts.stream().skip(1).map(side -> Expressions.minus(parts.get(0), side));
  }

  private Set<IExpr> valuesIn(IExpr expr) {
    return Expressions.parts(expr, part -> part.isAST() && part.head().equals(y));
  }

  private void requireCondition(IExpr zero) {
    Predicate<IExpr> isIndex =
        i -> i.isInteger() || Expressions.contains(i, Predicates::isVariable);
    if (valuesIn(zero).isEmpty()
        || !valuesIn(zero).stream().allMatch(v -> v.isAST1() && isIndex.test(v.first()))) {
      throw DeclinedException.argument(
          "A condition must be on the values of " + Messages.quote(y) + " at integers.");
    }
  }

  /** In a symbol of its own, which is the least index of the equation. */
  private LinearRecurrence recurrence(IExpr zero) {
    ISymbol n = F.Dummy(variable.getSymbolName());
    LinearRecurrence empty = LinearRecurrence.of(List.of(), F.C0, n, engine);
    Knowledge knowledge = empty.knowledge();
    Map<IExpr, Integer> shifts = new HashMap<>();
    valuesIn(zero).forEach(value -> shifts.put(value, shift(value, knowledge)));
    List<IExpr> unknowns =
        IntStream.rangeClosed(-MAX_SHIFT, MAX_SHIFT)
            .<IExpr>mapToObj(i -> F.Dummy("y" + (i + MAX_SHIFT)))
            .toList();
    Map<IExpr, IExpr> names = new HashMap<>();
    shifts.forEach((value, shift) -> names.put(value, unknowns.get(shift + MAX_SHIFT)));
    List<IExpr> row =
        LinearEquations.coefficients(
                knowledge.evaluate(Expressions.substitute(zero, names)), unknowns, knowledge)
            .orElseThrow(() -> DeclinedException.undecided("The recurrence is not linear."))
            .stream()
            .map(c -> Forms.collected(c, knowledge))
            .toList();
    IntSummaryStatistics used =
        IntStream.range(0, unknowns.size()).filter(i -> !row.get(i).isZero()).summaryStatistics();
    if (used.getCount() == 0) {
      throw DeclinedException.argument("The equation does not hold " + Messages.quote(y) + ".");
    }
    UnaryOperator<IExpr> moved =
        c ->
            Forms.withLinearArguments(
                Expressions.substitute(
                    c, Map.of(variable, Expressions.plus(n, F.ZZ(MAX_SHIFT - used.getMin())))),
                knowledge);
    List<IExpr> coefficients = row.subList(used.getMin(), used.getMax() + 1);
    coefficients.forEach(c -> InputField.requireRational(c, variable));
    return empty.with(
        coefficients.stream().map(moved).toList(),
        moved.apply(Expressions.times(F.CN1, row.get(unknowns.size()))));
  }

  private int shift(IExpr value, Knowledge knowledge) {
    IExpr shift =
        value.isAST1() ? knowledge.expand(Expressions.minus(value.first(), variable)) : value;
    if (!shift.isInteger() || Math.abs(shift.evalf()) > MAX_SHIFT) {
      throw DeclinedException.undecided(
          "The index of "
              + Messages.quote(value)
              + " is not "
              + Messages.quote(variable)
              + " plus an integer of at most "
              + MAX_SHIFT
              + ".");
    }
    return shift.toIntDefault();
  }
}
