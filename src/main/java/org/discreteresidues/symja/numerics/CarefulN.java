package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.ApfloatRuntimeException;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Stands before N, and sends closed forms to {@link Refinement}. So it does with what the host
 * fails on: a fraction of two long integers, an integer of a million bits, an overflow on the way.
 */
final class CarefulN implements Evaluators.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> host) {
    if (call.size() < 2
        || call.size() > 3
        || call.arg1().isListOrAssociation()
        || call.arg1().isRuleAST()) {
      return host.apply(call);
    }
    // As in the host, a numeric function is never worked out exactly, and all else is.
    IExpr given = call.arg1();
    IExpr value = given.isNumericFunction(true) ? withValues(given) : engine.evaluate(given);
    IAST passed =
        call.size() == 2
            ? Expressions.call(S.N, value)
            : Expressions.call(S.N, value, engine.evaluateNonNumeric(call.arg2()));
    int wanted =
        call.size() == 2
            ? (engine.isArbitraryMode() ? (int) engine.getNumericPrecision() : 1)
            : passed.arg2().toIntDefault();
    if (wanted <= 0
        || wanted > org.matheclipse.core.basic.Config.MAX_PRECISION_APFLOAT
        || value.isListOrAssociation()) {
      return host.apply(passed);
    }
    Accuracy accuracy = Accuracy.ofDigits(wanted);
    Supplier<Optional<IExpr>> refined = () -> Refinement.of(value, accuracy, engine);
    if (isClosedForm(given, value) && (call.size() == 2 || !accuracy.machine())) {
      return refined.get().orElseGet(() -> host.apply(passed));
    }
    IExpr first;
    try {
      first = host.apply(passed);
    } catch (ApfloatRuntimeException e) {
      return refined.get().orElseThrow(() -> e);
    }
    return first.isPresent() && Expressions.contains(first, CarefulN::isLost)
        ? refined.get().orElse(first)
        : first;
  }

  private static IExpr withValues(IExpr numericFunction) {
    return Expressions.rewrite(
        numericFunction,
        part ->
            part instanceof ISymbol symbol
                    && !symbol.isBuiltInSymbol()
                    && symbol.hasAssignedSymbolValue()
                    && symbol.assignedValue().isNumericFunction(true)
                ? Optional.of(withValues(symbol.assignedValue()))
                : Optional.empty());
  }

  /** A lone special function sees to its own digits. */
  private static boolean isClosedForm(IExpr given, IExpr value) {
    return value.isAST()
        && !SpecialFunctions.isSpecial(value)
        && (Expressions.contains(value, SpecialFunctions::isSpecial)
            || Expressions.contains(given, part -> part.equals(S.Sum) || part.equals(S.Product)));
  }

  private static boolean isLost(IExpr part) {
    return part.isIndeterminate()
        || part.equals(S.Overflow)
        || (part instanceof IInexactNumber && Expressions.apcomplex(part).isEmpty())
        || ((part.isAST(S.Gamma, 2) || part.isAST(S.Pochhammer, 3))
            && Expressions.arguments(part).stream().allMatch(IExpr::isNumber));
  }
}
