package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Γ(1 − r)·Γ(1 + r) is πr/sin πr, which a product over the roots ±s ± it takes twice. */
final class SineProducts {
  /** Each step from 1 to the start adds a factor. */
  private static final int MAX_START = 6;

  private SineProducts() {}

  /** The form with each such product over the roots of x⁴ + b·x² + c in Cosh and Cos. */
  static IExpr of(IExpr form, Knowledge knowledge) {
    if (!Expressions.contains(form, Predicate.isEqual(S.LogGamma))) {
      return form;
    }
    IExpr real = Forms.rewritten(form, part -> ofPower(part, knowledge), knowledge);
    return Expressions.contains(real, RootSum::isCall) ? form : real;
  }

  /** A product of Gamma values over roots is written as e^RootSum[…, LogGamma[…] &]. */
  private static Optional<IExpr> ofPower(IExpr part, Knowledge knowledge) {
    if (!part.isPower() || !part.base().equals(S.E)) {
      return Optional.empty();
    }
    List<IExpr> factors = new ArrayList<>();
    for (IExpr term : Expressions.operands(part.exponent(), S.Plus)) {
      boolean hasMultiple = term.isAST(S.Times, 3) && term.first().isInteger();
      IExpr multiple = hasMultiple ? term.first() : F.C1;
      factors.add(
          RootSum.of(hasMultiple ? term.last() : term)
              .flatMap(sum -> overRoots(sum, knowledge))
              .map(product -> Expressions.power(product, multiple))
              .orElse(Expressions.power(S.E, term)));
    }
    return Optional.of(Expressions.times(factors));
  }

  /** Π Γ(a − r), for an integer a from 0 on. */
  private static Optional<IExpr> overRoots(RootSum sum, Knowledge knowledge) {
    if (!sum.body().isAST(S.LogGamma, 2)) {
      return Optional.empty();
    }
    IExpr start = knowledge.call(S.Plus, sum.body().first(), sum.root());
    List<IExpr> c =
        Expressions.arguments(knowledge.call(S.CoefficientList, sum.polynomial(), sum.root()));
    boolean fits =
        start.isInteger()
            && !start.isNegative()
            && start.evalf() <= MAX_START
            && c.size() == 5
            && c.get(1).isZero()
            && c.get(3).isZero()
            && RealForms.isPlainBiquadratic(c.get(2), Expressions.times(c.get(0), c.get(4)));
    if (!fits) {
      return Optional.empty();
    }
    IExpr scale = Expressions.power(c.get(4), -1);
    // |r|² and the real part of r², if the roots are complex.
    IExpr norm = RealForms.anyRoot(Expressions.times(c.get(0), scale), 2, knowledge);
    IExpr real = Expressions.times(F.CN1D2, c.get(2), scale);
    UnaryOperator<IExpr> angle =
        square ->
            Expressions.times(
                S.Pi, RealForms.anyRoot(Expressions.times(F.C2, square), 2, knowledge));
    IExpr gap =
        Expressions.minus(
            Expressions.call(S.Cosh, angle.apply(Expressions.minus(norm, real))),
            Expressions.call(S.Cos, angle.apply(Expressions.plus(norm, real))));
    List<IExpr> factors =
        new ArrayList<>(
            List.of(F.C2, Expressions.power(S.Pi, 2), norm, Expressions.power(gap, -1)));
    if (start.isZero()) {
      factors.add(Expressions.power(norm, -2));
    }
    for (int j = 1; j < start.toIntDefault(); j++) {
      factors.add(
          Expressions.times(
              scale, Expressions.substitute(sum.polynomial(), Map.of(sum.root(), F.ZZ(j)))));
    }
    return Optional.of(knowledge.evaluate(Expressions.times(factors)))
        .filter(product -> !Expressions.contains(product, IExpr::isComplex));
  }
}
