package org.discreteresidues.symja.host;

import java.util.Set;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The built-in functions that give a symbol an answer that its values would not get. */
public final class Inspections {
  private static final Set<IExpr> HEADS =
      Set.of(
          S.If,
          S.Which,
          S.Switch,
          S.SameQ,
          S.UnsameQ,
          S.Length,
          S.Head,
          S.Count,
          S.Cases,
          S.Select,
          S.Part,
          S.Numerator,
          S.Denominator,
          S.ToString,
          S.LeafCount,
          S.Total,
          S.Table,
          S.Range);

  private Inspections() {}

  /** Whether the expression is the name of such a function. */
  public static boolean isInspection(IExpr head) {
    return head.isBuiltInSymbol() && (HEADS.contains(head) || head.toString().endsWith("Q"));
  }
}
