package org.discreteresidues.cli;

import java.util.List;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Says when a statement needs the precision that Symja's parser has set for it. One N[…, 30] sets
 * 30 digits for the whole statement, which turns its machine numbers into long ones. But without
 * that setting, N[Pi, 30] + 1/3 has false digits from the 17th on.
 */
final class LongArithmetic {
  private LongArithmetic() {}

  /** Whether it computes with a long decimal, and has no use for machine numbers. */
  static boolean isNeededBy(IExpr statement) {
    // The value of N is evaluated once more, and 3^n in it then asks for e to 32,766 digits.
    return (statement.isAST(S.N, 3) || computesWithLongDecimal(statement))
        && !Expressions.contains(statement, LongArithmetic::isMachineNumber);
  }

  private static boolean computesWithLongDecimal(IExpr expr) {
    // N and /. see to the precision of their own arguments.
    if (expr.isAST(S.N) || expr.isAST(S.ReplaceAll)) {
      return false;
    }
    List<IExpr> arguments = Expressions.arguments(expr);
    boolean computes = Shape.isPlain(expr.head()) && !expr.isList();
    return (computes && arguments.stream().anyMatch(LongArithmetic::givesLongDecimal))
        || arguments.stream().anyMatch(LongArithmetic::computesWithLongDecimal);
  }

  private static boolean givesLongDecimal(IExpr expr) {
    return expr.isAST(S.ReplaceAll)
        ? Expressions.contains(expr, LongArithmetic::isSource)
        : isSource(expr);
  }

  private static boolean isSource(IExpr expr) {
    return expr.isAST(S.N, 3) || isLongDecimal(expr);
  }

  private static boolean isMachineNumber(IExpr expr) {
    return expr.isAST(S.N, 2) || (expr.isInexactNumber() && !isLongDecimal(expr));
  }

  private static boolean isLongDecimal(IExpr expr) {
    return expr instanceof ApfloatNum || expr instanceof ApcomplexNum;
  }
}
