package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** ψ in elementary terms by Gauss's theorem, or else as a harmonic number. */
final class Digamma {
  /** Beyond this, Symja has no radicals for the cosines, and they are too many. */
  private static final int MAX_DENOMINATOR = 24;

  /** What an elementary form may cost, in leaves. */
  private static final int MAX_GROWTH = 45;

  private Digamma() {}

  static IExpr of(IExpr form, Knowledge knowledge) {
    Set<IExpr> values = Expressions.parts(form, part -> part.isAST(S.PolyGamma, 3));
    if (values.isEmpty() || Expressions.contains(form, RootSum::isCall)) {
      return form;
    }
    return elementary(form, values, knowledge)
        .or(() -> withoutEulerGamma(form, knowledge))
        .orElse(form);
  }

  private static Optional<IExpr> elementary(IExpr form, Set<IExpr> values, Knowledge knowledge) {
    if (!values.stream().allMatch(value -> point(value).isPresent())) {
      return Optional.empty();
    }
    IExpr spelled = Expressions.rewrite(form, part -> point(part).map(Digamma::gauss));
    return Optional.of(Logarithms.joined(Combination.collected(spelled, knowledge), knowledge))
        .filter(elementary -> elementary.leafCount() <= form.leafCount() + MAX_GROWTH);
  }

  /** The fraction between 0 and 1 at which the part is ψ. */
  private static Optional<Rational> point(IExpr part) {
    return isDigamma(part)
        ? Expressions.rational(part.second())
            .filter(z -> z.signum() > 0 && z.compareTo(Rational.ONE) < 0)
            .filter(z -> z.denominator().compareTo(BigInteger.valueOf(MAX_DENOMINATOR)) <= 0)
        : Optional.empty();
  }

  private static boolean isDigamma(IExpr part) {
    return part.isAST(S.PolyGamma, 3) && part.first().isZero();
  }

  /** ψ(p/q) = −γ − log q − π/2·cot(πp/q) + Σ cos(2πjp/q)·log(2 − 2·cos(2πj/q))/2, for 0 < j < q. */
  private static IExpr gauss(Rational z) {
    int q = z.denominator().intValueExact();
    Function<Rational, IExpr> timesPi = r -> Expressions.times(Expressions.number(r), S.Pi);
    List<IExpr> terms = new ArrayList<>();
    terms.add(Expressions.times(F.CN1, S.EulerGamma));
    terms.add(Expressions.times(F.CN1, Expressions.call(S.Log, F.ZZ(q))));
    terms.add(Expressions.times(F.CN1D2, S.Pi, Expressions.call(S.Cot, timesPi.apply(z))));
    for (int j = 1; j < q; j++) {
      IExpr weight = Expressions.call(S.Cos, timesPi.apply(z.multiply(Rational.of(2L * j))));
      IExpr cosine =
          Expressions.call(S.Cos, timesPi.apply(Rational.of(2L * Math.min(j, q - j), q)));
      IExpr chord =
          Expressions.call(S.Expand, Expressions.minus(F.C2, Expressions.times(F.C2, cosine)));
      terms.add(Expressions.times(F.C1D2, weight, Expressions.call(S.Log, chord)));
    }
    return Expressions.plus(terms);
  }

  /** ψ(z) = H(z − 1) − γ, if no γ is left. */
  private static Optional<IExpr> withoutEulerGamma(IExpr form, Knowledge knowledge) {
    Predicate<IExpr> holdsGamma = e -> Expressions.contains(e, Predicate.isEqual(S.EulerGamma));
    if (!holdsGamma.test(form)
        && !Expressions.contains(form, part -> part.isAST(S.HarmonicNumber, 2))) {
      return Optional.empty();
    }
    IExpr spelled =
        Expressions.rewrite(
            form,
            part ->
                isDigamma(part)
                    ? Optional.of(
                        Expressions.minus(harmonic(part.second(), knowledge), S.EulerGamma))
                    : Optional.empty());
    return Optional.of(Combination.collected(spelled, knowledge)).filter(holdsGamma.negate());
  }

  /** H(z − 1), which at a fraction between 0 and 1 is better known as H(z) − 1/z. */
  private static IExpr harmonic(IExpr z, Knowledge knowledge) {
    IExpr below = Combination.normal(Expressions.plus(z, F.CN1), knowledge);
    return below.isRational() && below.isNegative() && z.isPositive()
        ? Expressions.minus(Expressions.call(S.HarmonicNumber, z), Expressions.power(z, -1))
        : LongNumbers.call(S.HarmonicNumber, List.of(below));
  }
}
