package org.discreteresidues.symja.host;

import java.util.List;
import java.util.Objects;
import org.discreteresidues.control.DeclinedException;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Refusals as Symja messages, which Quiet and Check understand. */
public final class Messages {
  /**
   * Symja shortens an argument of a message beyond 256 characters; this leaves room for the rest.
   */
  private static final int MAX_QUOTED = 80;

  private static final int MAX_QUOTED_LEAVES = 200;
  private static final String TAG = "declined";
  private static final String DIVERGENT = "div";

  private Messages() {}

  /** Makes the plugin's message known to every symbol. */
  public static void install() {
    define(S.General, TAG, "`1`");
    for (ISymbol symbol : List.of(S.Sum, S.Product)) {
      define(symbol, DIVERGENT, symbol + " does not converge.");
    }
  }

  static void define(ISymbol symbol, String tag, String text) {
    symbol.putMessage(
        org.matheclipse.core.patternmatching.IPatternMatcher.SET, tag, F.stringx(text));
  }

  /** Issues the one message of a declined call. */
  public static void issue(ISymbol function, DeclinedException refusal, EvalEngine engine) {
    if (refusal.reason() == DeclinedException.Reason.DIVERGENT) {
      Errors.printMessage(function, DIVERGENT, F.CEmptyList, engine);
    } else {
      Errors.printMessage(
          function, TAG, F.List(F.stringx(Objects.toString(refusal.getMessage()))), engine);
    }
  }

  /** An expression, short enough to stand in a message. */
  public static String quote(IExpr expr) {
    if (expr.leafCount() > MAX_QUOTED_LEAVES && expr.isAST()) {
      return expr.topHead() + "[...]";
    }
    String text = expr.isString() ? "\"" + expr + "\"" : expr.toString().replaceAll("\\\\?\n", "");
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED - 3) + "...";
  }
}
