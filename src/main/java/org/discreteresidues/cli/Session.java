package org.discreteresidues.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.eval.exception.AbortException;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.parser.ExprParser;
import org.matheclipse.parser.client.ParserConfig;
import org.matheclipse.parser.client.SyntaxError;

/** A Symja engine with the plugin, which evaluates scripts and prints their results. */
final class Session {
  private static final Pattern ROUND_CALL =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|(?<![\\w$`])([A-Z][A-Za-z0-9]++)\\(");

  private final Settings settings;
  private final Output output;
  private final EvalEngine engine;
  private final Supervisor supervisor;

  /** What the flags ask for. */
  record Settings(boolean relaxed, boolean tex, boolean verbose, Optional<Duration> timeout) {}

  Session(Settings settings, Output output) {
    this.settings = settings;
    this.output = output;
    startSymja(settings, output);
    engine = new EvalEngine(settings.relaxed);
    EvalEngine.set(engine);
    engine.init();
    engine.setRecursionLimit(Config.DEFAULT_RECURSION_LIMIT);
    engine.setIterationLimit(Config.DEFAULT_ITERATION_LIMIT);
    engine.setFileSystemEnabled(true);
    engine.setOutListDisabled(false, (short) 100);
    engine.setOutPrintStream(output.results());
    engine.setErrorPrintStream(output.messages());
    supervisor = new Supervisor(output, settings.timeout);
  }

  /** Everything here must be set before Symja's classes load. */
  private static void startSymja(Settings settings, Output output) {
    System.setOut(output.results());
    System.setErr(output.messages());
    // log4j's own simple logger: a full back end would only add to the start-up time.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty(
        "org.apache.logging.log4j.simplelog.org.discreteresidues.level",
        settings.verbose ? "DEBUG" : "ERROR");
    System.setProperty("org.apache.logging.log4j.simplelog.showShortLogname", "false");
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = settings.relaxed;
    Config.JAS_NO_THREADS = true;
    Config.FILESYSTEM_ENABLED = true;
    Config.MAX_OUTPUT_LINE = Integer.MAX_VALUE;
    ResiduesPlugin.install();
  }

  /** Stops the expression that is being evaluated. Any thread may call this. */
  void cancel() {
    supervisor.cancel();
  }

  /** Evaluates each expression in turn, up to the first syntax error, or until one is cancelled. */
  void run(Script script) {
    Splitter splitter = new Splitter(script, settings.relaxed);
    Optional<Statement> next = splitter.next();
    while (next.isPresent() && evaluate(next.get()) != Supervisor.Stop.CANCELLED) {
      next = splitter.next();
    }
  }

  private Supervisor.Stop evaluate(Statement statement) {
    Optional<String> result = Optional.empty();
    Optional<String> failure = Optional.empty();
    Supervisor.Stop stop;
    supervisor.begin();
    try {
      IExpr expr = parse(statement);
      if (!LongArithmetic.isNeededBy(expr)) {
        EvalEngine.setReset(engine);
      }
      result =
          new Printer(settings.relaxed, settings.tex)
              .format(ExprEvaluator.evalTryCatch(expr, new EvalEngine[] {engine}));
    } catch (AbortException | TimeoutException e) {
      result = Optional.of("$Aborted");
    } catch (ScriptException e) {
      throw e;
    } catch (StackOverflowError e) {
      failure = Optional.of("the expression is nested too deeply");
    } catch (OutOfMemoryError e) {
      failure = Optional.of("out of memory; give Java more with -Xmx");
    } catch (RuntimeException e) {
      failure =
          Optional.of(
              "Symja could not evaluate this: "
                  + Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName()));
    } finally {
      stop = supervisor.end();
    }
    if (stop != Supervisor.Stop.NONE) {
      failure =
          Optional.of(stop == Supervisor.Stop.CANCELLED ? "cancelled" : "stopped by --timeout");
      result = Optional.of("$Aborted");
    }
    failure.ifPresent(
        problem -> output.message(statement.script().locate(statement.origin(0), problem)));
    result.ifPresent(output::result);
    return stop;
  }

  private IExpr parse(Statement statement) {
    if (!settings.relaxed) {
      rejectRoundBrackets(statement);
    }
    EvalEngine.setReset(engine);
    try {
      return new ExprParser(engine, settings.relaxed).parse(statement.code());
    } catch (SyntaxError e) {
      throw statement
          .script()
          .error(statement.origin(e.getStartOffset() - 1), "syntax error: " + e.getError());
    }
  }

  /** Sin(x) would silently be the product of Sin and x. */
  private static void rejectRoundBrackets(Statement statement) {
    Matcher call = ROUND_CALL.matcher(statement.code());
    while (call.find()) {
      String name = call.group(1);
      if (name != null
          && !name.endsWith("Infinity")
          && SystemSymbols.find(name).filter(symbol -> !symbol.isConstantAttribute()).isPresent()) {
        throw statement
            .script()
            .error(
                statement.origin(call.end() - 1),
                "syntax error: write "
                    + name
                    + "[...] with square brackets, or use --relaxed for round ones");
      }
    }
  }
}
