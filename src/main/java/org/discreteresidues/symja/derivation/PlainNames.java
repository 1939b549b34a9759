package org.discreteresidues.symja.derivation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Replaces the fresh symbols that the stages work with by symbols that a user can type. */
final class PlainNames {
  private PlainNames() {}

  /** Each keeps its name, with a number after it if that is taken. Associations are left alone. */
  static IExpr of(IExpr expr, EvalEngine engine) {
    Set<ISymbol> symbols = new LinkedHashSet<>();
    collect(expr, symbols);
    Set<ISymbol> taken = new HashSet<>(symbols);
    Map<IExpr, IExpr> names = new HashMap<>();
    for (ISymbol fresh : symbols.stream().filter(PlainNames::isFresh).toList()) {
      ISymbol plain = F.symbol(fresh.getSymbolName(), engine);
      for (int i = 1; !Predicates.isUndefinedSymbol(plain) || !taken.add(plain); i++) {
        plain = F.symbol(fresh.getSymbolName() + i, engine);
      }
      names.put(fresh, plain);
    }
    return renamed(expr, names);
  }

  private static boolean isFresh(ISymbol symbol) {
    return symbol.getContext().equals(Context.DUMMY);
  }

  private static void collect(IExpr expr, Set<ISymbol> symbols) {
    if (expr instanceof ISymbol symbol) {
      symbols.add(symbol);
    } else if (expr.isAST() && !expr.isAssociation()) {
      collect(expr.head(), symbols);
      Expressions.arguments(expr).forEach(argument -> collect(argument, symbols));
    }
  }

  private static IExpr renamed(IExpr expr, Map<IExpr, IExpr> names) {
    if (!expr.isAST() || expr.isAssociation()) {
      return expr.isSymbol() ? names.getOrDefault(expr, expr) : expr;
    }
    List<IExpr> given = Expressions.arguments(expr);
    List<IExpr> arguments = given.stream().map(argument -> renamed(argument, names)).toList();
    return expr.head().isSymbol() && names.containsKey(expr.head())
        ? Expressions.call(renamed(expr.head(), names), arguments)
        : Expressions.withArguments(expr, given, arguments);
  }
}
