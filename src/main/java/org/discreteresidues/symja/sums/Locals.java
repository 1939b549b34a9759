package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The variables of the enclosing iterators, each with a fresh symbol or a value in its place. A
 * value that the user has given to such a variable can then never leak in.
 */
record Locals(Map<IExpr, IExpr> values, EvalEngine engine) {
  static Locals none(EvalEngine engine) {
    return new Locals(Map.of(), engine);
  }

  Locals with(ISymbol variable, IExpr value) {
    Map<IExpr, IExpr> more = new LinkedHashMap<>(values);
    more.put(variable, value);
    return new Locals(more, engine);
  }

  /** Evaluates quietly, as Block would, and leaves none of the variables in the result. */
  IExpr evaluate(IExpr held) {
    // The user's functions must see a number, not the variable that is about to get it.
    List<IExpr> block = new ArrayList<>();
    values.forEach(
        (variable, value) ->
            block.add(
                Expressions.contains(value, Predicates::isVariable)
                    ? variable
                    : Expressions.call(S.Set, variable, value)));
    Supplier<IExpr> value = () -> Expressions.substitute(engine.evaluate(held), values);
    return Engines.quietly(engine, () -> engine.evalBlock(value, Expressions.call(S.List, block)));
  }
}
