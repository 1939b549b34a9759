package org.discreteresidues.symja.companions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.sums.SymbolicTerms;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A call of NSum or NProduct: reads its ranges and options, and adds up the short ones. */
record NumericIteration(Operation operation, Boundary boundary) {
  private static final int MACHINE_DIGITS = 17;
  private static final long MAX_DIGITS = Config.MAX_PRECISION_APFLOAT;

  /** Up to so many terms, Sum adds them whatever they are. */
  private static final BigInteger SHORT = BigInteger.valueOf(1000);

  /** Mathematica's options that tune a method. There is one method, and it tunes itself. */
  private static final List<String> IGNORED =
      List.of(
          "Method",
          "NSumTerms",
          "NProductFactors",
          "AccuracyGoal",
          "PrecisionGoal",
          "VerifyConvergence");

  IExpr of(IAST call, EvalEngine engine) {
    List<IExpr> iterators =
        Expressions.arguments(call).stream().skip(1).takeWhile(a -> !a.isRuleAST()).toList();
    if (iterators.isEmpty()) {
      throw DeclinedException.argument("A term and a range {k, a, b} are expected.");
    }
    Optional<Integer> digits =
        digits(Expressions.arguments(call).subList(iterators.size() + 1, call.size() - 1), engine);
    IExpr iterator =
        iterators.get(0).isSymbol() ? engine.evaluate(iterators.get(0)) : iterators.get(0);
    if (!iterator.isList()
        || iterator.size() < 3
        || iterator.size() > 5
        || !(iterator.first() instanceof ISymbol variable)
        || variable.isBuiltInSymbol()) {
      throw DeclinedException.argument(Messages.quote(iterator) + " is not a range {k, a, b}.");
    }
    Knowledge knowledge = new Knowledge(new Quantities(Map.of(), engine), Facts.NONE, Set.of());
    List<Run> runs = Run.of(iterator, knowledge);
    List<IExpr> inner = iterators.subList(1, iterators.size());
    IExpr body =
        inner.isEmpty()
            ? call.arg1()
            : Expressions.call(
                operation.symbol(), Stream.concat(Stream.of(call.arg1()), inner.stream()).toList());
    boolean isShort = runs.get(0).count().filter(count -> count.compareTo(SHORT) <= 0).isPresent();
    if (isShort || (runs.get(0).count().isPresent() && !SymbolicTerms.admits(body, variable))) {
      IExpr own = inner.isEmpty() ? body : withInnerRanges(call, iterators.size());
      IExpr added =
          engine.evaluate(
              inner.isEmpty() && hasDecimals(body) && SymbolicTerms.admits(body, variable)
                  ? inFractions(body, variable, runs.get(0), engine)
                  : Expressions.call(operation.symbol(), own, iterator));
      return number(rounded(settled(added, digits.orElse(MACHINE_DIGITS), engine), digits, engine));
    }
    List<IExpr> parts =
        runs.stream()
            .map(
                run ->
                    new LongRun(operation, boundary)
                        .over(body, variable, run, digits.orElse(MACHINE_DIGITS), knowledge))
            .toList();
    return number(rounded(operation.combine(parts), digits, engine));
  }

  private static boolean hasDecimals(IExpr held) {
    return Expressions.contains(
        held,
        part ->
            part.isInexactNumber()
                || Shape.valueOf(part).filter(IExpr::isInexactNumber).isPresent());
  }

  /**
   * The sum or product over a finite run, with fractions for the decimals, whose errors would not
   * cancel.
   */
  private IExpr inFractions(IExpr body, ISymbol variable, Run run, EvalEngine engine) {
    ISymbol j = F.Dummy(variable.getSymbolName());
    IExpr last = F.ZZ(run.count().orElseThrow().subtract(BigInteger.ONE));
    return Expressions.call(
        operation.symbol(),
        SymbolicTerms.of(body, variable, run.at(j), engine),
        Expressions.list(j, F.C0, last));
  }

  /** The same call without its first range, so that an inner series gets its digits too. */
  private IExpr withInnerRanges(IAST call, int count) {
    List<IExpr> arguments = new ArrayList<>(Expressions.arguments(call));
    arguments.remove(1);
    boolean isInfinite =
        Expressions.contains(
            Expressions.call(S.List, arguments.subList(1, count)),
            part -> part.equals(S.Infinity) || part.isDirectedInfinity());
    return isInfinite
        ? Expressions.call(call.head(), arguments)
        : Expressions.call(operation.symbol(), arguments.subList(0, count));
  }

  private static Optional<Integer> digits(List<IExpr> options, EvalEngine engine) {
    Optional<Integer> digits = Optional.empty();
    for (IExpr option : options) {
      if (option.isRuleAST() && SystemSymbols.isNamed(option.first(), "WorkingPrecision")) {
        IExpr value = engine.evaluate(option.second());
        boolean isMachine =
            SystemSymbols.isNamed(value, "MachinePrecision")
                || SystemSymbols.isNamed(option.second(), "MachinePrecision");
        if (!isMachine && !(value.isReal() && value.evalf() >= 1 && value.evalf() <= MAX_DIGITS)) {
          throw DeclinedException.argument(
              "WorkingPrecision is a number of digits up to "
                  + MAX_DIGITS
                  + ", not "
                  + Messages.quote(value)
                  + ".");
        }
        digits = isMachine ? Optional.empty() : Optional.of((int) Math.ceil(value.evalf()));
      } else if (!option.isRuleAST()
          || IGNORED.stream().noneMatch(name -> SystemSymbols.isNamed(option.first(), name))) {
        throw DeclinedException.argument(
            Messages.quote(option) + " is not an option of this function.");
      }
    }
    return digits;
  }

  /** With digits in place of an exact constant, which may cancel in machine arithmetic. */
  private static IExpr settled(IExpr value, int digits, EvalEngine engine) {
    boolean isExactSum =
        value.isPlus()
            && Shape.of(value).isConstant()
            && !Expressions.contains(value, IExpr::isInexactNumber);
    return isExactSum
        ? Enclosure.of(value, digits + 3, engine)
            .map(z -> LongRun.exact(z.toApcomplex(digits + 3), digits))
            .orElse(value)
        : value;
  }

  private static IExpr rounded(IExpr value, Optional<Integer> digits, EvalEngine engine) {
    return engine.evaluate(
        digits
            .map(d -> Expressions.call(S.N, value, F.ZZ(d)))
            .orElseGet(() -> Expressions.call(S.N, value)));
  }

  private static IExpr number(IExpr value) {
    if (!Expressions.operands(value, S.List).stream()
        .allMatch(v -> v.isNumber() || Predicates.isUndefined(v))) {
      throw DeclinedException.argument(
          "The terms are not all numbers: the value is " + Messages.quote(value) + ".");
    }
    return value;
  }
}
