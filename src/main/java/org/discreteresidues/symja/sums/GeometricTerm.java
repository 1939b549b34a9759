package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.convert.Notation;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A term that is rational in q^k, as a function of a symbol that stands for q^k. */
record GeometricTerm(IExpr function, ISymbol power, IExpr q) {
  /** An exponential base^(start + slope·k). */
  private record Exponential(IExpr base, IExpr start, Rational slope) {}

  /** Empty unless k occurs only in powers of one base. */
  static Optional<GeometricTerm> of(IExpr term, ISymbol k, EvalEngine engine) {
    Map<IExpr, Exponential> found = new LinkedHashMap<>();
    for (IExpr part :
        Expressions.parts(
            term, e -> e.isPower() && Expressions.contains(e.exponent(), Predicate.isEqual(k)))) {
      IExpr start =
          Engines.quietly(
              engine,
              () -> engine.evaluate(Expressions.substitute(part.exponent(), Map.of(k, F.C0))));
      Optional<Rational> slope =
          Expressions.rational(
              engine.evaluate(
                  Expressions.call(
                      S.Expand,
                      Expressions.times(
                          Expressions.minus(part.exponent(), start), Expressions.power(k, -1)))));
      if (slope.isEmpty()
          || Expressions.contains(part.base(), Predicate.isEqual(k))
          || part.base().isZero()) {
        return Optional.empty();
      }
      found.put(part, new Exponential(part.base(), start, slope.get()));
    }
    Map<IExpr, Rational> logarithms = new HashMap<>();
    Optional<IExpr> base =
        commonBase(found.values().stream().map(Exponential::base).distinct().toList(), logarithms);
    if (base.isEmpty()) {
      return Optional.empty();
    }
    Function<Exponential, Rational> rate =
        e -> e.slope.multiply(Objects.requireNonNull(logarithms.get(e.base)));
    Rational unit = RationalField.Q.content(found.values().stream().map(rate).toList());
    ISymbol power = F.Dummy("y");
    IExpr function =
        Expressions.rewrite(
            term,
            part ->
                Optional.of(part)
                    .filter(Expressions.among(found.keySet()))
                    .map(found::get)
                    .map(
                        e ->
                            Expressions.times(
                                engine.evaluate(Expressions.power(e.base, e.start)),
                                Expressions.power(
                                    power, Expressions.number(rate.apply(e).divide(unit))))));
    return Expressions.contains(function, Predicate.isEqual(k))
            || !Notation.isRational(function, power)
        ? Optional.empty()
        : Optional.of(
            new GeometricTerm(
                function,
                power,
                engine.evaluate(Expressions.power(base.get(), Expressions.number(unit)))));
  }

  /**
   * A base of which all the given ones are powers, as 2 is of 4 and 1/8; fills in their exponents.
   */
  private static Optional<IExpr> commonBase(List<IExpr> bases, Map<IExpr, Rational> logarithms) {
    if (bases.size() == 1) {
      logarithms.put(bases.get(0), Rational.ONE);
      return Optional.of(bases.get(0));
    }
    List<Rational> numbers =
        bases.stream()
            .flatMap(b -> Expressions.rational(b).stream())
            .filter(r -> r.signum() > 0)
            .toList();
    CoprimeBasis<BigInteger> basis =
        CoprimeBasis.ofIntegers(
            numbers.stream().flatMap(r -> Stream.of(r.numerator(), r.denominator())).toList());
    if (numbers.size() < bases.size() || basis.elements().size() != 1) {
      return Optional.empty();
    }
    BigInteger root = basis.elements().get(0);
    numbers.forEach(
        r ->
            logarithms.put(
                Expressions.number(r),
                Rational.of(
                    (long) basis.exponent(r.numerator(), root)
                        - basis.exponent(r.denominator(), root))));
    return Optional.of(F.ZZ(root));
  }
}
