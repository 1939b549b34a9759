package org.discreteresidues.symja.road;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.symja.host.Effects;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Inspections;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPatternObject;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.RulesData;

/** Finds a Piecewise whose default, which the host holds, must wait for the values of an index. */
public final class HeldCases {
  private HeldCases() {}

  /** Effects that With, Module and messages bring along, and that leave a value as it is. */
  private static final List<IExpr> HARMLESS =
      List.of(S.Set, S.CompoundExpression, S.Print, S.Message, S.Throw);

  /**
   * Whether the Piecewise tests an index, or passes it to a function of the user's that calls
   * itself in a case. Each case of the latter would bring further ones to light.
   */
  static boolean mustWait(IExpr piecewise, Predicate<IExpr> isIndex) {
    Predicate<IExpr> isUsersAtIndex = part -> isUsers(part) && Expressions.contains(part, isIndex);
    Set<ISymbol> called = new HashSet<>();
    Expressions.parts(piecewise, isUsersAtIndex).forEach(call -> collectCallees(call, called));
    return needsValues(piecewise, isIndex, new HashSet<>())
        || called.stream().anyMatch(HeldCases::hasEndlessCases);
  }

  /**
   * Whether a call of the user's function leads to a Piecewise, and to a test of an index or an
   * effect. The host leaves a sum of it open, though the term has a wrong value at a symbol.
   */
  public static boolean hidesTestInCases(IExpr call, Predicate<IExpr> isIndex) {
    Set<ISymbol> called = new HashSet<>();
    collectCallees(call, called);
    return called.stream().anyMatch(HeldCases::hasCases)
        && needsValues(call, isIndex, new HashSet<>());
  }

  /** Follows the indices into the definitions of the user's functions, once for each call. */
  private static boolean needsValues(IExpr expr, Predicate<IExpr> isIndex, Set<IExpr> seen) {
    IExpr tested = expr.isAST(S.If) ? expr.first() : expr;
    boolean tests = Inspections.isInspection(expr.head()) && Expressions.contains(tested, isIndex);
    if (tests || (Effects.isEffect(expr.head()) && !HARMLESS.contains(expr.head()))) {
      return true;
    }
    if (isUsers(expr) && Expressions.contains(expr, isIndex) && seen.add(expr)) {
      Optional<IExpr> pure = pureFunction(expr.topHead());
      if (pure.filter(f -> needsValues(f.last(), isParameterOf(f), seen)).isPresent()) {
        return true;
      }
      for (IAST definition : definitions(expr.topHead())) {
        Set<IExpr> names = namesOfIndices(definition.first(), expr, isIndex);
        if (needsValues(definition.last(), Expressions.among(names), seen)) {
          return true;
        }
      }
    }
    return Expressions.arguments(expr).stream().anyMatch(part -> needsValues(part, isIndex, seen));
  }

  /** The names of the patterns that would get an argument with an index; in doubt, all of them. */
  private static Set<IExpr> namesOfIndices(IExpr left, IExpr call, Predicate<IExpr> isIndex) {
    boolean isParallel = left.head().equals(call.head()) && left.size() == call.size();
    Set<IExpr> names = new HashSet<>();
    for (int i = 1; i < left.size(); i++) {
      if (!isParallel || Expressions.contains(call.getAt(i), isIndex)) {
        Expressions.parts(left.getAt(i), IPatternObject.class::isInstance).stream()
            .flatMap(pattern -> Stream.ofNullable(((IPatternObject) pattern).getSymbol()))
            .forEach(names::add);
      }
    }
    return names;
  }

  private static Optional<IExpr> pureFunction(ISymbol name) {
    return Shape.valueOf(name).filter(value -> value.isAST(S.Function, 2, 3));
  }

  private static Predicate<IExpr> isParameterOf(IExpr function) {
    return function.isAST1()
        ? IExpr::isSlot
        : Expressions.among(Expressions.operands(function.first(), S.List));
  }

  private static boolean isUsers(IExpr part) {
    return part.isAST() && !part.topHead().isBuiltInSymbol();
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
    return Stream.concat(definitions(function).stream(), pureFunction(function).stream())
        .map(IExpr::last)
        .toList();
  }

  private static List<IAST> definitions(ISymbol function) {
    RulesData rules = function.getRulesData();
    return rules == null ? List.of() : rules.definition();
  }
}
