package org.discreteresidues.symja.functions;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.plot.PolePlot;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Residues for people to read: one number, a table or a picture. */
final class ReadableFunctions {
  static final List<Definition> DEFINITIONS =
      List.of(
          new Definition(
              "DiscreteResidue",
              "DiscreteResidue[f, {x, a}, k] gives the discrete residue of order k, by default 1,"
                  + " in the orbit of a.",
              2,
              3,
              Set.of(Definition.Option.METHOD),
              ReadableFunctions::atPoint),
          new Definition(
                  "DiscreteResidueTable",
                  "DiscreteResidueTable[f, x] gives a row {pole, order, residue} for each nonzero"
                      + " discrete residue.",
                  2,
                  2,
                  Set.of(Definition.Option.METHOD),
                  call ->
                      TwistedFunctions.solve(
                          call,
                          TwistedFunctions.Takes.POWERS,
                          TwistedFunctions::table,
                          ResidueTables::of))
              .orMahler(MahlerFunctions::table),
          new Definition(
              "PolePlot",
              "PolePlot[f, x] gives a Graphics of the poles of f, joined orbit by orbit and"
                  + " labelled with their discrete residues.",
              2,
              2,
              Set.of(),
              call -> call.solve(ReadableFunctions::plot)));

  private ReadableFunctions() {}

  private static IExpr atPoint(Call call) {
    if (!call.get(1).isAST(S.List, 3)) {
      throw DeclinedException.argument(
          "The second argument must be {variable, point}, not "
              + Messages.quote(call.get(1))
              + ".");
    }
    IExpr variable = call.get(1).first();
    IExpr point = call.get(1).second();
    return TwistedFunctions.solve(
            call,
            variable,
            List.of(point),
            TwistedFunctions.Takes.POWERS,
            TwistedFunctions::residue)
        .orElseGet(
            () -> call.solve(variable, List.of(call.get(0), point), ReadableFunctions::residue));
  }

  static <K> K point(Problem<K> p) {
    return p.input().reader().constant(p.call().get(1).second());
  }

  private static <K> IExpr residue(Problem<K> p) {
    return residue(p, p.function(0));
  }

  static <K> IExpr residue(Problem<K> p, FractionSum<K> f) {
    IExpr order = p.call().size() == 2 ? F.C1 : p.call().engine().evaluate(p.call().get(2));
    if (!(order instanceof IInteger k) || !k.isPositive()) {
      throw DeclinedException.argument(
          "The order must be a positive integer, not " + Messages.quote(order) + ".");
    }
    int capped = k.toBigNumerator().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    return p.out().constant(p.residues().discreteResidue(f, point(p), capped));
  }

  private static <K> IExpr plot(Problem<K> p) {
    FractionSum<K> f = p.function(0);
    List<String> parameters =
        Expressions.parts(p.call().get(0), Predicates::isVariable).stream()
            .filter(symbol -> !symbol.equals(p.out().variable()))
            .map(Messages::quote)
            .toList();
    if (!parameters.isEmpty()) {
      throw DeclinedException.argument(
          "A picture needs numbers. Give a value to " + String.join(", ", parameters) + ".");
    }
    return PolePlot.of(f, p.input(), p.call().engine());
  }
}
