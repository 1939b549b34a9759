package org.discreteresidues.symja.numerics;

import java.util.Map;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Keeps the host from drawing an exact conclusion from a few digits of a special function. It takes
 * a value for real if the imaginary part is below 10^−15, and reads a Floor off the leading digits.
 */
final class NoGuessing {
  private NoGuessing() {}

  static Map<IBuiltInSymbol, Evaluators.Hook> hooks() {
    Evaluators.Hook complex = keeping(NoGuessing::isComplex);
    Evaluators.Hook huge = keeping(NoGuessing::isHuge);
    return Map.of(
        S.Re,
        complex,
        S.Im,
        complex,
        S.Abs,
        complex,
        S.Floor,
        huge,
        S.Ceiling,
        huge,
        S.Mod,
        huge,
        S.Quotient,
        huge);
  }

  private static Evaluators.Hook keeping(Predicate<IExpr> delicate) {
    return (call, engine, host) ->
        call.size() > 1
                && call.arg1().isAST()
                && !call.arg1().isList()
                && Expressions.contains(call.arg1(), delicate)
            ? F.NIL
            : host.apply(call);
  }

  private static boolean isComplex(IExpr part) {
    return SpecialFunctions.isSpecial(part)
        && part.isNumericFunction()
        && Expressions.contains(part, IExpr::isComplex);
  }

  private static boolean isHuge(IExpr part) {
    return (part.isAST(S.Gamma, 2) || part.isAST(S.Pochhammer, 3))
        && part.last().isInteger()
        && part.first().isNumber();
  }
}
