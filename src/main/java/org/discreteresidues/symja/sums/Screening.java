package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.symja.host.Effects;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Inspections;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.HeldCases;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Whether a held term can safely be evaluated once with its variable left symbolic. */
final class Screening {

  /** What may be done with a variable. Side effects never pass. */
  enum Level {
    /** Arithmetic alone, for where the terms could also be taken one by one. */
    ARITHMETIC,
    /** Also Piecewise and its like. */
    CASES,
    /** Also the user's own functions; not Divisors, which may give a list. */
    BOUND,
    /** All but inspections, as the host would try such a term itself. */
    TERM
  }

  private final Set<IExpr> variables;
  private final Level level;
  private final Set<IExpr> seen = new HashSet<>();

  private Screening(Set<IExpr> variables, Level level) {
    this.variables = variables;
    this.level = level;
  }

  static boolean admits(IExpr term, Set<IExpr> variables, Level level) {
    return new Screening(variables, level).passes(term);
  }

  /** The same for a call inside those variables' ranges. Its own count unless they get numbers. */
  private static boolean admits(HeldCall call, Set<IExpr> enclosing, Level level) {
    Set<IExpr> variables = new HashSet<>(enclosing);
    for (IExpr iterator : call.iterators()) {
      List<IExpr> bounds = Iteration.boundsOf(iterator);
      Level forBounds = level == Level.TERM ? Level.BOUND : level;
      if (!bounds.stream().allMatch(bound -> admits(bound, variables, forBounds))) {
        return false;
      }
      if (bounds.isEmpty() || !bounds.stream().allMatch(Screening::isNumber)) {
        variables.add(Iteration.variableOf(iterator));
      }
    }
    return admits(call.term(), variables, level);
  }

  private static boolean isNumber(IExpr bound) {
    return Shape.valueOf(bound).orElse(bound).isNumber();
  }

  /**
   * Whether a look is enough to tell that the term is not ours: it is a product with one factor
   * such as f[k], and nothing in the others could cancel that or hold more than they show.
   */
  static boolean isPlainlyForeign(IExpr term, IExpr k) {
    List<IExpr> calls = new ArrayList<>();
    return collectCalls(term, calls) && calls.size() == 1 && isOpaque(calls.get(0), k);
  }

  /** Collects the factors that are calls; false if a symbol's value might hide another. */
  private static boolean collectCalls(IExpr term, List<IExpr> calls) {
    if (term.isTimes() || term.isPower()) {
      return Expressions.arguments(term).stream().allMatch(part -> collectCalls(part, calls));
    }
    if (term.isAST()) {
      calls.add(term);
    }
    return Shape.valueOf(term).filter(value -> !value.isNumber()).isEmpty();
  }

  private static boolean isOpaque(IExpr call, IExpr k) {
    return Expressions.arguments(call).contains(k) && Predicates.isUndefinedSymbol(call.head());
  }

  private boolean passes(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      return variables.contains(symbol)
          || symbol.isBuiltInSymbol()
          || !symbol.hasAssignedSymbolValue()
          || !seen.add(symbol)
          || passes(symbol.assignedValue());
    }
    if (!(expr instanceof IAST ast)) {
      return true;
    }
    Optional<HeldCall> inner =
        HeldCall.of(ast).filter(call -> Expressions.contains(ast, Expressions.among(variables)));
    if (inner.isPresent()) {
      return admits(inner.get(), variables, level);
    }
    return isAllowed(ast) && Expressions.arguments(ast).stream().allMatch(this::passes);
  }

  private boolean testsVariable(IAST call) {
    return HeldCases.hidesTestInCases(call, Expressions.among(variables));
  }

  private boolean isAllowed(IAST ast) {
    ISymbol head = ast.topHead();
    if (!head.isBuiltInSymbol()) {
      boolean allowsFunctions = level == Level.BOUND || level == Level.TERM;
      return Predicates.isUndefinedSymbol(head) || (allowsFunctions && !testsVariable(ast));
    }
    if (Effects.isEffect(head)) {
      return false;
    }
    if (!Expressions.contains(ast, Expressions.among(variables))) {
      return true;
    }
    return switch (level) {
      case ARITHMETIC -> (head.getAttributes() & ISymbol.NUMERICFUNCTION) != 0;
      case CASES, BOUND -> Shape.isPlain(head);
      case TERM -> !Inspections.isInspection(head);
    };
  }
}
