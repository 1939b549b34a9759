package org.discreteresidues.symja.companions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.series.Extrapolation;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.sums.IterationHook;
import org.discreteresidues.symja.sums.SymbolicTerms;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** NSum and NProduct: the digits of a closed form if there is one, and else an extrapolation. */
record NumericIteration(Operation operation, Boundary boundary) {
  private static final int MACHINE_DIGITS = 17;
  private static final int MAX_DIGITS = 100_000;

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

  /** The values first + step·j, for so many j from 0 on, or for all. */
  private record Run(IExpr first, IExpr step, Optional<BigInteger> count) {}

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
    List<Run> runs = runs(iterator, knowledge);
    List<IExpr> inner = iterators.subList(1, iterators.size());
    IExpr body =
        inner.isEmpty()
            ? call.arg1()
            : Expressions.call(
                operation.symbol(), Stream.concat(Stream.of(call.arg1()), inner.stream()).toList());
    boolean isShort = runs.get(0).count.filter(count -> count.compareTo(SHORT) <= 0).isPresent();
    if (isShort || (runs.get(0).count.isPresent() && !SymbolicTerms.admits(body, variable))) {
      IExpr own = inner.isEmpty() ? body : withInnerRanges(call, iterators.size());
      return number(rounded(Expressions.call(operation.symbol(), own, iterator), digits, engine));
    }
    List<IExpr> parts =
        runs.stream()
            .map(run -> over(body, variable, run, digits.orElse(MACHINE_DIGITS), knowledge))
            .toList();
    return number(rounded(operation.combine(parts), digits, engine));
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

  /** A range from −∞ is turned, and one without ends is cut in two. */
  private static List<Run> runs(IExpr iterator, Knowledge knowledge) {
    List<IExpr> bounds =
        Expressions.arguments(iterator).stream()
            .skip(1)
            .map(b -> Arguments.exact(knowledge.evaluate(b)))
            .toList();
    IExpr first = bounds.size() == 1 ? F.C1 : bounds.get(0);
    IExpr last = bounds.get(Math.min(bounds.size() - 1, 1));
    IExpr step = bounds.size() == 3 ? bounds.get(2) : F.C1;
    IExpr back = knowledge.call(S.Times, F.CN1, step);
    IExpr steps =
        knowledge.call(
            S.Floor,
            Expressions.times(Expressions.minus(last, first), Expressions.power(step, -1)));
    if (steps instanceof IInteger whole) {
      return List.of(
          new Run(
              first,
              step,
              Optional.of(whole.toBigNumerator().add(BigInteger.ONE).max(BigInteger.ZERO))));
    }
    if (steps.isNegativeInfinity()) {
      return List.of(new Run(first, step, Optional.of(BigInteger.ZERO)));
    }
    if (!steps.isInfinity()
        || !bounds.stream().allMatch(b -> b.isDirectedInfinity() || Shape.of(b).isConstant())) {
      throw DeclinedException.argument(
          "The range " + Messages.quote(iterator) + " is not numeric.");
    }
    if (!first.isDirectedInfinity()) {
      return List.of(new Run(first, step, Optional.empty()));
    }
    return last.isDirectedInfinity()
        ? List.of(new Run(F.C0, step, Optional.empty()), new Run(back, back, Optional.empty()))
        : List.of(new Run(last, back, Optional.empty()));
  }

  /** An exact constant that has the digits. */
  private IExpr over(IExpr body, ISymbol variable, Run run, int digits, Knowledge knowledge) {
    EvalEngine engine = knowledge.engine();
    ISymbol j = F.Dummy(variable.getSymbolName());
    IExpr term =
        SymbolicTerms.of(
            body, variable, Expressions.plus(run.first, Expressions.times(run.step, j)), engine);
    if (Expressions.contains(term, part -> part.isAST(S.Sum) || part.isAST(S.Product))) {
      throw DeclinedException.undecided(
          "The inner range has no closed form, which a long outer one needs.");
    }
    Optional<IExpr> unknown =
        Expressions.parts(term, part -> Expressions.isVariable(part) && !part.equals(j)).stream()
            .findFirst();
    if (unknown.isPresent()) {
      throw DeclinedException.argument(Messages.quote(unknown.get()) + " has no numeric value.");
    }
    Optional<IExpr> closed = closed(term, j, run, knowledge);
    if (closed.isPresent()) {
      return closed.get();
    }
    boolean isSum = operation == Operation.SUM;
    IExpr summand = isSum ? term : Expressions.call(S.Log, term);
    if (run.count.isEmpty()
        && new Region(j, knowledge).of(summand).filter(IExpr::isFalse).isPresent()) {
      throw DeclinedException.undecided(
          "The " + (isSum ? "sum" : "product") + " does not converge.");
    }
    IExpr value =
        exact(new Extrapolation(summand, j, knowledge, digits + (isSum ? 0 : 6)).sum(run.count));
    return isSum ? value : Expressions.power(S.E, value);
  }

  /** Not evaluated, if it is over a long range. */
  private Optional<IExpr> closed(IExpr term, ISymbol j, Run run, Knowledge knowledge) {
    EvalEngine engine = knowledge.engine();
    IExpr last =
        run.count.<IExpr>map(count -> F.ZZ(count.subtract(BigInteger.ONE))).orElse(F.CInfinity);
    IAST call = Expressions.call(operation.symbol(), term, Expressions.list(j, F.C0, last));
    Optional<IExpr> form =
        run.count.isPresent()
            ? IterationHook.constantForm(call, engine, boundary)
            : Optional.of(knowledge.evaluate(call));
    return form.filter(
        value ->
            value.isDirectedInfinity() || value.isZero() || knowledge.value(value).isPresent());
  }

  private static IExpr exact(Apcomplex z) {
    Function<Apfloat, IExpr> exact =
        x -> {
          BigDecimal decimal = new BigDecimal(x.toString());
          return Expressions.number(
              Rational.of(decimal.unscaledValue()).multiply(Rational.of(10).pow(-decimal.scale())));
        };
    return Expressions.plus(exact.apply(z.real()), Expressions.times(F.CI, exact.apply(z.imag())));
  }

  private static IExpr rounded(IExpr value, Optional<Integer> digits, EvalEngine engine) {
    return engine.evaluate(
        digits
            .map(d -> Expressions.call(S.N, value, F.ZZ(d)))
            .orElseGet(() -> Expressions.call(S.N, value)));
  }

  private static IExpr number(IExpr value) {
    if (!Expressions.operands(value, S.List).stream()
        .allMatch(v -> v.isNumber() || Expressions.isUndefined(v))) {
      throw DeclinedException.argument(
          "The terms are not all numbers: the value is " + Messages.quote(value) + ".");
    }
    return value;
  }
}
