package org.discreteresidues.symja.numerics;

import java.util.Optional;
import java.util.function.Function;
import org.apfloat.ApfloatRuntimeException;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Effects;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;

/**
 * A second chance for N. The host turns a fraction of two long integers into Indeterminate, fails
 * on an integer of a million bits, and at machine precision a ratio of Gamma values overflows on
 * the way to a modest result. In those cases alone the expression is evaluated again, with more
 * care.
 */
final class SecondChance implements Evaluators.Hook {
  private static final int GUARD = 8;

  /** Beyond this, apfloat would want disk storage to convert an integer, which Symja forbids. */
  private static final int MAX_CONVERTED_BITS = 100_000;

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> host) {
    IExpr first;
    try {
      first = host.apply(call);
    } catch (ApfloatRuntimeException e) {
      return again(call, engine, host).orElseThrow(() -> e);
    }
    return call.size() == 2
            && first.isPresent()
            && !call.arg1().isList()
            && Expressions.contains(first, SecondChance::isLost)
        ? again(call, engine, host).orElse(first)
        : first;
  }

  private static boolean isLost(IExpr part) {
    return part.isIndeterminate()
        || part.equals(S.Overflow)
        || (part instanceof IInexactNumber && Expressions.apcomplex(part).isEmpty())
        || ((part.isAST(S.Gamma, 2) || part.isAST(S.Pochhammer, 3))
            && Expressions.arguments(part).stream().allMatch(IExpr::isNumber));
  }

  private static Optional<IExpr> again(IAST call, EvalEngine engine, Function<IAST, IExpr> host) {
    if (Effects.occurIn(call)) {
      return Optional.empty();
    }
    return Engines.quietly(
        engine,
        () -> {
          int wanted = call.size() == 2 ? 0 : engine.evaluate(call.arg2()).toIntDefault();
          Accuracy accuracy =
              wanted > Accuracy.MACHINE.wanted() ? new Accuracy(wanted, false) : Accuracy.MACHINE;
          int digits = accuracy.wanted() + GUARD;
          IExpr exact = Engines.exactly(engine, () -> engine.evaluate(call.arg1()));
          IExpr shortened =
              Expressions.rewrite(
                  exact,
                  part ->
                      Expressions.rational(part)
                          .filter(r -> RationalField.Q.size(r) > MAX_CONVERTED_BITS)
                          .map(r -> Accuracy.exactly(digits, new Precision(digits).of(r))));
          return Expressions.apcomplex(host.apply(Expressions.call(S.N, shortened, F.ZZ(digits))))
              .map(z -> accuracy.write(z).orElse(Accuracy.exactly(accuracy.wanted(), z)));
        });
  }
}
