package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.host.PureFunctions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** RootSum[f, form], the sum of form[z] over the roots z of f. */
public final class RootSums {
  private static final int NUMERIC = IAST.IS_NUMERIC_FUNCTION | IAST.IS_NUMERIC_FUNCTION_OR_LIST;

  private RootSums() {}

  /** Defines the function. The result takes it away again. */
  public static Runnable define(Boundary boundary) {
    return SystemSymbols.define(
        "RootSum",
        "RootSum[f, form] is the sum of form[z] over the roots z of the polynomial f[z]. N gives"
            + " its value, and Normal writes out linear and quadratic factors.",
        ISymbol.NUMERICFUNCTION,
        (call, engine) -> call.size() == 3 ? evaluate(call, engine, boundary) : F.NIL);
  }

  /** For a host that has a RootSum: what ours does, and the host's rules for the rest. */
  public static BuiltIns.Hook hook(Boundary boundary) {
    return (call, engine, host) -> {
      IExpr ours = call.size() == 3 ? evaluate(call, engine, boundary) : F.NIL;
      return ours.isPresent() ? ours : host.answer(call, engine);
    };
  }

  private static IExpr evaluate(IAST call, EvalEngine engine, Boundary boundary) {
    IAST current =
        Engines.exactly(
            engine,
            () ->
                Expressions.call(
                    call.head(), current(call.arg1(), engine), current(call.arg2(), engine)));
    boolean changed = !current.equals(call);
    if (engine.isNumericMode() || Expressions.contains(current, IExpr::isInexactNumber)) {
      Accuracy accuracy = Accuracy.of(engine, current);
      IExpr value =
          boundary.run(call, engine, () -> numericValue(current, accuracy, engine), () -> call);
      return value.isPresent() || !changed ? value : current;
    }
    Optional<IExpr> trace =
        RootSum.of(current)
            .filter(RootSums::isPowerSum)
            .flatMap(
                sum ->
                    boundary.attempt(
                        call.topHead(), engine, () -> Optional.of(trace(sum, engine))));
    if (trace.isPresent()) {
      return trace.get();
    }
    // Symja takes nothing that holds a Function for a number, and so would not compare it with 0.
    // The mark goes on a copy, so that the expressions around it forget what they had concluded.
    if (!call.isEvalFlagOn(NUMERIC) && Shape.of(current).isConstant()) {
      current.addEvalFlags(NUMERIC);
      return current;
    }
    return changed ? current : F.NIL;
  }

  /**
   * The function with the present values of its parameters. Function holds its body, which would
   * hide them from Table and Sum. What is more than arithmetic stays held.
   */
  private static IExpr current(IExpr given, EvalEngine engine) {
    IExpr function = PureFunctions.withoutCapture(given);
    if (!function.isAST(S.Function, 2) && !function.isAST(S.Function, 3)) {
      return function;
    }
    Predicate<IExpr> isBound =
        Expressions.among(
            function.size() == 3 ? Expressions.operands(function.first(), S.List) : List.of());
    Predicate<IExpr> isHeld =
        part -> part.isAST() && !part.isAST(S.Slot) && !Shape.isPlain(part.head());
    IExpr body = function.last();
    boolean boundHasValue =
        Expressions.contains(body, part -> isBound.test(part) && Shape.valueOf(part).isPresent());
    IExpr updated =
        Expressions.rewrite(
            body,
            part -> {
              if (isBound.test(part) || (isHeld.test(part) && !Predicates.isVariable(part))) {
                return Optional.of(part);
              }
              return Shape.valueOf(part).map(value -> engine.evaluate(part));
            });
    boolean plain = !boundHasValue && !Expressions.contains(updated, isHeld);
    IExpr value = plain ? Engines.quietly(engine, () -> engine.evaluate(updated)) : updated;
    return value.equals(body) ? function : ((IAST) function).setAtCopy(function.size() - 1, value);
  }

  /**
   * Whether both parts are polynomials over ℚ, as the solution of a recurrence is at a natural n.
   */
  private static boolean isPowerSum(RootSum sum) {
    return sum.isOverQ(sum.polynomial())
        && sum.isOverQ(sum.body())
        && !sum.polynomial().isRational();
  }

  private static IExpr trace(RootSum sum, EvalEngine engine) {
    return trace(sum, InputField.of(List.of(), sum.root(), engine));
  }

  private static <K> IExpr trace(RootSum sum, InputField<K> input) {
    Polynomial<K> p = input.reader().polynomial(sum.polynomial()).monic();
    Polynomial<K> body = input.reader().polynomial(sum.body()).remainder(p);
    return input.writer().constant(PowerSums.trace(body, PowerSums.of(p, p.degree())));
  }

  private static IExpr numericValue(IAST call, Accuracy accuracy, EvalEngine engine) {
    RootSum given = RootSum.of(call).orElseThrow().exact(engine);
    if (!Shape.of(Expressions.substitute(given.polynomial(), Map.of(given.root(), F.C1)))
        .isConstant()) {
      return F.NIL;
    }
    IExpr body =
        call.arg2().isAST(S.Function) && !Shape.of(given.body()).isActive()
            ? given.body()
            : engine.evaluate(given.body());
    IExpr whole =
        Expressions.call(
            call.head(),
            Expressions.call(S.Function, given.root(), given.polynomial()),
            Expressions.call(S.Function, given.root(), body));
    if (Shape.of(whole).isKnownConstant()) {
      Optional<Ball> value = Enclosure.of(whole, accuracy.wanted(), engine);
      if (value.isPresent()) {
        return accuracy.write(value.get()).orElse(F.NIL);
      }
    }
    // A form that has symbols or a pole, or that only the host knows, gets the roots put in.
    List<IExpr> terms = new ArrayList<>();
    RootSum roots = new RootSum(given.polynomial(), given.root(), given.root());
    for (Optional<Ball> root : Enclosure.atRoots(roots, accuracy.wanted(), engine)) {
      Ball found =
          root.orElseThrow(
              () ->
                  DeclinedException.undecided(
                      "The roots could not be found to the precision asked for."));
      terms.add(Expressions.call(call.arg2(), accuracy.writeAnySize(found)));
    }
    return Expressions.plus(terms);
  }
}
