package org.discreteresidues.symja.companions;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.OwnWork;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Installs the functions of this package. Where the host has one of the name, the second of the two
 * is asked only if the first has no answer.
 */
public final class Companions {
  /** Symja 3.2 has these, and gives Σ 1/k² with only 11 right digits. */
  private static final Set<String> OURS_FIRST = Set.of("NSum", "NProduct");

  /** These work on the values of their arguments. */
  private static final Set<String> ON_VALUES = Set.of("RSolve", "RSolveValue");

  private Companions() {}

  /** Each of the results takes one function away again. */
  public static List<Runnable> install(Boundary boundary) {
    NumericIteration sums = new NumericIteration(Operation.SUM, boundary);
    NumericIteration products = new NumericIteration(Operation.PRODUCT, boundary);
    return List.of(
        define(
            "SumConvergence",
            "SumConvergence[t, k] gives True, False, or the condition under which the series of t"
                + " converges.",
            SumConvergence::of,
            boundary),
        define("NSum", "NSum[t, {k, a, b}] gives the digits of the sum.", sums::of, boundary),
        define(
            "NProduct",
            "NProduct[t, {k, a, b}] gives the digits of the product.",
            products::of,
            boundary),
        define(
            "RSolve",
            "RSolve[equations, y[n], n] solves a linear recurrence.",
            (call, engine) -> RecurrenceCall.of(call, engine).rules(),
            boundary),
        define(
            "RSolveValue",
            "RSolveValue[equations, y[n], n] gives the solution of a linear recurrence.",
            (call, engine) -> RecurrenceCall.of(call, engine).value(),
            boundary));
  }

  private static Runnable define(
      String name, String usage, BiFunction<IAST, EvalEngine, IExpr> body, Boundary boundary) {
    BiFunction<IAST, EvalEngine, IExpr> meaning =
        (call, engine) -> {
          IExpr evaluated = ON_VALUES.contains(name) ? withValues(call, engine) : call;
          return evaluated.equals(call)
              ? boundary.run(call, engine, () -> body.apply(call, engine), () -> call)
              : evaluated;
        };
    BuiltIns.Hook hostFirst =
        (call, engine, host) -> {
          IExpr theirs = host.answer(call, engine);
          return theirs.isPresent() || host.asksAgain() ? theirs : meaning.apply(call, engine);
        };
    BuiltIns.Hook oursFirst =
        (call, engine, host) ->
            boundary.run(call, engine, () -> oursElseTheirs(call, engine, body, host), () -> call);
    return SystemSymbols.find(name).orElse(null) instanceof IBuiltInSymbol symbol
        ? BuiltIns.wrapOrDefine(symbol, OURS_FIRST.contains(name) ? oursFirst : hostFirst, meaning)
        : SystemSymbols.define(name, usage, ISymbol.HOLDALL, meaning);
  }

  /** As our own work, in which a Piecewise keeps all its cases. */
  private static IExpr withValues(IAST call, EvalEngine engine) {
    return OwnWork.run(() -> Expressions.mapArguments(call, engine::evaluate));
  }

  private static IExpr oursElseTheirs(
      IAST call, EvalEngine engine, BiFunction<IAST, EvalEngine, IExpr> body, BuiltIns.Host host) {
    try {
      return body.apply(call, engine);
    } catch (DeclinedException refusal) {
      IExpr theirs = host.answer(call, engine);
      if (!theirs.isPresent()) {
        throw refusal;
      }
      return theirs;
    }
  }
}
