package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A term that is rational in q^k, as a function of a symbol that stands for q^k. */
record CommonRatio(IExpr function, ISymbol power, IExpr q) {
  /** Empty unless k occurs only in powers of one base. */
  static Optional<CommonRatio> of(IExpr given, ISymbol k, Knowledge knowledge) {
    IExpr term = withBasesJoined(given, k, knowledge);
    List<Exponential> found =
        Expressions.parts(term, part -> Exponential.of(part, k, knowledge).isPresent()).stream()
            .flatMap(part -> Exponential.of(part, k, knowledge).stream())
            .toList();
    if (!found.stream().allMatch(e -> e.slope().isRational())) {
      return Optional.empty();
    }
    Map<IExpr, Rational> logarithms = new HashMap<>();
    Optional<IExpr> base =
        commonBase(found.stream().map(Exponential::base).distinct().toList(), logarithms);
    // A power of −1 or of I is a root of unity, and no dilation.
    if (base.filter(b -> !(b.isNumber() && b.abs().isOne())).isEmpty()) {
      return Optional.empty();
    }
    Function<Exponential, Rational> rate =
        e ->
            Expressions.rational(e.slope())
                .orElseThrow()
                .multiply(Objects.requireNonNull(logarithms.get(e.base())));
    Rational unit = RationalField.Q.content(found.stream().map(rate).toList());
    ISymbol power = F.Dummy("y");
    Function<Exponential, Optional<IExpr>> inPower =
        e -> {
          IExpr exponent = Expressions.number(rate.apply(e).divide(unit));
          return Optional.of(
              Expressions.times(e.coefficient(), Expressions.power(power, exponent)));
        };
    IExpr function =
        Expressions.rewrite(term, part -> Exponential.of(part, k, knowledge).flatMap(inPower));
    if (Expressions.contains(function, Predicate.isEqual(k))
        || !InputField.isRational(function, power)) {
      return Optional.empty();
    }
    IExpr q = knowledge.evaluate(Expressions.power(base.get(), Expressions.number(unit)));
    return Optional.of(new CommonRatio(function, power, q));
  }

  /** Symja turns 100·(21/20)^k into 2^(2 − 2k)·5^(2 − k)·21^k. This undoes that. */
  private static IExpr withBasesJoined(IExpr term, ISymbol k, Knowledge knowledge) {
    return Expressions.rewrite(
        term,
        part -> {
          if (!part.isTimes()) {
            return Optional.empty();
          }
          List<IExpr> factors = new ArrayList<>();
          List<Rational> ratios = new ArrayList<>();
          for (IExpr factor : Expressions.arguments(part)) {
            Optional<Exponential> power = Exponential.of(factor, k, knowledge);
            Optional<Rational> ratio = power.flatMap(Exponential::rationalRatio);
            ratio.ifPresent(ratios::add);
            factors.add(
                ratio.isPresent()
                    ? power.orElseThrow().coefficient()
                    : withBasesJoined(factor, k, knowledge));
          }
          Rational joined = RationalField.Q.product(ratios);
          if (ratios.size() < 2 || joined.multiply(joined).equals(Rational.ONE)) {
            return Optional.empty();
          }
          factors.add(Expressions.power(Expressions.number(joined), k));
          return Optional.of(Expressions.times(factors));
        });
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
