package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.Optional;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.derivation.Derivation;
import org.discreteresidues.symja.derivation.DerivationWriter;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.road.Answer;
import org.discreteresidues.symja.road.Options;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Takes a sum as Sum does, with a {@link Transcript} open, and gives what its stages found. */
public record ExplainSum(Boundary boundary) {
  public static final String USAGE =
      "ExplainSum[t, {k, a, b}] and ExplainSum[t, k] give the derivation of Sum's answer, as an"
          + " association whose \"Identities\" can be checked.";

  /** The arguments are held, and are those of Sum. */
  public IExpr evaluate(IAST given, EvalEngine engine) {
    return boundary.run(given, engine, () -> explainUnlessDivergent(given, engine), () -> given);
  }

  /** The message of divergence belongs to Sum and Product alone. */
  private static IExpr explainUnlessDivergent(IAST given, EvalEngine engine) {
    try {
      return explain(given, engine);
    } catch (DeclinedException e) {
      throw e.reason() == DeclinedException.Reason.DIVERGENT
          ? DeclinedException.argument("The sum does not converge.")
          : e;
    }
  }

  private static IExpr explain(IAST given, EvalEngine engine) {
    HeldCall call =
        HeldCall.of(Arguments.exact(Expressions.call(S.Sum, Expressions.arguments(given))))
            .orElseThrow(
                () -> DeclinedException.argument("A term and a range are expected, as in Sum."));
    IExpr iterator = call.iterators().get(0);
    Iteration first =
        Iteration.of(iterator, bound -> Arguments.exact(engine.evaluate(bound)))
            .filter(iteration -> iteration.isRegular() || iteration.isList())
            .orElseThrow(
                () ->
                    DeclinedException.argument(
                        Messages.quote(iterator) + " is neither a variable nor a range."));
    IAST typed = call.written().setAtCopy(2, IterationHook.withEvaluatedBounds(iterator, first));
    Derivation whole = Transcript.of(typed, () -> value(call, first, typed, engine));
    // Unless its terms are read one by one, the one part is the call itself, as it was read.
    boolean isItsOwnPart =
        whole.isOnePart()
            && (first.bounds().isEmpty()
                || !Triage.isReadOneByOne(call.flattened().body(), first, engine));
    Derivation read = isItsOwnPart ? whole.parts().get(0) : whole;
    return new DerivationWriter(engine)
        .write(new Derivation(read.call(), read.findings(), read.parts(), whole.value()), typed);
  }

  /** The short cut to Symja's table of sums is left out, for a look-up explains nothing. */
  private static Optional<IExpr> value(
      HeldCall call, Iteration first, IAST typed, EvalEngine engine) {
    Answer answer =
        IteratedCall.solve(call.flattened(), first, Options.of(call.options(), engine), engine);
    if (answer == Answer.None.STAYS) {
      return Optional.empty();
    }
    IExpr form = answer.form().orElse(typed);
    IExpr value = Transcript.unrecorded(() -> engine.evaluate(form));
    if (first.isAtMost(IteratedCall.ADDED, engine) && answer == Answer.None.LEFT_TO_HOST) {
      Transcript.note(
          () -> first.isAtMost(BigInteger.ZERO, engine) ? Finding.Kind.EMPTY : Finding.Kind.ADDED);
    }
    return Optional.of(value).filter(found -> !found.isAST(S.Sum));
  }
}
