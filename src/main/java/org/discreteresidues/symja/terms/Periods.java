package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Splits a term by the residue class of k, on each of which Mod, Floor, a power of a root of unity
 * or a wave of a rational period is a constant or a polynomial.
 */
public record Periods(ISymbol k, Knowledge knowledge) {
  /** The answer has a part for each class. */
  private static final BigInteger MAX_PERIOD = BigInteger.valueOf(60);

  private static final List<IExpr> WAVES = List.of(S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc);

  /** The orders of the roots of unity that are plain numbers, with a sign for the direction. */
  private static final Map<IExpr, IExpr> ORDERS = Map.of(F.CN1, F.C2, F.CI, F.C4, F.CNI, F.CN4);

  /**
   * The terms at N·k, N·k + 1, …, for the least N that makes them all pass the test; none if there
   * is no such N. The steps are taken out before the signs and waves, which may be able to stay.
   */
  public List<IExpr> classes(IExpr term, Predicate<List<IExpr>> suffices) {
    if (!Expressions.contains(term, part -> turns(part).isPresent())) {
      return List.of();
    }
    BigInteger period = BigInteger.ONE;
    while (period.compareTo(MAX_PERIOD) <= 0) {
      List<IExpr> classes = classes(term, period.intValue());
      if (!classes.equals(List.of(term)) && suffices.test(classes)) {
        return classes;
      }
      IExpr all = Expressions.call(S.List, classes);
      BigInteger ofSteps = period(all, Periods::isStep);
      BigInteger factor = ofSteps.equals(BigInteger.ONE) ? period(all, any -> true) : ofSteps;
      if (factor.equals(BigInteger.ONE)) {
        break;
      }
      period = period.multiply(factor);
    }
    return List.of();
  }

  private List<IExpr> classes(IExpr term, int period) {
    List<IExpr> classes = new ArrayList<>();
    for (int r = 0; r < period; r++) {
      IExpr index = Expressions.plus(Expressions.times(F.ZZ(period), k), F.ZZ(r));
      classes.add(knowledge.evaluate(settled(term, index)));
    }
    return classes;
  }

  /**
   * The part at the index, from the inside out, with each part whose period is 1 taken at k = 0.
   */
  private IExpr settled(IExpr part, IExpr index) {
    if (!part.isAST()) {
      return part.equals(k) ? index : part;
    }
    List<IExpr> given = Expressions.arguments(part);
    IExpr moved =
        Expressions.withArguments(part, given, given.stream().map(a -> settled(a, index)).toList());
    if (!period(moved).equals(Optional.of(BigInteger.ONE))) {
      return moved;
    }
    UnaryOperator<IExpr> atZero = e -> Expressions.substitute(e, Map.of(k, F.C0));
    boolean grows = isStep(moved) && !moved.isAST(S.Mod);
    IExpr turns = turns(moved).orElseThrow();
    IExpr gain = grows ? knowledge.expand(Expressions.minus(turns, atZero.apply(turns))) : F.C0;
    // Symja takes Quotient[-2, 3] for 0, and the whole class would inherit that.
    IExpr step = moved.isAST(S.Quotient) ? Expressions.call(S.Floor, turns) : moved;
    return knowledge.call(S.Plus, atZero.apply(step), gain);
  }

  private static boolean isStep(IExpr part) {
    return part.isAST(S.Floor, 2)
        || part.isAST(S.Ceiling, 2)
        || part.isAST(S.Quotient, 3)
        || part.isAST(S.Mod, 3, 4);
  }

  private BigInteger period(IExpr expr, Predicate<IExpr> wanted) {
    return Expressions.parts(expr, part -> wanted.test(part) && period(part).isPresent()).stream()
        .flatMap(part -> period(part).stream())
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  /** A step of k that adds an integer to the part's turns, if those are a polynomial in k. */
  private Optional<BigInteger> period(IExpr part) {
    return turns(part)
        .flatMap(turns -> Linear.polynomial(turns, k, knowledge))
        .map(coefficients -> coefficients.subList(1, coefficients.size()))
        .filter(coefficients -> coefficients.stream().allMatch(IExpr::isRational))
        .map(
            coefficients ->
                coefficients.stream()
                    .map(c -> Expressions.rational(c).orElseThrow().denominator())
                    .reduce(BigInteger.ONE, Integers::lcm));
  }

  /** The quantity that has grown by 1 when the part repeats. */
  private Optional<IExpr> turns(IExpr part) {
    Predicate<IExpr> varies = e -> Expressions.contains(e, Predicate.isEqual(k));
    if (part.isPower() && varies.test(part.exponent())) {
      boolean ofE = part.base().equals(S.E) && Expressions.contains(part, IExpr::isComplex);
      return ofE
          ? Optional.of(over(part.exponent(), Expressions.times(F.C2, S.Pi, F.CI)))
          : Optional.ofNullable(ORDERS.get(part.base())).map(order -> over(part.exponent(), order));
    }
    if (!(isStep(part) || WAVES.contains(part.head())) || !varies.test(part.first())) {
      return Optional.empty();
    }
    if (!isStep(part)) {
      return Optional.of(over(part.first(), Expressions.times(F.C2, S.Pi)));
    }
    boolean isPlain = Expressions.arguments(part).stream().skip(1).noneMatch(varies);
    return Optional.of(part.isAST1() ? part.first() : over(part.first(), part.second()))
        .filter(turns -> isPlain);
  }

  private static IExpr over(IExpr a, IExpr b) {
    return Expressions.times(a, Expressions.power(b, -1));
  }
}
