package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.Axes;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.limits.Tails;
import org.discreteresidues.symja.terms.Linear;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Where a series converges, by the expansion of its term. Parameters are generic. */
public record Region(ISymbol k, Knowledge knowledge) {

  /** True, False, or a condition on the parameters; empty if it is not known. */
  public Optional<IExpr> of(IExpr given) {
    IExpr term = withoutVanishingSines(given);
    Optional<IExpr> generic =
        Tails.ask(term, k, knowledge.engine(), tests()::of)
            .or(() -> end(term).map(last -> S.True))
            .or(() -> byPairs(term))
            .or(() -> condensed(term));
    return generic.map(region -> knowledge.call(S.Or, endsAtIntegers(term), region));
  }

  private IExpr withoutVanishingSines(IExpr term) {
    Predicate<IExpr> vanishes =
        part ->
            part.isAST(S.Sin, 2)
                && knowledge
                    .quantities()
                    .read(
                        knowledge.expand(
                            Expressions.times(part.first(), Expressions.power(S.Pi, -1))),
                        knowledge.facts())
                    .isInteger();
    return Expressions.contains(term, vanishes)
        ? knowledge.evaluate(
            Expressions.rewrite(
                term, part -> vanishes.test(part) ? Optional.of(F.C0) : Optional.empty()))
        : term;
  }

  /**
   * When the term ends because a parameter is known to be an integer, as the m of Binomial[m, k].
   */
  private IExpr endsAtIntegers(IExpr term) {
    List<IExpr> conditions = new ArrayList<>();
    for (IExpr factor : Expressions.operands(term, S.Times)) {
      IExpr call = Predicates.withoutMultiplicity(factor);
      boolean mayEnd =
          (call.isAST(S.Binomial, 3) || call.isAST(S.Pochhammer, 3))
              && !Expressions.contains(call.first(), Predicate.isEqual(k))
              && Linear.of(call.second(), k, knowledge)
                  .filter(line -> line.slope().isPositive())
                  .isPresent();
      if (mayEnd) {
        conditions.add(
            isNatural(
                call.isAST(S.Binomial) ? call.first() : knowledge.expand(call.first().negate())));
      }
    }
    return Expressions.call(S.Or, conditions);
  }

  private IExpr isNatural(IExpr parameter) {
    Quantity value = knowledge.quantities().read(parameter, knowledge.facts());
    Condition isLarge = Condition.atMost(Quantity.ZERO, value);
    boolean isOfIntegers =
        value.isInteger()
            || (!value.isConstant()
                && value.coefficients().keySet().stream().allMatch(Atom::isInteger));
    if (!isOfIntegers || !knowledge.facts().allows(isLarge)) {
      return S.False;
    }
    return Expressions.call(
        S.And,
        knowledge.facts().implies(isLarge)
            ? S.True
            : Expressions.call(S.GreaterEqual, parameter, F.C0),
        value.isInteger()
            ? S.True
            : Expressions.call(S.Equal, Expressions.call(S.Mod, parameter, F.C1), F.C0));
  }

  /** With (−1)^k deep inside it, a term that tends to 0 has the verdict of its sums by twos. */
  private Optional<IExpr> byPairs(IExpr term) {
    IExpr sign = Expressions.power(F.CN1, k);
    Predicate<IExpr> isParameter = part -> Predicates.isVariable(part) && !part.equals(k);
    if (!Expressions.contains(term, Predicate.isEqual(sign))
        || Expressions.contains(term, isParameter)) {
      return Optional.empty();
    }
    IExpr even =
        knowledge.evaluate(
            Expressions.substitute(term, Map.of(sign, F.C1, k, Expressions.plus(k, k))));
    IExpr odd =
        knowledge.evaluate(
            Expressions.substitute(term, Map.of(sign, F.CN1, k, Expressions.plus(k, k, F.C1))));
    Optional<Boolean> vanishes =
        Tails.ask(
            even,
            k,
            knowledge.engine(),
            parts ->
                parts.stream().allMatch(tests()::isSharp)
                    ? Optional.of(parts.stream().allMatch(tests()::tendsToZero))
                    : Optional.empty());
    return vanishes.flatMap(
        yes -> yes ? of(knowledge.call(S.Plus, even, odd)) : Optional.of(S.False));
  }

  /** A k past which the term is 0, as a multiple of Binomial[5, k] has. */
  public Optional<BigInteger> end(IExpr term) {
    return Expressions.operands(term, S.Times).stream()
        .filter(factor -> HyperReader.hasGamma(factor, k))
        .flatMap(factor -> new Axes(factor, k, knowledge).endOfSupport().stream())
        .map(Rational::floor)
        .min(Comparator.naturalOrder());
  }

  /** The integral test, with e^k for k, on a product of powers of k and its repeated logarithms. */
  private Optional<IExpr> condensed(IExpr term) {
    IExpr log = Expressions.call(S.Log, k);
    List<IExpr> factors = Expressions.operands(term, S.Times);
    if (!Expressions.contains(term, Predicate.isEqual(log))
        || !factors.stream().allMatch(this::isPowerOfLogarithm)) {
      return Optional.empty();
    }
    List<IExpr> moved = new ArrayList<>(List.of(Expressions.power(S.E, k)));
    for (IExpr factor : factors) {
      boolean isPowerOfK = factor.equals(k) || (factor.isPower() && factor.base().equals(k));
      moved.add(
          isPowerOfK
              ? Expressions.power(
                  S.E, Expressions.times(k, factor.isPower() ? factor.exponent() : F.C1))
              : Expressions.substitute(factor, Map.of(log, k)));
    }
    return of(knowledge.evaluate(Expressions.times(moved)));
  }

  /** A constant counts as one, and so does a real power of k itself. */
  private boolean isPowerOfLogarithm(IExpr factor) {
    Predicate<IExpr> varies = part -> Expressions.contains(part, Predicate.isEqual(k));
    boolean isPower = factor.isPower() && !varies.test(factor.exponent());
    IExpr base = isPower ? factor.base() : factor;
    if (isPower && base.equals(k)) {
      return factor.exponent().isRational();
    }
    while (base.isAST(S.Log, 2)) {
      base = base.first();
    }
    return base.equals(k) || !varies.test(factor);
  }

  private PartTests tests() {
    return new PartTests(k, knowledge);
  }
}
