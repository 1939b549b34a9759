package org.discreteresidues.symja.road;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Effects;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Inspections;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.RulesData;

/** Finds a Piecewise whose default, which the host holds, must wait for the values of an index. */
public final class HeldCases {
  private HeldCases() {}

  /**
   * Whether the call inspects an index, or passes it to a function of the user's that does so or
   * calls itself in a case. Each case of the latter would bring further ones to light.
   */
  static boolean mustWait(IExpr piecewise, Predicate<IExpr> isIndex) {
    Predicate<IExpr> takesIndex = part -> part.isAST() && Expressions.contains(part, isIndex);
    Predicate<IExpr> inspects = part -> Inspections.isInspection(part.head());
    Predicate<IExpr> isUsers = part -> !part.topHead().isBuiltInSymbol();
    Set<ISymbol> called = new HashSet<>();
    Expressions.parts(piecewise, isUsers.and(takesIndex))
        .forEach(call -> collectCallees(call, called));
    return Expressions.contains(piecewise, inspects.and(takesIndex))
        || called.stream().anyMatch(callee -> inspects(callee) || hasEndlessCases(callee));
  }

  /**
   * Whether the user's function leads to a Piecewise, and to a test or an effect. The host leaves a
   * sum of it open, though the term has a wrong value at a symbol.
   */
  public static boolean hidesTestInCases(ISymbol function) {
    Set<ISymbol> called = new HashSet<>(callees(function));
    called.add(function);
    return called.stream().anyMatch(HeldCases::hasCases)
        && called.stream().anyMatch(HeldCases::inspects);
  }

  private static boolean inspects(ISymbol function) {
    Predicate<IExpr> needsValues = part -> Inspections.isInspection(part) || Effects.isEffect(part);
    return bodies(function).stream().anyMatch(body -> Expressions.contains(body, needsValues));
  }

  private static boolean hasEndlessCases(ISymbol function) {
    return hasCases(function) && callees(function).contains(function);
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
