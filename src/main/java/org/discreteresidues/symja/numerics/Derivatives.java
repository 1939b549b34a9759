package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Stands before D, for the functions of closed forms whose derivatives the host does not know. */
record Derivatives() implements BuiltIns.Hook {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (call.size() >= 3 && call.arg1().isAST(S.ConditionalExpression, 3)) {
      return Expressions.call(
          S.ConditionalExpression, call.setAtCopy(1, call.arg1().first()), call.arg1().second());
    }
    if (call.size() != 3 || !call.arg1().isAST() || !Predicates.isVariable(call.arg2())) {
      return host.answer(call, engine);
    }
    IExpr f = call.arg1();
    List<Partial> partials = partials(f);
    if (partials.isEmpty()) {
      return host.answer(call, engine);
    }
    List<IExpr> terms = new ArrayList<>();
    for (Partial partial : partials) {
      IExpr inner = engine.evaluate(Expressions.call(S.D, partial.argument, call.arg2()));
      terms.add(inner.isZero() ? F.C0 : Expressions.times(inner, partial.value));
    }
    return Expressions.plus(terms);
  }

  /** A function's derivative by one of its arguments. */
  private record Partial(IExpr argument, IExpr value) {}

  private static List<Partial> partials(IExpr f) {
    if (f.isAST(S.Binomial, 3)) {
      return ofBinomial(f);
    }
    return Known.isLerch(f) ? ofLerch(f) : List.of();
  }

  /** Each of the three factorials gives a ψ. */
  private static List<Partial> ofBinomial(IExpr f) {
    UnaryOperator<IExpr> psi = x -> Expressions.call(S.PolyGamma, F.C0, Expressions.plus(x, F.C1));
    IExpr n = f.first();
    IExpr k = f.second();
    IExpr rest = Expressions.minus(n, k);
    return List.of(
        new Partial(n, Expressions.times(f, psi.apply(n))),
        new Partial(k, Expressions.times(F.CN1, f, psi.apply(k))),
        new Partial(rest, Expressions.times(F.CN1, f, psi.apply(rest))));
  }

  /** By z it is (Φ(z, m − 1, a) − a·Φ(z, m, a))/z, and by a it is −m·Φ(z, m + 1, a). */
  private static List<Partial> ofLerch(IExpr f) {
    IExpr z = f.first();
    IExpr order = f.second();
    IExpr a = f.last();
    IntFunction<IExpr> neighbour =
        step -> Expressions.call(f.head(), z, Expressions.plus(order, F.ZZ(step)), a);
    IExpr lowered = Expressions.minus(neighbour.apply(-1), Expressions.times(a, f));
    return List.of(
        new Partial(z, Expressions.times(lowered, Expressions.power(z, -1))),
        new Partial(a, Expressions.times(F.CN1, order, neighbour.apply(1))));
  }
}
