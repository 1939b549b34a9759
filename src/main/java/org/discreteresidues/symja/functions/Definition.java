package org.discreteresidues.symja.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** A Symja function: its name, usage text, numbers of arguments, options and meaning. */
public record Definition(
    String name,
    String usage,
    int fewest,
    int most,
    Set<Option> options,
    Function<Call, IExpr> body) {
  /** What a function may accept besides its arguments. */
  public enum Option {
    /** {@code Method -> "Paper"}. */
    METHOD,
    /** {@code Certificate -> True}. */
    CERTIFICATE,
    /** A rule such as {@code x -> q x} in the variable's place. */
    SHIFT
  }

  /** Every function of the plugin. */
  public static List<Definition> all() {
    return Stream.of(
            PaperFunctions.DEFINITIONS,
            ReadableFunctions.DEFINITIONS,
            RelationFunctions.DEFINITIONS,
            HyperFunctions.DEFINITIONS)
        .flatMap(List::stream)
        .toList();
  }

  /** The function with another meaning for a term that holds factorials or their like. */
  Definition orHypergeometric(Function<Call, IExpr> other) {
    return or(HyperFunctions::takes, other);
  }

  /** The function with another meaning under x → x^p. */
  Definition orMahler(Call.Job job) {
    return or(call -> ShiftRules.isMahlers(call.get(1)), call -> MahlerFunctions.solve(call, job));
  }

  private Definition or(Predicate<Call> applies, Function<Call, IExpr> other) {
    return new Definition(
        name,
        usage,
        fewest,
        most,
        options,
        call -> (applies.test(call) ? other : body).apply(call));
  }

  /** Evaluates a call, whose arguments are held. */
  public IExpr evaluate(IAST call, EvalEngine engine, Boundary boundary) {
    List<IExpr> evaluated = new ArrayList<>();
    AtomicBoolean complete = new AtomicBoolean();
    return boundary.run(
        call,
        engine,
        () -> {
          for (IExpr held : Expressions.arguments(call)) {
            evaluated.addAll(Expressions.operands(Arguments.evaluate(held, engine), S.Sequence));
          }
          complete.set(true);
          return body.apply(new Call(this, evaluated, engine));
        },
        () -> complete.get() ? Expressions.call(call.head(), evaluated) : call);
  }
}
