package org.discreteresidues.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** A Symja engine in Mathematica-like syntax with the plugin installed, whose output is kept. */
public final class TestEngine {
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final EvalEngine engine;

  public TestEngine() {
    start();
    engine = new EvalEngine(false);
    EvalEngine.set(engine);
    engine.init();
    engine.setRecursionLimit(Config.DEFAULT_RECURSION_LIMIT);
    engine.setIterationLimit(Config.DEFAULT_ITERATION_LIMIT);
    engine.setErrorPrintStream(new PrintStream(messages, true, StandardCharsets.UTF_8));
    engine.setOutPrintStream(new PrintStream(printed, true, StandardCharsets.UTF_8));
  }

  private static void start() {
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
    Config.JAS_NO_THREADS = true;
    Config.MAX_OUTPUT_LINE = Integer.MAX_VALUE;
    ResiduesPlugin.install();
  }

  public void allowFiles() {
    engine.setFileSystemEnabled(true);
  }

  public IExpr parse(String code) {
    EvalEngine.setReset(engine);
    return engine.parse(code);
  }

  public IExpr evaluate(String code) {
    return evaluate(parse(code));
  }

  /** The value. A bug in the plugin fails the test, whatever the test expects. */
  public IExpr evaluate(IExpr expr) {
    EvalEngine.setReset(engine);
    messages.reset();
    printed.reset();
    IExpr value = engine.evaluate(expr);
    assertThat(messages()).as("messages").noneMatch(line -> line.contains(Messages.BUG_NOTICE));
    return value;
  }

  /** The value in InputForm. */
  public String text(String code) {
    return org.matheclipse.core.builtin.StringFunctions.inputForm(evaluate(code), false);
  }

  /** The messages of the last evaluation. */
  public List<String> messages() {
    return messages.toString(StandardCharsets.UTF_8).lines().toList();
  }

  /** What the last evaluation printed. */
  public String printed() {
    return printed.toString(StandardCharsets.UTF_8);
  }

  /** Whether two values have one shape, and numbers that are equal, or agree to so many digits. */
  public boolean agree(IExpr a, IExpr b, int digits) {
    if (a.isAssociation() && b.isAssociation()) {
      return agree(evaluate(F.unaryAST1(S.Normal, a)), evaluate(F.unaryAST1(S.Normal, b)), digits);
    }
    if ((a.isList() || a.isRuleAST()) && a.head().equals(b.head())) {
      return a.size() == b.size()
          && IntStream.range(1, a.size()).allMatch(i -> agree(a.getAt(i), b.getAt(i), digits));
    }
    if (a.isRational() && b.isRational()) {
      // The host has two classes of fractions, and does not compare across them.
      return Expressions.rational(a).equals(Expressions.rational(b));
    }
    if (a.equals(b) && isValue(a)) {
      return true;
    }
    Optional<Apcomplex> x = number(a);
    Optional<Apcomplex> y = number(b);
    return x.isPresent()
        && y.isPresent()
        && Precision.isNegligible(
            new Precision(50).subtract(x.get(), y.get()),
            Precision.isZero(y.get()) ? Apcomplex.ONE : y.get(),
            digits - 1);
  }

  /** Two calls that both stayed unevaluated are equal, and say nothing about each other. */
  private static boolean isValue(IExpr expr) {
    boolean arithmetic = expr.isPlus() || expr.isTimes() || expr.isPower() || expr.isEqual();
    return arithmetic
        ? Expressions.arguments(expr).stream().allMatch(TestEngine::isValue)
        : !expr.isAST() || expr.isDirectedInfinity();
  }

  private Optional<Apcomplex> number(IExpr expr) {
    return Expressions.apcomplex(
        expr.isInexactNumber() ? expr : evaluate(F.binaryAST2(S.N, expr, F.ZZ(45))));
  }

  /** Whether the value is, or holds, something infinite or undefined. */
  public static boolean isInfinite(IExpr value) {
    return Expressions.contains(value, part -> part.isDirectedInfinity() || part.isIndeterminate());
  }
}
