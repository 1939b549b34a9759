package org.discreteresidues.symja.companions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.harmonic.Families;
import org.discreteresidues.symja.harmonic.HarmonicPolynomial;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.LostDigits;
import org.discreteresidues.symja.road.FreshCalls;
import org.discreteresidues.symja.sequences.Conditioned;
import org.discreteresidues.symja.sequences.LinearEquations;
import org.discreteresidues.symja.sequences.LinearRecurrence;
import org.discreteresidues.symja.sums.Decimals;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.symja.tidy.Tidy;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * One call of RSolve or RSolveValue.
 *
 * @param wanted the second argument
 * @param y the head of the sequence
 */
record RecurrenceCall(IExpr equations, IExpr wanted, IExpr y, ISymbol variable, EvalEngine engine) {
  /** The widest span of indices in one equation. */
  private static final int MAX_ORDER = 24;

  /** A third of the range of machine numbers. */
  private static final int MAX_BITS = 340;

  static RecurrenceCall of(IAST call, EvalEngine engine) {
    if (call.size() != 4) {
      throw DeclinedException.argument(
          "The equations, the sequence and its variable are expected.");
    }
    if (!(call.arg3() instanceof ISymbol n) || !Expressions.isVariable(n)) {
      throw DeclinedException.argument(Messages.quote(call.arg3()) + " is not a variable.");
    }
    IExpr wanted = call.arg2().isAST(S.List, 2) ? call.arg2().first() : call.arg2();
    if (wanted.isList()) {
      throw DeclinedException.undecided("Systems of recurrences are not solved.");
    }
    IExpr y = wanted.isAST1() ? wanted.head() : wanted;
    if (!Expressions.isVariable(y) || y.equals(n)) {
      throw DeclinedException.argument(Messages.quote(wanted) + " does not name a sequence.");
    }
    return new RecurrenceCall(call.arg1(), wanted, y, n, engine);
  }

  /** A list with a list of one rule, or with none if the conditions contradict each other. */
  IExpr rules() {
    if (wanted.isAST1() && !wanted.first().equals(variable)) {
      throw DeclinedException.argument(
          "The sequence must be given at " + Messages.quote(variable) + ".");
    }
    return solved(
        form ->
            Expressions.list(Expressions.list(Expressions.call(S.Rule, wanted, asWanted(form)))),
        Expressions::list);
  }

  IExpr value() {
    return solved(
        this::asWanted,
        () -> {
          throw DeclinedException.argument("No sequence meets the conditions.");
        });
  }

  private IExpr asWanted(IExpr form) {
    return wanted.isAST1()
        ? rounded(Expressions.substitute(form, Map.of(variable, wanted.first())))
        : Expressions.call(S.Function, Expressions.list(variable), engine.evaluate(rounded(form)));
  }

  /** In decimals if the equations were, unless those would overflow or cancel. */
  private IExpr rounded(IExpr given) {
    if (!Expressions.contains(equations, IExpr::isInexactNumber)) {
      return given;
    }
    IExpr form = engine.evaluate(given);
    if (!Expressions.contains(form, Expressions::isVariable)) {
      return Expressions.call(S.N, form);
    }
    boolean isSpoilt =
        Expressions.contains(form, RecurrenceCall::isOutsize)
            || LostDigits.cancelsAtSmallBounds(withoutConstants(form));
    return isSpoilt ? form : Decimals.restored(form, equations, engine);
  }

  private static IExpr withoutConstants(IExpr form) {
    return Expressions.rewrite(
        form, part -> part.isAST(S.C, 2) ? Optional.of(F.C1) : Optional.empty());
  }

  private IExpr solved(UnaryOperator<IExpr> answer, Supplier<IExpr> contradiction) {
    List<IExpr> zeros = zeros(engine.evaluate(Arguments.exact(equations))).toList();
    if (zeros.contains(F.C1)) {
      return contradiction.get();
    }
    Map<Boolean, List<IExpr>> byKind =
        zeros.stream()
            .collect(
                Collectors.partitioningBy(
                    zero -> Expressions.contains(zero, Predicate.isEqual(variable))));
    List<IExpr> recurrences = byKind.getOrDefault(true, List.of());
    if (recurrences.size() != 1) {
      throw DeclinedException.argument(
          "One equation in "
              + Messages.quote(variable)
              + " is expected, not "
              + recurrences.size()
              + ".");
    }
    List<IExpr> conditions = byKind.getOrDefault(false, List.of());
    conditions.forEach(this::requireCondition);
    LinearRecurrence recurrence = recurrence(recurrences.get(0));
    Conditioned.Outcome outcome =
        new Conditioned(recurrence, y, conditions, new FreshCalls(engine))
            .solve((form, least) -> spelled(form, least, recurrence));
    if (outcome instanceof Conditioned.Outcome.Family family) {
      Authorship.noteForm();
      return answer.apply(written(family, recurrence.n()));
    }
    return outcome == Conditioned.Outcome.None.CONTRADICTORY ? contradiction.get() : F.NIL;
  }

  /** The differences of the sides. Symja may have decided an equation already. */
  private static Stream<IExpr> zeros(IExpr given) {
    List<IExpr> parts = Expressions.arguments(given);
    if (given.isList() || given.isAST(S.And)) {
      return parts.stream().flatMap(RecurrenceCall::zeros);
    }
    if (given.isTrue() || given.isFalse()) {
      return given.isTrue() ? Stream.empty() : Stream.of(F.C1);
    }
    if (!given.isAST(S.Equal)) {
      throw DeclinedException.argument(Messages.quote(given) + " is not an equation.");
    }
    return parts.stream().skip(1).map(side -> Expressions.minus(parts.get(0), side));
  }

