package org.discreteresidues.symja.host;

import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Questions about an expression that need no evaluation. */
public final class Predicates {
  private Predicates() {}

  /** Whether the outermost operation is one of a ring: a sum, a product or a natural power. */
  public static boolean isRingOperation(IExpr expr) {
    return expr.isPlus() || expr.isTimes() || isNaturalPower(expr);
  }

  /** Whether the outermost operation is one of a field: a sum, a product or an integer power. */
  public static boolean isFieldOperation(IExpr expr) {
    return expr.isPlus() || expr.isTimes() || (expr.isPower() && expr.exponent().isInteger());
  }

  /** Whether the expression is a power with an exponent of 1, 2, 3, … */
  public static boolean isNaturalPower(IExpr expr) {
    return expr.isPower() && expr.exponent().isInteger() && expr.exponent().isPositive();
  }

  /** The base of a natural power; any other factor as it is. */
  public static IExpr withoutMultiplicity(IExpr factor) {
    return isNaturalPower(factor) ? factor.base() : factor;
  }

  /** Whether the expression is a sine or a cosine, circular or hyperbolic. */
  public static boolean isWave(IExpr expr) {
    return expr.isAST(S.Sin) || expr.isAST(S.Cos) || expr.isAST(S.Sinh) || expr.isAST(S.Cosh);
  }

  /** Whether the expression is, or holds, an infinity or Indeterminate. */
  public static boolean isUndefined(IExpr expr) {
    return Expressions.contains(expr, part -> part.isDirectedInfinity() || part.isIndeterminate());
  }

  /** Whether this is a symbol of the user's that has neither a value nor rules. */
  public static boolean isUndefinedSymbol(IExpr expr) {
    return expr instanceof ISymbol symbol
        && !symbol.isBuiltInSymbol()
        && symbol.getRulesData() == null
        && !symbol.hasAssignedSymbolValue();
  }

  /** Whether the expression is a symbol of the user's, or one with indices, such as y[1]. */
  public static boolean isVariable(IExpr expr) {
    if (expr instanceof IAST ast) {
      return ast.size() > 1 && (ast.isAST(S.Subscript) || isVariable(ast.head()));
    }
    return expr instanceof ISymbol symbol && !symbol.isBuiltInSymbol();
  }
}
