package org.discreteresidues.bench;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** One call of a Symja function, with its input built beforehand. */
record Workload(EvalEngine engine, IExpr call) {
  private static final String PAPER = "1/(x^3*(x+2)^3*(x+3)*(x^2+1)*(x^2+4*x+5)^2)";

  /** An engine in Mathematica-like syntax, with the plugin installed. */
  static EvalEngine startEngine() {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
    Config.JAS_NO_THREADS = true;
    ResiduesPlugin.install();
    EvalEngine engine = new EvalEngine(false);
    EvalEngine.set(engine);
    return engine;
  }

  /** The job is a function's name and an input's, as in "SummableQ dense(70)". */
  static Workload of(String job) {
    EvalEngine engine = startEngine();
    Optional<String> whole = Calls.of(job);
    if (whole.isPresent()) {
      return new Workload(engine, engine.parse(whole.get()));
    }
    String[] words = job.split(" ");
    IExpr x = engine.parse("x");
    IExpr input =
        words[1].contains("(")
            ? expanded(new Families().of(words[1]), x)
            : engine.evaluate(engine.parse(typed(words[1])));
    List<IExpr> rest =
        Expressions.arguments(
            engine.parse(
                words.length > 2
                    ? "{x, Method -> \"Paper\"}"
                    : switch (words[0]) {
                      case "DifferentialTelescopers" -> "{x, d}";
                      case "RationalTelescoper" -> "{x, n, s}";
                      default -> "{x}";
                    }));
    return new Workload(
        engine,
        Expressions.call(
            engine.parse(words[0]), Stream.concat(Stream.of(input), rest.stream()).toList()));
  }

  private static IExpr expanded(List<RationalFunction<Rational>> fs, IExpr x) {
    Function<Polynomial<Rational>, IExpr> sum =
        p ->
            Expressions.plus(
                IntStream.rangeClosed(0, p.degree())
                    .mapToObj(
                        i ->
                            Expressions.times(
                                Expressions.number(p.coefficient(i)), Expressions.power(x, i)))
                    .toList());
    IAST all =
        Expressions.list(
            fs,
            f -> {
              Rational scale = RationalField.Q.content(f.denominator().coefficients()).inverse();
              return Expressions.times(
                  sum.apply(f.numerator().scale(scale)),
                  Expressions.power(sum.apply(f.denominator().scale(scale)), -1));
            });
    return fs.size() == 1 ? all.arg1() : all;
  }

  private static String typed(String name) {
    Families families = new Families();
    Random random = new Random(2);
    List<Polynomial<Rational>> quadratics =
        Stream.generate(() -> families.monic(2, 20)).limit(name.equals("ratios") ? 20 : 8).toList();
    Supplier<String> shifted =
        () ->
            "("
                + quadratics
                    .get(random.nextInt(quadratics.size()))
                    .translate(Rational.of(random.nextInt(9)))
                + ")";
    Supplier<String> degreeTen = () -> "Expand[" + join(5, "*", j -> shifted.get()) + "]";
    Supplier<String> pole =
        () -> "(" + families.monic(1, 9) + ")/" + shifted.get() + "^" + (1 + random.nextInt(5));
    return switch (name) {
      case "paper" -> PAPER;
      case "parameters" -> "1/((x+a)^2*(x+a+1)^2*(x+b)^2*(x+b+2)^2*(x^2+c)*((x+1)^2+c))";
      case "quartic" ->
          "1/("
              + join(10, "*", j -> "((x+" + j + ")^2+Sqrt[2]*(x+" + j + ")+" + j % 3 + "*Sqrt[3])")
              + ")";
      case "fractions" ->
          "Plus["
              + join(
                  2500,
                  ",",
                  i ->
                      i
                          + "/(x^2+"
                          + i
                          + "),-"
                          + i
                          + "/((x+"
                          + (1 + random.nextInt(50))
                          + ")^2+"
                          + i
                          + ")")
              + "]";
      case "factors" ->
          "1/(" + join(2000, "*", i -> "(x+" + (5 * i + random.nextInt(5)) + ")") + ")";
      case "ratios" ->
          "{"
              + join(
                  50,
                  ",",
                  i -> (1 + random.nextInt(30)) + "*" + degreeTen.get() + "/" + degreeTen.get())
              + "}";
      case "order-five" -> "{" + join(30, ",", i -> join(3, "+", j -> pole.get())) + "}";
      case "order-twenty" -> "n/(3*n+20*x+2)^3+1/(n+4*x)";
      default -> throw new IllegalArgumentException("no input " + name);
    };
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  /** The answer. A refusal is no answer, and must not pass for a fast one. */
  IExpr run() {
    EvalEngine.setReset(engine);
    IExpr answer = engine.evaluate(call);
    if (answer.head().equals(call.head())) {
      throw new IllegalStateException(call.head() + " declined");
    }
    return answer;
  }
}
