package org.discreteresidues.symja.hyper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.FibonacciForms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** The functions that are read through their definitions, in powers and Gamma quotients. */
record Definitions(List<ISymbol> variables, Knowledge knowledge) {
  /** Not evaluated; empty for any other function. */
  Optional<IExpr> of(IExpr call) {
    if (call.isAST(S.FactorialPower, 3)) {
      return Optional.of(rising(call, knowledge));
    }
    if (!call.isAST1()) {
      return Optional.empty();
    }
    IExpr z = call.first();
    if (call.isAST(S.Factorial2)) {
      return Optional.of(doubleFactorial(z));
    }
    if (Predicates.isWave(call)) {
      boolean isCircular = call.isAST(S.Sin) || call.isAST(S.Cos);
      IExpr unit = isCircular ? F.CI : F.C1;
      boolean isOdd = call.isAST(S.Sin) || call.isAST(S.Sinh);
      IExpr rising = Expressions.power(S.E, knowledge.expand(Expressions.times(unit, z)));
      IExpr falling = Expressions.power(S.E, knowledge.expand(Expressions.times(F.CN1, unit, z)));
      return Optional.of(
          isOdd
              ? Expressions.times(
                  F.C1D2, Expressions.power(unit, -1), Expressions.minus(rising, falling))
              : Expressions.times(F.C1D2, Expressions.plus(rising, falling)));
    }
    boolean isBinet =
        (call.isAST(S.Fibonacci) || call.isAST(S.LucasL)) && FibonacciForms.isIndex(z);
    return isBinet ? Optional.of(binet(z, call.isAST(S.Fibonacci))) : Optional.empty();
  }

  /** Symja's own FactorialPower is wrong at fractions and at FactorialPower[3, 3]. */
  static IExpr withoutFactorialPowers(IExpr expr, Knowledge knowledge) {
    return Expressions.rewrite(
        expr,
        part ->
            part.isAST(S.FactorialPower, 3)
                ? Optional.of(rising(part, knowledge))
                : Optional.empty());
  }

  private static IExpr rising(IExpr falling, Knowledge knowledge) {
    IExpr start = Expressions.plus(Expressions.minus(falling.first(), falling.second()), F.C1);
    return Expressions.call(S.Pochhammer, knowledge.expand(start), falling.second());
  }

  /**
   * (c + 2m)!! is c!!·2^m·(c/2 + 1)_m. For an even integer c, that is a power times a factorial.
   */
  private IExpr doubleFactorial(IExpr z) {
    Map<IExpr, IExpr> zeros = variables.stream().collect(Collectors.toMap(x -> x, x -> F.C0));
    IExpr constant = knowledge.evaluate(Expressions.substitute(z, zeros));
    IExpr c = constant instanceof IInteger whole ? (whole.isEven() ? F.C0 : F.CN1) : constant;
    IExpr m = knowledge.expand(Expressions.times(F.C1D2, Expressions.minus(z, c)));
    IExpr start = knowledge.expand(Expressions.plus(Expressions.times(F.C1D2, c), F.C1));
    IExpr rising =
        c.isZero() ? Expressions.call(S.Factorial, m) : Expressions.call(S.Pochhammer, start, m);
    return Expressions.times(knowledge.call(S.Factorial2, c), Expressions.power(F.C2, m), rising);
  }

  /** F(m) = (φ^m − ψ^m)/(2φ − 1) and L(m) = φ^m + ψ^m, where ψ = 1 − φ. */
  private static IExpr binet(IExpr m, boolean isFibonacci) {
    IExpr golden = Expressions.call(S.Power, S.GoldenRatio, m);
    IExpr conjugate = Expressions.call(S.Power, Expressions.minus(F.C1, S.GoldenRatio), m);
    IExpr rootOfFive = Expressions.minus(Expressions.times(F.C2, S.GoldenRatio), F.C1);
    return isFibonacci
        ? Expressions.times(Expressions.minus(golden, conjugate), Expressions.power(rootOfFive, -1))
        : Expressions.plus(golden, conjugate);
  }
}
