package org.discreteresidues.symja.functions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.residues.ResidueRow;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluated;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes the answer of DiscreteResidueTable. */
final class ResidueTables {
  private ResidueTables() {}

  static <K> IExpr of(Problem<K> p) {
    return of(p, p.function(0));
  }

  static <K> IExpr of(Problem<K> p, FractionSum<K> f) {
    return written(p, p.residues().residueTable(f));
  }

  /** The sorted rows, with the roots of linear and quadratic factors written out. */
  static <K> IExpr written(Problem<K> p, List<ResidueRow<K>> residues) {
    EvalEngine engine = p.call().engine();
    FormulaWriter<K> formulas = p.formulas();
    Formulas<K> build = new Formulas<>(p.input().field());
    Polynomial<K> x = p.input().field().polynomial(0, 1);
    List<Row> rows = new ArrayList<>();
    for (ResidueRow<K> row : residues) {
      if (row.poles().degree() > 2) {
        rows.add(
            Row.of(
                Evaluated.finished(Expressions.call(S.Equal, p.out().primitive(row.poles()), F.C0)),
                row.order(),
                p.out().polynomial(row.value()),
                engine));
      } else {
        build
            .roots(row.poles())
            .forEach(
                at ->
                    rows.add(
                        Row.of(
                            formulas.write(at.apply(x)),
                            row.order(),
                            formulas.write(at.apply(row.value())),
                            engine)));
      }
    }
    rows.sort(Row.ORDER);
    return Expressions.list(rows, row -> Expressions.list(row.pole, F.ZZ(row.order), row.residue));
  }

  /** Numbers come first, by real and then imaginary part; then other poles; then equations. */
  private record Row(IExpr pole, int order, IExpr residue, Optional<Apcomplex> place) {
    private static final Precision PRECISION = new Precision(40);

    static final Comparator<Row> ORDER =
        Comparator.<Row, Boolean>comparing(row -> row.place.isEmpty())
            .thenComparing(row -> row.place.orElse(Apcomplex.ZERO).real())
            .thenComparing(row -> row.place.orElse(Apcomplex.ZERO).imag())
            .thenComparing(row -> row.pole.isAST(S.Equal))
            .thenComparing(Row::pole)
            .thenComparingInt(Row::order);

    static Row of(IExpr pole, int order, IExpr residue, EvalEngine engine) {
      IExpr value = pole.isAST(S.Equal) ? pole : engine.evaluate(pole);
      Optional<Apcomplex> place =
          value.isZero()
              ? Optional.of(Apcomplex.ZERO)
              : value.isNumericFunction()
                  ? Engines.digits(engine, value, 2 * PRECISION.digits()).map(PRECISION::round)
                  : Optional.empty();
      return new Row(value, order, residue, place);
    }
  }
}
