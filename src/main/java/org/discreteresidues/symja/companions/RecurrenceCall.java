package org.discreteresidues.symja.companions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.harmonic.Families;
import org.discreteresidues.symja.harmonic.HarmonicPolynomial;
import org.discreteresidues.symja.host.Authorship;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.LostDigits;
import org.discreteresidues.symja.road.FreshCalls;
import org.discreteresidues.symja.sequences.Conditioned;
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
  /** A third of the range of machine numbers. */
  private static final int MAX_BITS = 340;

  static RecurrenceCall of(IAST call, EvalEngine engine) {
    if (call.size() != 4) {
      throw DeclinedException.argument(
          "The equations, the sequence and its variable are expected.");
    }
    if (!(call.arg3() instanceof ISymbol n) || !Predicates.isVariable(n)) {
      throw DeclinedException.argument(Messages.quote(call.arg3()) + " is not a variable.");
    }
    IExpr wanted = call.arg2().isAST(S.List, 2) ? call.arg2().first() : call.arg2();
    if (wanted.isList()) {
      throw DeclinedException.undecided("Systems of recurrences are not solved.");
    }
    IExpr y = wanted.isAST1() ? wanted.head() : wanted;
    if (!Predicates.isVariable(y) || y.equals(n)) {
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
    if (!Expressions.contains(form, Predicates::isVariable)) {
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
    Optional<RecurrenceReader.Problem> problem =
        new RecurrenceReader(y, variable, engine).read(equations);
    if (problem.isEmpty()) {
      return contradiction.get();
    }
    LinearRecurrence recurrence = problem.get().recurrence();
    Conditioned.Outcome outcome =
        new Conditioned(recurrence, y, problem.get().conditions(), new FreshCalls(engine))
            .solve((form, least) -> spelled(form, least, recurrence));
    if (outcome instanceof Conditioned.Outcome.Family family) {
      Authorship.noteForm();
      return answer.apply(written(family, recurrence.n()));
    }
    return outcome == Conditioned.Outcome.None.CONTRADICTORY ? contradiction.get() : F.NIL;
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
