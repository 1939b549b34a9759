package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Finds the relations among the logarithms of plain numbers. */
final class Logarithms {
  private Logarithms() {}

  /** The collected form with fewer such values, if that shortens it. */
  static IExpr joined(IExpr form, Knowledge knowledge) {
    IExpr withTangents = Forms.shorter(form, ArcTangents.joined(form, knowledge));
    return Forms.shorter(withTangents, overBasis(withTangents, knowledge));
  }

  private static boolean isLogarithm(IExpr part) {
    return (part.isAST(S.Log, 2) || part.isAST(S.ArcTanh, 2)) && Shape.of(part).isConstant();
  }

  /** Writes each logarithm in independent ones: of coprime integers, and of x/x′ for a surd x. */
  private static IExpr overBasis(IExpr form, Knowledge knowledge) {
    if (Expressions.parts(form, Logarithms::isLogarithm).size() < 2) {
      return form;
    }
    IExpr split =
        Expressions.rewrite(
            form, part -> isLogarithm(part) ? split(part, knowledge) : Optional.empty());
    Predicate<IExpr> isOfRational =
        part -> part.isAST(S.Log, 2) && part.first().isRational() && part.first().isPositive();
    Function<IExpr, Rational> argument = log -> Expressions.rational(log.first()).orElseThrow();
    CoprimeBasis<BigInteger> basis =
        CoprimeBasis.ofIntegers(
            Expressions.parts(split, isOfRational).stream()
                .map(argument)
                .flatMap(r -> Stream.of(r.numerator(), r.denominator(), BigInteger.TWO))
                .toList());
    return Combination.collected(
        Expressions.rewrite(
            split,
            part -> Optional.of(part).filter(isOfRational).map(argument).map(r -> over(basis, r))),
        knowledge);
  }

  private static IExpr over(CoprimeBasis<BigInteger> basis, Rational r) {
    List<IExpr> terms = new ArrayList<>();
    for (BigInteger b : basis.elements()) {
      int exponent = basis.exponentInQuotient(r.numerator(), r.denominator(), b);
      terms.add(Expressions.times(F.ZZ(exponent), Expressions.call(S.Log, F.ZZ(b))));
    }
    return Expressions.plus(terms);
  }

  private static Optional<IExpr> split(IExpr value, Knowledge knowledge) {
    IExpr x = value.first();
    if (value.isAST(S.Log)) {
      return logarithm(x, knowledge);
    }
    Optional<IExpr> below = logarithm(Expressions.minus(F.C1, x), knowledge);
    return logarithm(Expressions.plus(F.C1, x), knowledge)
        .flatMap(above -> below.map(other -> Expressions.minus(above, other)))
        .map(difference -> Expressions.times(F.C1D2, difference));
  }

  /** log x = (log |x·x′| + log |x/x′|)/2, for a positive surd. */
  private static Optional<IExpr> logarithm(IExpr x, Knowledge knowledge) {
    if (!Combination.isCoefficient(x)
        || Expressions.contains(x, List.<IExpr>of(S.Pi, S.E)::contains)) {
      return Optional.empty();
    }
    IExpr expanded = knowledge.expand(Combination.canonical(x, knowledge));
    if (!knowledge.isPositive(expanded)) {
      return Optional.empty();
    }
    return Surd.of(expanded, knowledge)
        .map(
            surd -> {
              IExpr norm = Expressions.number(Surd.absolute(surd.norm()));
              IExpr skew = Expressions.times(F.ZZ(surd.lead()), surd.overConjugate().logarithm());
              return Expressions.times(
                  F.C1D2, Expressions.plus(Expressions.call(S.Log, norm), skew));
            });
  }
}
