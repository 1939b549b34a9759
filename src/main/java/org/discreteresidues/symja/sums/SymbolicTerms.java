package org.discreteresidues.symja.sums;

import java.util.Set;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads a held term as Sum does, for the functions beside it. */
public final class SymbolicTerms {
  private SymbolicTerms() {}

  /** Whether it can be evaluated with a symbol for its variable, as If[EvenQ[k], …] cannot. */
  public static boolean admits(IExpr held, ISymbol variable) {
    return Screening.admits(held, Set.of(variable), Screening.Level.TERM);
  }

  /** The exact term with an expression for its variable. Declined unless that is admitted. */
  public static IExpr of(IExpr held, ISymbol variable, IExpr value, EvalEngine engine) {
    if (!admits(held, variable)) {
      throw DeclinedException.undecided(
          Messages.quote(held)
              + " cannot be read with a symbol for "
              + Messages.quote(variable)
              + ".");
    }
    IExpr term = Locals.none(engine).with(variable, value).evaluate(held);
    boolean isOpen = Expressions.contains(term, part -> part.isAST(S.Sum) || part.isAST(S.Product));
    if (term.isList() || (!isOpen && Predicates.isUndefined(term))) {
      throw DeclinedException.argument(Messages.quote(term) + " is not a finite scalar.");
    }
    return Engines.quietly(engine, () -> engine.evaluate(Arguments.exact(term)));
  }
}
