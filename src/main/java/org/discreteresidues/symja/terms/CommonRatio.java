package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A term that is rational in q^k, as a function of a symbol that stands for q^k. */
record CommonRatio(IExpr function, ISymbol power, IExpr q) {
  private static final List<IExpr> HYPERBOLIC =
      List.of(S.Sinh, S.Cosh, S.Tanh, S.Coth, S.Sech, S.Csch);

  /** Empty unless k occurs only in powers of one base, or can be made to. */
  static Optional<CommonRatio> of(IExpr given, ISymbol k, Knowledge knowledge) {
    Predicate<IExpr> isHyperbolic =
        part ->
            HYPERBOLIC.contains(part.head()) && Expressions.contains(part, Predicate.isEqual(k));
    IExpr term =
        Expressions.rewrite(
            given,
            part ->
                isHyperbolic.test(part)
                    ? Optional.of(knowledge.call(S.TrigToExp, part))
                    : Optional.empty());
    return inOneBase(term, k, knowledge)
        .or(() -> inOneBase(Homogeneous.of(term, k, knowledge), k, knowledge));
  }

  private static Optional<CommonRatio> inOneBase(IExpr term, ISymbol k, Knowledge knowledge) {
    List<Exponential> found =
        Expressions.parts(term, part -> Exponential.of(part, k, knowledge).isPresent()).stream()
            .flatMap(part -> Exponential.of(part, k, knowledge).stream())
            .toList();
    // The slopes may share a symbolic factor, as those of Sinh[k x] do.
    IExpr scale =
        found.stream()
            .map(Exponential::slope)
            .filter(s -> !s.isRational())
            .findFirst()
            .orElse(F.C1);
    Function<Exponential, IExpr> multiple =
        e -> knowledge.call(S.Times, e.slope(), Expressions.power(scale, -1));
    if (!found.stream().map(multiple).allMatch(IExpr::isRational)
        || Expressions.contains(
            scale, part -> part.isComplex() || knowledge.quantities().isBound(part))) {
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
            Expressions.rational(multiple.apply(e))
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
    IExpr q =
        knowledge.evaluate(
            Expressions.power(base.get(), Expressions.times(Expressions.number(unit), scale)));
    return Optional.of(new CommonRatio(function, power, q));
  }

  /**
   * A base of which all the given ones are rational powers, as 4 is of 4 and 1/8; fills in their
   * exponents.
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
    if (numbers.size() < bases.size() || basis.elements().isEmpty()) {
      return Optional.empty();
    }
    ToIntBiFunction<Rational, BigInteger> order =
        (r, p) -> basis.exponentInQuotient(r.numerator(), r.denominator(), p);
    // The exponents of one element tell which power of the first number each of them could be.
    Rational first = numbers.get(0);
    BigInteger p =
        basis.elements().stream()
            .filter(b -> order.applyAsInt(first, b) != 0)
            .findFirst()
            .orElseThrow();
    for (Rational r : numbers) {
      Rational logarithm = Rational.of(order.applyAsInt(r, p), order.applyAsInt(first, p));
      Predicate<BigInteger> agrees =
          b ->
              logarithm
                  .multiply(Rational.of(order.applyAsInt(first, b)))
                  .equals(Rational.of(order.applyAsInt(r, b)));
      if (!basis.elements().stream().allMatch(agrees)) {
        return Optional.empty();
      }
      logarithms.put(Expressions.number(r), logarithm);
    }
    return Optional.of(Expressions.number(first));
  }
}
