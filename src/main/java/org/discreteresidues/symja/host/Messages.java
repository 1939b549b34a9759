package org.discreteresidues.symja.host;

import java.util.List;
import java.util.Objects;
import org.discreteresidues.control.DeclinedException;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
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
  private static final String BUG = "bug";

  /** The start of the message that reports a bug. No refusal has these words. */
  public static final String BUG_NOTICE = "This is a bug in symja-residues; please report it";

  private Messages() {}

  /** Makes the plugin's messages known to every symbol. */
  public static void install() {
    define(S.General, TAG, "`1`");
    define(S.General, BUG, BUG_NOTICE + ": `1`");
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
    IAST text = F.List(F.stringx(Objects.toString(refusal.getMessage())));
    switch (refusal.reason()) {
      case DIVERGENT -> Errors.printMessage(function, DIVERGENT, F.CEmptyList, engine);
      case INTERNAL -> reportBug(function, text, engine);
      default -> Errors.printMessage(function, TAG, text, engine);
    }
  }

  /** Even under Quiet, which the plugin's own trial evaluations use too. */
  private static void reportBug(ISymbol function, IAST text, EvalEngine engine) {
    boolean quiet = engine.isQuietMode();
    engine.setQuietMode(false);
    try {
      Errors.printMessage(function, BUG, text, engine);
    } finally {
      engine.setQuietMode(quiet);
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
