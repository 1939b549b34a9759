package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.limits.Tails;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The functions in which the partial sums of a term expand, by the expansion of the term.
 *
 * @param flat the families of those that are like powers of n
 * @param ratios the z of the parts that are like z^n, and that do not fade at once
 */
record TailShape(List<Family> flat, List<IExpr> ratios) {
  /** An expansion shows its steps and its logarithms once it has so many terms. */
  private static final int TELLING = 3;

  /** The functions n^(shift + exponent − i/steps)·(log n)^j, for j up to the degree. */
  record Family(IExpr shift, Rational exponent, int steps, int degree) {}

  /** Empty if some part of the term has partial sums of another shape. */
  static Optional<TailShape> of(IExpr term, ISymbol k, Knowledge knowledge) {
    Predicate<Tails.Part> isTelling =
        part -> part.error().isEmpty() || part.scales().size() >= TELLING;
    Function<Predicate<Tails.Part>, Optional<List<Tails.Part>>> expansion =
        isEnough ->
            Tails.ask(
                term,
                k,
                knowledge.engine(),
                parts -> Optional.of(parts).filter(all -> all.stream().allMatch(isEnough)));
    return expansion
        .apply(isTelling)
        .or(() -> expansion.apply(any -> true))
        .flatMap(parts -> of(parts, knowledge));
  }

  private static Optional<TailShape> of(List<Tails.Part> parts, Knowledge knowledge) {
    List<Family> flat = new ArrayList<>();
    List<IExpr> ratios = new ArrayList<>();
    for (Tails.Part part : parts) {
      if (fades(part, knowledge)) {
        continue;
      }
      boolean isFlat = knowledge.seemsToBeZero(Expressions.plus(part.ratio(), F.CN1));
      boolean hasLogBelow = scales(part).stream().anyMatch(scale -> scale.logPower() < 0);
      if (part.faster() != 0 || (isFlat && (part.slower() != 0 || hasLogBelow))) {
        return Optional.empty();
      }
      if (isFlat) {
        flat.add(family(part));
      } else {
        ratios.add(part.ratio());
      }
    }
    return Optional.of(new TailShape(flat, ratios));
  }

  /** Whether it falls faster than any power, and is best just added. */
  private static boolean fades(Tails.Part part, Knowledge knowledge) {
    if (part.faster() != 0) {
      return part.faster() < 0;
    }
    IExpr size = knowledge.call(S.Abs, part.ratio());
    return (part.slower() < 0 && part.ratio().isOne())
        || knowledge.isNegative(knowledge.call(S.Plus, size, F.QQ(-1, 4)));
  }

  private static List<Scale> scales(Tails.Part part) {
    return Stream.concat(part.scales().stream(), part.error().stream()).toList();
  }

  private static Family family(Tails.Part part) {
    Rational leading = part.leading().power();
    BigInteger steps =
        scales(part).stream()
            .map(scale -> scale.power().subtract(leading).denominator())
            .reduce(BigInteger.ONE, Integers::lcm);
    int logs = scales(part).stream().mapToInt(Scale::logPower).max().orElseThrow();
    boolean gainsLog = part.shift().isZero() && leading.compareTo(Rational.of(-1)) >= 0;
    return new Family(
        part.shift(), leading.add(Rational.ONE), steps.intValueExact(), logs + (gainsLog ? 1 : 0));
  }

  /** Those of the flat families, through so many orders past the constant, which is left out. */
  List<IExpr> functions(int length, ISymbol n, Knowledge knowledge) {
    List<IExpr> functions = new ArrayList<>();
    for (Family family : flat) {
      int orders = length + Math.max(0, family.exponent.floor().intValueExact());
      for (int i = 0; i < orders * family.steps; i++) {
        Rational power = family.exponent.subtract(Rational.of(i, family.steps));
        IExpr exponent = knowledge.call(S.Plus, family.shift, Expressions.number(power));
        for (int j = exponent.isZero() ? 1 : 0; j <= family.degree; j++) {
          IExpr log = j == 0 ? F.C1 : Expressions.power(Expressions.call(S.Log, n), j);
          functions.add(Expressions.times(Expressions.power(n, exponent), log));
        }
      }
    }
    return functions;
  }
}
