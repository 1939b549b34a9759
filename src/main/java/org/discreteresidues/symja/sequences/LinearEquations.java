package org.discreteresidues.symja.sequences;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Solves equations that are linear in some unknowns. */
public final class LinearEquations {
  private LinearEquations() {}

  /** The coefficient of each unknown, and then the rest; empty unless the expression is linear. */
  public static Optional<List<IExpr>> coefficients(
      IExpr expr, List<? extends IExpr> unknowns, Knowledge knowledge) {
    List<IExpr> row = new ArrayList<>();
    unknowns.forEach(u -> row.add(knowledge.call(S.D, expr, u)));
    if (Expressions.contains(Expressions.call(S.List, row), Expressions.among(unknowns))) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> zeros = new HashMap<>();
    unknowns.forEach(u -> zeros.put(u, F.C0));
    row.add(knowledge.evaluate(Expressions.substitute(expr, zeros)));
    return Optional.of(row);
  }

  /**
   * The values, in the free unknowns, that make the expressions 0; empty if there are none. The
   * last unknowns are the ones that stay free.
   */
  static Optional<Map<IExpr, IExpr>> solve(
      List<IExpr> zeros, List<? extends IExpr> unknowns, Knowledge knowledge) {
    List<List<IExpr>> rows =
        zeros.stream()
            .map(
                zero ->
                    coefficients(zero, unknowns, knowledge)
                        .orElseThrow(
                            () ->
                                DeclinedException.argument("An initial condition is not linear.")))
            .toList();
    InputField<?> input =
        InputField.of(
            rows.stream().flatMap(List::stream).toList(), F.Dummy("x"), knowledge.engine());
    List<IExpr> columns = Stream.<IExpr>concat(unknowns.stream(), Stream.of(F.C1)).toList();
    return solve(input, rows, columns, knowledge);
  }

  private static <K> Optional<Map<IExpr, IExpr>> solve(
      InputField<K> input, List<List<IExpr>> rows, List<IExpr> columns, Knowledge knowledge) {
    List<List<K>> matrix =
        rows.stream().map(row -> row.stream().map(input.reader()::constant).toList()).toList();
    Map<IExpr, IExpr> values = new HashMap<>();
    for (List<K> row : Echelon.reduce(input.field(), matrix)) {
      int pivot = Echelon.pivot(input.field(), row);
      if (pivot == columns.size() - 1) {
        return Optional.empty();
      }
      List<IExpr> others =
          IntStream.range(pivot + 1, columns.size())
              .mapToObj(
                  i ->
                      Expressions.times(F.CN1, input.writer().constant(row.get(i)), columns.get(i)))
              .toList();
      values.put(columns.get(pivot), knowledge.evaluate(Expressions.plus(others)));
    }
    return Optional.of(values);
  }
}
