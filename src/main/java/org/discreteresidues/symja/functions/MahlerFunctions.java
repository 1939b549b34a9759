package org.discreteresidues.symja.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.mahler.MahlerReduction;
import org.discreteresidues.mahler.MahlerShift;
import org.discreteresidues.mahler.MahlerSummation;
import org.discreteresidues.residues.ResidueRow;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** The functions that take the Mahler shift x → x^p in the variable's place. */
final class MahlerFunctions {
  private MahlerFunctions() {}

  static IExpr solve(Call call, Call.Job job) {
    call.requireDefaultMethod("the shift by 1");
    return call.solve(call.get(1).first(), Expressions.operands(call.get(0), S.List), job);
  }

  private static <K> MahlerSummation<K> summation(Problem<K> p) {
    IExpr exponent = p.call().get(1).second().exponent();
    if (!(exponent instanceof IInteger n) || n.doubleValue() < 2) {
      throw DeclinedException.argument(
          "The exponent of a Mahler shift must be an integer of 2 or more, not "
              + Messages.quote(exponent)
              + ".");
    }
    Limits.require(Limits.Measure.DEGREE, n.doubleValue());
    return new MahlerSummation<>(new MahlerShift<>(p.input().field(), n.toIntDefault()));
  }

  static <K> IExpr summableQ(Problem<K> p) {
    return summation(p)
        .certificate(p.function(0))
        .map(g -> p.call().wantsCertificate() ? p.out().function(g) : S.True)
        .orElse(S.False);
  }

  static <K> IExpr summabilitySpace(Problem<K> p) {
    MahlerSummation<K> summation = summation(p);
    List<FractionSum<K>> fs = p.functions(0);
    return Expressions.list(
        summation.space(fs),
        v -> {
          IExpr row = Expressions.list(v, p.out()::constant);
          if (!p.call().wantsCertificate()) {
            return row;
          }
          RationalFunction<K> g = summation.certificate(p.combination(v, fs)).orElseThrow();
          return Expressions.list(row, p.out().function(g));
        });
  }

  static <K> IExpr rationalSummation(Problem<K> p) {
    MahlerReduction<K> reduction = summation(p).reduce(p.function(0));
    return Expressions.list(List.of(reduction.g(), reduction.remainder()), p.out()::function);
  }

  /** A negative power of x is a pole at 0. The others are poles at infinity, and come last. */
  static <K> IExpr table(Problem<K> p) {
    MahlerSummation.Table<K> table = summation(p).table(p.function(0));
    Field<K> field = p.input().field();
    List<ResidueRow<K>> finite = new ArrayList<>(table.atPoles());
    List<IExpr> infinite = new ArrayList<>();
    table
        .ofPowers()
        .forEach(
            (exponent, c) -> {
              if (exponent < 0) {
                finite.add(new ResidueRow<>(field.polynomial(0, 1), -exponent, field.constant(c)));
              } else {
                infinite.add(Expressions.list(F.CInfinity, F.ZZ(exponent), p.out().constant(c)));
              }
            });
    List<IExpr> rows = Expressions.arguments(ResidueTables.written(p, finite));
    return Expressions.call(S.List, Stream.concat(rows.stream(), infinite.stream()).toList());
  }
}
