package org.discreteresidues.symja.convert;

import java.util.List;
import org.discreteresidues.summation.Formula;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Spells closed forms as Symja expressions, which are yet to be evaluated. */
public final class FormulaWriter<K> {
  private final Writer<K> writer;

  public FormulaWriter(Writer<K> writer) {
    this.writer = writer;
  }

  public IExpr write(Formula<K> formula) {
    Cancellation.poll();
    if (formula instanceof Formula.Value<K> value) {
      return writer.constant(value.value());
    }
    if (formula instanceof Formula.SquareRoot<K> root) {
      return writer.squareRoot(root.radicand());
    }
    if (formula instanceof Formula.Applied<K> applied) {
      return writer.in(write(applied.point())).function(applied.function());
    }
    if (formula instanceof Formula.RootSum<K> sum) {
      return Expressions.call(
          SystemSymbols.find("RootSum").orElseThrow(),
          function(writer.in(F.Slot1).primitive(sum.polynomial())),
          function(write(sum.body())));
    }
    if (formula instanceof Formula.Named<K> named) {
      List<IExpr> arguments = named.arguments().stream().map(this::write).toList();
      return switch (named.name()) {
        case PLUS -> Expressions.plus(arguments);
        case TIMES -> Expressions.times(arguments);
        case POLY_GAMMA, HARMONIC_NUMBER, GAMMA, LOG_GAMMA, POCHHAMMER ->
            Expressions.call(
                head(named.name()),
                arguments.stream().map(a -> Expressions.call(S.Expand, a)).toList());
        case AND, OR, LIST -> Expressions.call(head(named.name()), arguments);
        case PIECEWISE -> piecewise(arguments.get(0), arguments.get(1));
        default ->
            arguments.isEmpty()
                ? head(named.name())
                : Expressions.call(head(named.name()), arguments);
      };
    }
    return formula instanceof Formula.Root ? F.Slot1 : writer.variable();
  }

  /** Function holds its body, so the body is tidied beforehand. */
  private static IExpr function(IExpr body) {
    return Expressions.call(S.Function, EvalEngine.get().evaluate(body));
  }

  /** Piecewise holds its values too. */
  private static IExpr piecewise(IExpr cases, IExpr otherwise) {
    return Expressions.call(
        S.Piecewise, EvalEngine.get().evaluate(cases), EvalEngine.get().evaluate(otherwise));
  }

  private static IExpr head(Formula.Name name) {
    return switch (name) {
      case PLUS -> S.Plus;
      case TIMES -> S.Times;
      case POWER -> S.Power;
      case PI -> S.Pi;
      case EULER_GAMMA -> S.EulerGamma;
      case CATALAN -> S.Catalan;
      case INFINITY -> F.CInfinity;
      case COMPLEX_INFINITY -> F.CComplexInfinity;
      case LOG -> S.Log;
      case EXP -> S.Exp;
      case RE -> S.Re;
      case ABS -> S.Abs;
      case ZETA -> S.Zeta;
      case POLY_GAMMA -> S.PolyGamma;
      case HARMONIC_NUMBER -> S.HarmonicNumber;
      case GAMMA -> S.Gamma;
      case LOG_GAMMA -> S.LogGamma;
      case POCHHAMMER -> S.Pochhammer;
      case SIN -> S.Sin;
      case COS -> S.Cos;
      case TAN -> S.Tan;
      case COT -> S.Cot;
      case SEC -> S.Sec;
      case CSC -> S.Csc;
      case LESS -> S.Less;
      case LESS_EQUAL -> S.LessEqual;
      case EQUAL -> S.Equal;
      case MOD -> S.Mod;
      case AND -> S.And;
      case OR -> S.Or;
      case BOOLE -> S.Boole;
      case LIST -> S.List;
      case PIECEWISE -> S.Piecewise;
    };
  }
}
