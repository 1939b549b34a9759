package org.discreteresidues.symja.tidy;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** sin 2y = 2·sin y·cos y, used in either direction where that saves a function. */
final class DoubleAngles {
  private DoubleAngles() {}

  static IExpr of(IExpr form, Knowledge knowledge) {
    IExpr best = form;
    for (IExpr value : Expressions.parts(form, part -> part.isAST(S.Csc) || part.isAST(S.Csch))) {
      IExpr y = value.first();
      IExpr twice = knowledge.call(S.Times, F.C2, y);
      boolean circular = value.isAST(S.Csc);
      IExpr sine = Expressions.call(circular ? S.Sin : S.Sinh, y);
      IExpr doubled = Expressions.call(sine.head(), twice);
      IExpr cosine = Expressions.call(circular ? S.Cos : S.Cosh, y);
      IExpr secant = Expressions.call(circular ? S.Sec : S.Sech, y);
      Map<IExpr, IExpr> rules =
          Map.of(
              doubled,
              Expressions.times(F.C2, sine, cosine),
              secant,
              Expressions.times(F.C2, sine, Expressions.power(doubled, -1)));
      Function<IExpr, Optional<IExpr>> rule =
          part -> Optional.of(part).filter(Expressions.among(rules.keySet())).map(rules::get);
      best = Forms.shorter(best, Forms.rewritten(best, rule, knowledge));
    }
    return best;
  }
}
