package org.discreteresidues.symja.host;

import java.util.Optional;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** Evaluation in a mode of our choosing. Inside N[…, 30] the host turns even Pi into digits. */
public final class Engines {
  private Engines() {}

  /** Runs the work with the engine in exact mode. */
  public static <T> T exactly(EvalEngine engine, Supplier<T> work) {
    return engine.isNumericMode() || engine.isArbitraryMode()
        ? inMode(engine, false, ParserConfig.MACHINE_PRECISION - 1, work)
        : work.get();
  }

  /** Runs the work with the engine in numeric mode, at so many digits. */
  public static <T> T numerically(EvalEngine engine, long digits, Supplier<T> work) {
    return inMode(engine, true, digits, work);
  }

  private static <T> T inMode(EvalEngine engine, boolean numeric, long digits, Supplier<T> work) {
    boolean wasNumeric = engine.isNumericMode();
    long precision = engine.getNumericPrecision();
    int figures = engine.getSignificantFigures();
    engine.setNumericMode(numeric, digits, figures);
    try {
      return work.get();
    } finally {
      engine.setNumericMode(wasNumeric, precision, figures);
    }
  }

  /** Runs the work with messages neither printed nor seen by Check. */
  public static <T> T quietly(EvalEngine engine, Supplier<T> work) {
    boolean quiet = engine.isQuietMode();
    String shortcut = engine.getMessageShortcut();
    engine.setQuietMode(true);
    try {
      return work.get();
    } finally {
      engine.setQuietMode(quiet);
      engine.setMessageShortcut(shortcut);
    }
  }

  /** The value of a constant to so many digits, if the host can tell. */
  public static Optional<Apcomplex> digits(EvalEngine engine, IExpr expr, int digits) {
    return quietly(
        engine,
        () -> {
          try {
            return Expressions.apcomplex(engine.evaluate(F.binaryAST2(S.N, expr, F.ZZ(digits))))
                .filter(z -> z.precision() > digits / 2);
          } catch (ArithmeticException | ApfloatRuntimeException | IllegalArgumentException e) {
            Interrupts.passOn(e);
            return Optional.empty();
          }
        });
  }
}
