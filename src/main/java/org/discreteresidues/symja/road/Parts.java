package org.discreteresidues.symja.road;

import java.util.Optional;
import java.util.function.Supplier;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Runs the stages of the road, each as a part of the {@link Transcript}. */
record Parts(Quantities quantities) {
  Optional<Cases<IExpr>> definite(Indexed sum, Facts facts, Supplier<Optional<Cases<IExpr>>> work) {
    CasesWriter writer = new CasesWriter(quantities, quantities.engine());
    return Transcript.part(
        () -> shown(sum.asOpenCall(quantities)),
        () -> {
          Transcript.noteAll(() -> writer.given(facts));
          return work.get();
        },
        cases -> shown(writer.write(cases, facts)));
  }

  static Optional<IExpr> indefinite(
      Operation operation, Supplier<IExpr> term, ISymbol x, Supplier<Optional<IExpr>> work) {
    return Transcript.part(
        () -> Expressions.call(operation.symbol(), term.get(), x), work, Parts::shown);
  }

  /** Without the inert heads that keep calls and long numbers from being evaluated. */
  static IExpr shown(IExpr expr) {
    return LongNumbers.unheld(OpenCall.reopened(expr));
  }
}
