package org.discreteresidues.symja.sums;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.OwnWork;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Bounds;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Gives a Sum or Product to the host, in a spelling that it does not misread. */
record Handover(BuiltIns.Host host, EvalEngine engine) {
  /** For terms that the host takes one by one, or a call that it knows at sight. */
  IExpr termByTerm(IAST given) {
    // Its Sum gives the variable a value, but its Product only replaces it where it is seen.
    boolean hidesVariable = given.isAST(S.Product) && hasStoredForm(given.arg1());
    return host.answer(hidesVariable ? withStoredTermsShown(given) : given, engine);
  }

  /** For a range that cannot be counted. The host's formulas take its upper bound for a term. */
  IExpr byFormula(IAST given, Iteration first) {
    IAST call = withStoredTermsShown(given);
    IExpr theirs = asOwnWork(call);
    Optional<Bounds> bounds = first.bounds().filter(Handover::mayEndBetweenTerms);
    if (bounds.isEmpty()
        || !theirs.isPresent()
        || Expressions.contains(theirs, Predicate.isEqual(call.head()))) {
      return theirs;
    }
    IExpr lower = bounds.get().lower();
    if (lower.isReal() && lower.isPositive() && lower.evalf() < 1) {
      // It would sum from 1.
      return F.NIL;
    }
    IExpr steps = Expressions.call(S.Floor, Expressions.minus(bounds.get().upper(), lower));
    IExpr last = engine.evaluate(Expressions.plus(lower, steps));
    return asOwnWork(call.setAtCopy(2, Expressions.list(first.variable(), lower, last)));
  }

  /** Every short product asks this, so nothing is built. */
  private static boolean hasStoredForm(IExpr term) {
    return term instanceof IAST call
        ? call.exists(Handover::hasStoredForm)
        : Shape.valueOf(term).filter(value -> !value.isNumber()).isPresent();
  }

  private static boolean mayEndBetweenTerms(Bounds bounds) {
    IExpr ends = Expressions.list(bounds.lower(), bounds.upper());
    return bounds.isFinite()
        && bounds.step().isOne()
        && Expressions.contains(ends, part -> part.isReal() && !part.isNumIntValue());
  }

  private IExpr asOwnWork(IAST call) {
    return OwnWork.run(() -> host.answer(call, engine));
  }

  /**
   * The host takes a symbol in the term for a constant, even if its value is a stored answer that
   * holds the variable: Sum[stored, {n, 1, m}] would be m·stored.
   */
  private static IAST withStoredTermsShown(IAST call) {
    List<IExpr> variables =
        Expressions.arguments(call).stream().skip(1).map(Iteration::variableOf).toList();
    IExpr shown =
        Expressions.rewrite(
            call.arg1(),
            part -> {
              boolean isOpaque =
                  part.isAST() && !part.isAST(S.Evaluate) && !Shape.isPlain(part.head());
              if (variables.contains(part) || isOpaque) {
                return Optional.of(part);
              }
              return Shape.valueOf(part)
                  .filter(value -> Expressions.contains(value, Expressions.among(variables)));
            });
    return shown.equals(call.arg1()) ? call : call.setAtCopy(1, shown);
  }
}
