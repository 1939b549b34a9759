package org.discreteresidues.symja.road;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.RulesData;

/**
 * Finds the user's functions that call themselves in a case of a Piecewise. At a symbol, each of
 * their cases would bring further ones to light, without end.
 */
final class Recursion {
  private Recursion() {}

  /** Whether the expression calls such a function of an index, directly or through others. */
  static boolean hasEndlessCases(IExpr expr, Predicate<IExpr> isIndex) {
    Predicate<IExpr> isCallAtIndex =
        part ->
            part.isAST()
                && !part.topHead().isBuiltInSymbol()
                && Expressions.contains(part, isIndex);
    Set<ISymbol> called = new HashSet<>();
    Expressions.parts(expr, isCallAtIndex).forEach(call -> collectCallees(call, called));
    return called.stream().anyMatch(callee -> hasCases(callee) && callees(callee).contains(callee));
  }

  private static boolean hasCases(ISymbol function) {
    return bodies(function).stream()
        .anyMatch(body -> Expressions.contains(body, Predicate.isEqual(S.Piecewise)));
  }

  /** The user's functions that this one calls, directly or through others. */
  private static Set<ISymbol> callees(ISymbol function) {
    Set<ISymbol> found = new HashSet<>();
    bodies(function).forEach(body -> collectCallees(body, found));
    return found;
  }

  private static void collectCallees(IExpr expr, Set<ISymbol> found) {
    if (expr.head() instanceof ISymbol head && !head.isBuiltInSymbol() && found.add(head)) {
      bodies(head).forEach(body -> collectCallees(body, found));
    }
    Expressions.arguments(expr).forEach(argument -> collectCallees(argument, found));
  }

  /** The right sides of its definitions. */
  private static List<IExpr> bodies(ISymbol function) {
    RulesData rules = function.getRulesData();
    return rules == null ? List.of() : rules.definition().stream().map(IAST::last).toList();
  }
}
