package org.discreteresidues.symja.host;

import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Builds and applies pure functions of one argument, and captures no # that is another's. */
public final class PureFunctions {
  private PureFunctions() {}

  /** The function's body with the argument put in, not evaluated; f[argument] if it has none. */
  public static IExpr apply(IExpr function, IExpr argument) {
    if (function.isAST(S.Function, 2)) {
      return withSlot(function.first(), argument);
    }
    IExpr name =
        function.isAST(S.Function, 3)
            ? Expressions.operands(function.first(), S.List).stream().findFirst().orElse(F.C0)
            : F.C0;
    return name.isSymbol()
        ? Expressions.substitute(function.second(), Map.of(name, argument))
        : Expressions.call(function, argument);
  }

  private static IExpr withSlot(IExpr body, IExpr argument) {
    return Expressions.rewrite(
        body,
        part -> {
          if (part.isAST(S.Function, 2)) {
            return Optional.of(part);
          }
          return part.isAST(S.Slot, 2) && part.first().isOne()
              ? Optional.of(argument)
              : Optional.empty();
        });
  }

  /** The function that takes the variable to the body: with #, unless the body has one already. */
  public static IExpr of(IExpr body, ISymbol variable) {
    boolean taken =
        Expressions.contains(body, part -> part.equals(S.Slot) || part.equals(S.SlotSequence));
    return taken
        ? Expressions.call(S.Function, variable, body)
        : Expressions.call(
            S.Function,
            EvalEngine.get().evaluate(Expressions.substitute(body, Map.of(variable, F.Slot1))));
  }

  /**
   * RootSum over a polynomial and a body in the root. Both are evaluated, as Function would not.
   */
  public static IExpr rootSum(IExpr polynomial, IExpr body, ISymbol root) {
    EvalEngine engine = EvalEngine.get();
    return Expressions.call(
        SystemSymbols.find("RootSum").orElseThrow(),
        of(engine.evaluate(polynomial), root),
        of(engine.evaluate(body), root));
  }
}
