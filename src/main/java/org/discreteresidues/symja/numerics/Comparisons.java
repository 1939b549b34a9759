package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tells the kinds of comparison apart, and takes them to pieces. */
final class Comparisons {
  private static final List<IExpr> INEQUALITIES =
      List.of(S.Less, S.LessEqual, S.Greater, S.GreaterEqual);

  private Comparisons() {}

  static boolean isInequality(IExpr expr) {
    return expr.size() == 3 && INEQUALITIES.contains(expr.head());
  }

  /** Whether it is an inequality, or says that two things are equal or not. */
  static boolean isComparison(IExpr expr) {
    return isInequality(expr) || expr.isAST(S.Equal, 3) || expr.isAST(S.Unequal, 3);
  }

  static IExpr difference(IExpr comparison) {
    return Expressions.minus(comparison.first(), comparison.second());
  }

  /** Whether it is like a &lt; b ≤ c, or a &lt; b &lt; c. */
  static boolean isChain(IExpr expr) {
    return expr.isAST(S.Inequality) || (expr.size() > 3 && INEQUALITIES.contains(expr.head()));
  }

  /** The comparisons of neighbours in a chain. */
  static List<IExpr> links(IExpr chain) {
    boolean namesRelations = chain.isAST(S.Inequality);
    int step = namesRelations ? 2 : 1;
    List<IExpr> links = new ArrayList<>();
    for (int i = 1; i + step < chain.size(); i += step) {
      IExpr relation = namesRelations ? chain.getAt(i + 1) : chain.head();
      links.add(Expressions.call(relation, chain.getAt(i), chain.getAt(i + step)));
    }
    return links;
  }
}
