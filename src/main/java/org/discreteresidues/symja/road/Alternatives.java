package org.discreteresidues.symja.road;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Merging;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.convert.ConditionReader;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Expressions that depend on conditions: splits them into cases, joins those, and writes them. */
record Alternatives(Quantities quantities, List<IExpr> indices, EvalEngine engine) {
  /** With more cases than these, a sum of Piecewise is shorter than a Piecewise of sums. */
  private static final int MAX_CASES = 100;

  /** The same if each part would be written out again in this many further cases, in all. */
  private static final int MAX_REPEATED = 200;

  /** An expression with more choices than these is not split. */
  private static final int MAX_CHOICES = 12;

  private static final List<IExpr> CHOOSING = List.of(S.Piecewise, S.Boole, S.Min, S.Max, S.Abs);

  /** The calls that choose a value by an index, and that only arithmetic stands around. */
  private Stream<IExpr> choices(IExpr expr) {
    if (!expr.isAST() || !(Shape.isPlain(expr.head()) || CHOOSING.contains(expr.head()))) {
      return Stream.empty();
    }
    Stream<IExpr> inside = Expressions.arguments(expr).stream().flatMap(this::choices);
    Predicate<IExpr> isIndex = Expressions.among(indices);
    boolean chooses =
        CHOOSING.contains(expr.head())
            && Expressions.contains(expr, isIndex)
            && !(expr.isAST(S.Piecewise) && HeldCases.mustWait(expr, isIndex));
    return chooses ? Stream.concat(inside, Stream.of(expr)) : inside;
  }

  /** For an inner range: its Min and Max are split whichever of the bounds' symbols they hold. */
  Cases<Bounds> split(Bounds bounds, Facts facts) {
    IExpr list = Expressions.list(bounds.lower(), bounds.upper(), bounds.step());
    List<IExpr> symbols = List.copyOf(Expressions.parts(list, quantities::isBound));
    return new Alternatives(quantities, symbols, engine)
        .split(list, facts)
        .map(chosen -> new Bounds(chosen.first(), chosen.second(), chosen.last()));
  }

  static boolean mayHaveCases(IExpr expr) {
    return Expressions.contains(expr, CHOOSING::contains);
  }

  boolean hasCases(IExpr expr) {
    ConditionReader reader = new ConditionReader(quantities, engine);
    return choices(expr).anyMatch(call -> reader.alternatives(call).isPresent());
  }

  /** The expression in each case of the Piecewise, Boole, Min, Max and Abs in it. */
  Cases<IExpr> split(IExpr expr, Facts facts) {
    List<IExpr> calls = choices(expr).toList();
    for (IExpr call : calls.size() > MAX_CHOICES ? List.<IExpr>of() : calls) {
      Optional<Cases<IExpr>> values = new ConditionReader(quantities, engine).alternatives(call);
      if (values.isPresent()) {
        return values
            .get()
            .flatMap(
                facts,
                (known, value) -> split(replace(expr, List.of(call), List.of(value)), known));
      }
    }
    return Cases.of(expr);
  }

  /** The expression with the values for the parts, evaluated. */
  IExpr replace(IExpr expr, List<IExpr> parts, List<IExpr> values) {
    if (parts.isEmpty()) {
      return expr;
    }
    IExpr replaced =
        Expressions.rewrite(
            expr, part -> Optional.of(parts.indexOf(part)).filter(i -> i >= 0).map(values::get));
    return Engines.quietly(engine, () -> engine.evaluate(replaced));
  }

  Cases<List<IExpr>> together(List<Cases<IExpr>> parts, Facts facts) {
    double count = Cases.countTogether(parts);
    boolean tooLong = count > MAX_CASES || (count - 2) * parts.size() > MAX_REPEATED;
    return (count == 1 || (parts.size() > 1 && tooLong))
        ? Cases.of(parts.stream().map(part -> written(part, facts)).toList())
        : Cases.together(facts, parts);
  }

  /** The sum, or the product, of the parts in each case. */
  Cases<IExpr> combine(Operation operation, List<Cases<IExpr>> parts, Facts facts) {
    return together(parts, facts).map(values -> Totals.of(operation, values, engine));
  }

  /** A pole of one term that cancels against the next is inside the range all the same. */
  Cases<IExpr> withCancelledPoles(IExpr total, List<IExpr> terms, Facts facts) {
    Set<Quantity> cancelled = divisors(Expressions.call(S.List, terms), facts);
    cancelled.removeAll(divisors(total, facts));
    return unlessZero(List.copyOf(cancelled), total, facts);
  }

  private Set<Quantity> divisors(IExpr expr, Facts facts) {
    Predicate<IExpr> divides =
        part -> part.isPower() && part.exponent().isInteger() && part.exponent().isNegative();
    Predicate<Atom> isBoundSymbol =
        atom -> atom instanceof Atom.Symbol symbol && symbol.isInteger();
    return Expressions.parts(expr, divides.or(OpenCall::isOpenCall)).stream()
        .filter(divides)
        .map(power -> quantities.read(power.base(), facts))
        .filter(divisor -> divisor.coefficients().keySet().stream().allMatch(isBoundSymbol))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Cases<IExpr> unlessZero(List<Quantity> divisors, IExpr value, Facts facts) {
    if (divisors.isEmpty() || divisors.size() > MAX_CHOICES) {
      return Cases.of(value);
    }
    return Cases.branch(
        facts,
        Condition.equal(divisors.get(0), Quantity.ZERO),
        zero -> Cases.of(F.CComplexInfinity),
        nonzero -> unlessZero(divisors.subList(1, divisors.size()), value, nonzero));
  }

  /** The period of the floors of the index, in the values and in the conditions. */
  BigInteger period(Cases<IExpr> term, Atom.Symbol index) {
    Predicate<IExpr> rounds = part -> part.isAST(S.Floor, 2) || part.isAST(S.Ceiling, 2);
    Stream<BigInteger> ofValues =
        Expressions.parts(Expressions.call(S.List, term.values()), rounds).stream()
            .map(floor -> quantities.read(floor, Facts.NONE).period(index));
    return Stream.concat(ofValues, term.conditions().map(condition -> condition.period(index)))
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  static boolean holdsLists(Cases<IExpr> cases) {
    return cases.values().stream().anyMatch(IExpr::isList);
  }

  /**
   * The cases of each entry. A value that is no list stands for all entries, as in Symja's sums.
   */
  static List<Cases<IExpr>> entries(Cases<IExpr> lists) {
    int size = lists.values().stream().filter(IExpr::isList).mapToInt(IExpr::size).max().orElse(1);
    return IntStream.range(1, size)
        .mapToObj(i -> lists.map(value -> value.isList() ? value.getAt(i) : value))
        .toList();
  }

  /** One expression, in as few cases as can be shown to do. */
  private IExpr written(Cases<IExpr> cases, Facts facts) {
    return written(cases, facts, form -> form);
  }

  /** The same with a last touch to each form that is left. */
  IExpr written(Cases<IExpr> cases, Facts facts, UnaryOperator<IExpr> finish) {
    if (cases.only().isEmpty() && holdsLists(cases)) {
      // Symja has no Piecewise of lists, so each entry gets its own.
      return Expressions.list(entries(cases), entry -> written(entry, facts, finish));
    }
    Cases<IExpr> merged = new Merging<>(new Comparison(quantities, engine)).apply(cases, facts);
    return new CasesWriter(quantities, engine).write(merged.map(finish), facts);
  }
}
