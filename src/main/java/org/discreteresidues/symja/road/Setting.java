package org.discreteresidues.symja.road;

import java.util.List;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;

/** What all the sums inside one outermost call share. */
record Setting(Quantities quantities, Presumptions presumptions, Options options) {
  EvalEngine engine() {
    return quantities.engine();
  }

  Knowledge knowing(Facts facts) {
    return new Knowledge(
        quantities, facts, options.elementsOf(List.of(S.Reals, S.Rationals, S.Integers)));
  }
}
