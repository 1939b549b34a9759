package org.discreteresidues.symja.host;

import java.util.List;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The built-in functions whose evaluation must not be repeated behind the user's back. */
public final class Effects {
  private static final List<ISymbol> HEADS =
      List.of(
          S.Set,
          S.SetDelayed,
          S.AddTo,
          S.SubtractFrom,
          S.TimesBy,
          S.DivideBy,
          S.Increment,
          S.Decrement,
          S.PreIncrement,
          S.PreDecrement,
          S.AppendTo,
          S.PrependTo,
          S.Print,
          S.Echo,
          S.Sow,
          S.Throw,
          S.Message,
          S.Pause,
          S.Unique,
          S.CompoundExpression,
          S.Do,
          S.While,
          S.For);

  private Effects() {}

  /** Whether the expression is the name of such a function. */
  public static boolean isEffect(IExpr head) {
    return head.isBuiltInSymbol() && (HEADS.contains(head) || head.toString().startsWith("Random"));
  }
}