  private Set<IExpr> valuesIn(IExpr expr) {
    return Expressions.parts(expr, part -> part.isAST() && part.head().equals(y));
  }

  private void requireCondition(IExpr zero) {
    Predicate<IExpr> isIndex =
        i -> i.isInteger() || Expressions.contains(i, Expressions::isVariable);
    if (valuesIn(zero).isEmpty()
        || !valuesIn(zero).stream().allMatch(v -> v.isAST1() && isIndex.test(v.first()))) {
      throw DeclinedException.argument(
          "A condition must be on the values of " + Messages.quote(y) + " at integers.");
    }
  }

  /** In a symbol of its own, which is the least index of the equation. */
  private LinearRecurrence recurrence(IExpr zero) {
    ISymbol n = F.Dummy(variable.getSymbolName());
    LinearRecurrence empty = LinearRecurrence.of(List.of(), F.C0, n, engine);
    Knowledge knowledge = empty.knowledge();
    Map<IExpr, Integer> shifts = new HashMap<>();
    valuesIn(zero).forEach(value -> shifts.put(value, shift(value, knowledge)));
    List<IExpr> unknowns =
        IntStream.rangeClosed(-MAX_ORDER, MAX_ORDER)
            .<IExpr>mapToObj(i -> F.Dummy("y" + (i + MAX_ORDER)))
            .toList();
    Map<IExpr, IExpr> names = new HashMap<>();
    shifts.forEach((value, shift) -> names.put(value, unknowns.get(shift + MAX_ORDER)));
    List<IExpr> row =
        LinearEquations.coefficients(
                knowledge.evaluate(Expressions.substitute(zero, names)), unknowns, knowledge)
            .orElseThrow(() -> DeclinedException.undecided("The recurrence is not linear."))
            .stream()
            .map(c -> Forms.collected(c, knowledge))
            .toList();
    IntSummaryStatistics used =
        IntStream.range(0, unknowns.size()).filter(i -> !row.get(i).isZero()).summaryStatistics();
    if (used.getCount() == 0) {
      throw DeclinedException.argument("The equation does not hold " + Messages.quote(y) + ".");
    }
    UnaryOperator<IExpr> moved =
        c ->
            Forms.withLinearArguments(
                Expressions.substitute(
                    c, Map.of(variable, Expressions.plus(n, F.ZZ(MAX_ORDER - used.getMin())))),
                knowledge);
    List<IExpr> coefficients = row.subList(used.getMin(), used.getMax() + 1);
    coefficients.forEach(c -> InputField.requireRational(c, variable));
    return empty.with(
        coefficients.stream().map(moved).toList(),
        moved.apply(Expressions.times(F.CN1, row.get(unknowns.size()))));
  }

  private int shift(IExpr value, Knowledge knowledge) {
    IExpr shift =
        value.isAST1() ? knowledge.expand(Expressions.minus(value.first(), variable)) : value;
    if (!shift.isInteger() || Math.abs(shift.evalf()) > MAX_ORDER) {
      throw DeclinedException.undecided(
          "The index of "
              + Messages.quote(value)
              + " is not "
              + Messages.quote(variable)
              + " plus an integer of at most "
              + MAX_ORDER
              + ".");
    }
    return shift.toIntDefault();
  }

  private static IExpr spelled(IExpr form, long least, LinearRecurrence recurrence) {
    Knowledge knowledge = recurrence.knowledge();

    IExpr best =
        HarmonicPolynomial.occursIn(form, recurrence.n())
            ? new Families(knowledge).bestUnder(form, recurrence.from(least))
            : Forms.collected(form, knowledge);
    return Forms.shorter(best, Tidy.of(best, knowledge));
  }

  /** A far condition gives c·0.6^n a factor c for which decimals would overflow or underflow. */
  private static boolean isOutsize(IExpr part) {
    boolean isFarPower =
        part.isPower()
            && part.exponent().isPlus()
            && part.exponent().first().isInteger()
            && LongNumbers.powerBits(part.base(), part.exponent().first()) > MAX_BITS;
    return isFarPower
        || Expressions.rational(part)
            .filter(
                r -> Math.abs(r.numerator().bitLength() - r.denominator().bitLength()) > MAX_BITS)
            .isPresent();
  }

  /** With C[1], C[2], … for the free constants. */
  private IExpr written(Conditioned.Outcome.Family family, ISymbol n) {
    List<IExpr> rows = new ArrayList<>();
    family
        .exceptions()
        .forEach(
            (point, value) ->
                rows.add(Expressions.list(value, Expressions.call(S.Equal, n, F.ZZ(point)))));
    IExpr form =
        rows.isEmpty()
            ? family.form()
            : Expressions.call(S.Piecewise, Expressions.call(S.List, rows), family.form());
    Map<IExpr, IExpr> names = new HashMap<>(Map.of(n, variable));
    int taken =
        Expressions.parts(equations, part -> part.isAST(S.C, 2)).stream()
            .mapToInt(c -> Math.max(c.first().toIntDefault(), 0))
            .max()
            .orElse(0);
    family
        .free()
        .forEach(
            constant -> names.put(constant, Expressions.call(S.C, F.ZZ(taken + names.size()))));
    return LongNumbers.released(Expressions.substitute(form, names));
  }
}
