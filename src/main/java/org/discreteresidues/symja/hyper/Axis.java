package org.discreteresidues.symja.hyper;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.telescoping.DefiniteSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A finite sum as a sequence in one integer n, on which its bounds depend linearly. Any other
 * symbol of the bounds is a parameter of the term.
 *
 * @param n a symbol that the term may hold
 * @param value what n stands for
 * @param lower the range runs from the floor of this to the floor of the upper line
 * @param least the first n for which an answer is owed
 */
public record Axis(
    IExpr term, ISymbol k, Affine lower, Affine upper, ISymbol n, Quantity value, long least) {

  /** From the first n at which the range is not reversed. */
  Axis(IExpr term, ISymbol k, Affine lower, Affine upper, ISymbol n, Quantity value) {
    this(term, k, lower, upper, n, value, firstUnreversed(lower, upper));
  }

  /** The term with a value for a symbol. Symja would leave n − (k + n) in an argument as it is. */
  static IExpr put(IExpr term, IExpr symbol, IExpr value, Knowledge knowledge) {
    IExpr replaced = Expressions.substitute(term, Map.of(symbol, value));
    return knowledge.evaluate(
        Expressions.rewrite(
            replaced,
            part ->
                HyperReader.isOfGammaFamily(part)
                    ? Optional.of(
                        Expressions.call(
                            part.head(),
                            Expressions.arguments(part).stream().map(knowledge::expand).toList()))
                    : Optional.empty()));
  }

  /** The sum for n = period·j + residue, as a sequence in j. */
  Axis onClass(int period, int residue, Knowledge knowledge) {
    IExpr inJ = Expressions.plus(Expressions.times(F.ZZ(period), n), F.ZZ(residue));
    return new Axis(
        put(term, n, inJ, knowledge),
        k,
        lower.onClass(period, residue),
        upper.onClass(period, residue),
        n,
        value.add(-residue).scale(Rational.of(1, period)),
        -Math.floorDiv(residue - least, period));
  }

  /** That is 0 if the length does not grow. */
  private static long firstUnreversed(Affine lower, Affine upper) {
    Affine length = upper.minus(lower);
    if (length.slope().signum() == 0) {
      return 0;
    }
    long least = Onset.exactly(length.plus(2).firstNonnegative());
    while (count(lower, upper, least).signum() < 0) {
      least++;
    }
    return least;
  }

  private static BigInteger count(Affine lower, Affine upper, long point) {
    return upper.at(point).floor().subtract(lower.at(point).floor()).add(BigInteger.ONE);
  }

  /** The sum of the terms at one n; not evaluated. */
  public IExpr writtenOut(long point) {
    BigInteger first = lower.at(point).floor();
    return Expressions.plus(
        LongStream.range(0, count(lower, upper, point).longValueExact())
            .mapToObj(i -> F.ZZ(first.add(BigInteger.valueOf(i))))
            .map(index -> Expressions.substitute(term, Map.of(k, index, n, F.ZZ(point))))
            .toList());
  }

  /** The floor of a line at a value of n, evaluated. */
  public static IExpr bound(Affine line, IExpr n, Knowledge knowledge) {
    IExpr slanted = Expressions.times(Expressions.number(line.slope()), n);
    IExpr value = knowledge.expand(Expressions.plus(slanted, Expressions.number(line.intercept())));
    return line.isInteger() ? value : knowledge.call(S.Floor, value);
  }

  <K> DefiniteSum<K> over(HyperField<K> field) {
    return new DefiniteSum<>(
        field.terms(), field.variable(k), lower, upper, field.variable(n), least);
  }
}
