package org.discreteresidues.symja.functions;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.residues.Residues;
import org.discreteresidues.residues.Summation;
import org.discreteresidues.summation.CompactCertificate;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Writer;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/** A call together with its field, its shift and its method. */
record Problem<K>(Call call, InputField<K> input, Shift<K> shift, Residues<K> residues) {
  /** Whether the first argument is a list of functions. */
  boolean isPlural() {
    return call.get(0).isList();
  }

  FractionSum<K> function(int index) {
    call.requireOneFunction(index);
    return input.reader().function(call.get(index));
  }

  List<FractionSum<K>> functions(int index) {
    return call.list(index).stream().map(input.reader()::function).toList();
  }

  /** Σ v_i·f_i. */
  FractionSum<K> combination(List<K> v, List<FractionSum<K>> fs) {
    return FractionSum.sum(
        input.field(),
        IntStream.range(0, fs.size()).mapToObj(i -> fs.get(i).scale(v.get(i))).toList());
  }

  /** The g of a summation, with its long runs compact. */
  IExpr certificate(Summation<K> summation) {
    return formulas().write(CompactCertificate.of(summation));
  }

  /** The row, or on request the pair of it and the g that sums the function which it gives. */
  IExpr certified(IExpr row, Supplier<RationalExpression<K>> summable) {
    return call.wantsCertificate()
        ? Expressions.list(row, certificate(residues.summation(summable.get())))
        : row;
  }

  FormulaWriter<K> formulas() {
    return new FormulaWriter<>(out(), call.engine());
  }

  Writer<K> out() {
    return input.writer();
  }
}
