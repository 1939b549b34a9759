package org.discreteresidues.symja.host;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** Evaluation in a mode of our choosing. Inside N[…, 30] the host turns even Pi into digits. */
public final class Engines {
  /** evalN calls evaluate, which calls evalWithoutNumericReset, evalLoop and its traced variant. */
  private static final int PROBE_DEPTH = 5;

  private static final Pattern ROUNDING =
      Pattern.compile(".*[$.](Floor|Ceiling|Round|IntegerPart|FractionalPart)");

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

  /** Runs the work with arithmetic of so many digits, in which exact numbers stay exact. */
  public static <T> T withPrecision(EvalEngine engine, long digits, Supplier<T> work) {
    return inMode(engine, engine.isNumericMode(), digits, work);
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

  /** A value that was found quietly, and whether a message was held back. */
  public record Rehearsal(IExpr value, boolean warned) {}

  /** Runs work that has no effects quietly, so that its messages can wait until they are wanted. */
  public static Rehearsal rehearse(EvalEngine engine, Supplier<IExpr> work) {
    return quietly(
        engine,
        () -> {
          engine.setMessageShortcut(null);
          IExpr value = work.get();
          return new Rehearsal(value, engine.getMessageShortcut() != null);
        });
  }

  /** The work's value with its messages, or an improvement on that value without them. */
  public static IExpr unlessImproved(
      EvalEngine engine, Supplier<IExpr> work, Function<IExpr, Optional<IExpr>> improvement) {
    PrintStream errors = engine.getErrorPrintStream();
    String shortcut = engine.getMessageShortcut();
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    IExpr value;
    engine.setErrorPrintStream(new PrintStream(held, true, StandardCharsets.UTF_8));
    try {
      value = work.get();
    } finally {
      engine.setErrorPrintStream(errors);
    }
    Optional<IExpr> better = improvement.apply(value);
    if (better.isPresent()) {
      engine.setMessageShortcut(shortcut);
    } else if (held.size() > 0) {
      errors.print(held.toString(StandardCharsets.UTF_8));
    }
    return better.orElse(value);
  }

  /**
   * Whether the N that is running was called by Symja's own code. Floor, Round and Mod do that, and
   * take what they get for exact to the last unit. Nothing but the call stack tells.
   */
  public static boolean isProbing() {
    return callers(PROBE_DEPTH).anyMatch(frame -> frame.getMethodName().equals("evalN"));
  }

  /** Whether it was called by one of the functions that round to an integer. */
  public static boolean isRoundingToInteger() {
    return isProbing()
        && callers(PROBE_DEPTH + 2)
            .anyMatch(frame -> ROUNDING.matcher(frame.getClassName()).matches());
  }

  private static Stream<StackWalker.StackFrame> callers(int depth) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getMethodName().equals("evalLoop"))
                    .limit(depth)
                    .toList())
        .stream();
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
