package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Where a term may change its behaviour unannounced, as tanh(k − 200) does at 200. Its values at
 * other places do not show that, but those of its inner parts do.
 */
final class Landmarks {
  /** Nothing is looked for past 2 to this power. */
  private static final int HORIZON = 60;

  /** An inner sum is steady if it stays within this factor of its first value. */
  private static final double STEADY = 4;

  private static final int SAMPLES = 6;

  /** Analytic functions whose digits only the host has. */
  private static final List<IExpr> ANALYTIC =
      List.of(S.ArcSin, S.ArcCos, S.ArcCot, S.ArcSinh, S.ArcCosh, S.Erfc, S.ProductLog);

  private static final List<IExpr> CHOICES = List.of(S.Max, S.Min, S.Equal, S.Less, S.LessEqual);

  private final TermValues values;

  /** The arguments and bases that are made of powers and logarithms of k, with the sums in them. */
  private final Set<IExpr> inner = new LinkedHashSet<>();

  /** Of each of these lists, the largest member decides how the term behaves. */
  private final Set<List<IExpr>> rivals = new LinkedHashSet<>();

  Landmarks(IExpr term, ISymbol k, Knowledge knowledge) {
    values = new TermValues(term, k, knowledge, new Precision(6));
    collect(term, false);
  }

  private boolean varies(IExpr expr) {
    return Expressions.contains(expr, Predicate.isEqual(values.k()));
  }

  private boolean isPlain(IExpr expr) {
    boolean isPlainCall =
        expr.isPlus()
            || expr.isTimes()
            || expr.isAST(S.Log, 2)
            || (expr.isPower() && !varies(expr.exponent()));
    return !expr.isAST()
        || !varies(expr)
        || (isPlainCall && Expressions.arguments(expr).stream().allMatch(this::isPlain));
  }

  private void collect(IExpr part, boolean isInside) {
    if (!part.isAST() || !varies(part)) {
      return;
    }
    List<IExpr> arguments = Expressions.arguments(part);
    boolean isChoice = CHOICES.contains(part.head());
    if ((isChoice || (part.isPlus() && isInside)) && arguments.stream().allMatch(this::isPlain)) {
      rivals.add(arguments);
      inner.add(part);
    }
    if (!Predicates.isFieldOperation(part)) {
      arguments.stream()
          .filter(argument -> argument.isTimes() && varies(argument) && isPlain(argument))
          .forEach(argument -> rivals.add(List.of(argument, F.C1)));
    }
    arguments.forEach(argument -> collect(argument, isInside || !Predicates.isRingOperation(part)));
  }

  /** Whether the term is analytic wherever its inner sums are steady. */
  boolean isSmooth() {
    Predicate<IExpr> mayJump =
        part ->
            part.isAST()
                && varies(part)
                && Known.of(part).isEmpty()
                && !ANALYTIC.contains(part.head());
    return !Expressions.contains(values.term(), mayJump);
  }

  /** Whether no inner sum comes near a zero between these indices. */
  boolean isSteady(BigInteger first, BigInteger last) {
    BigInteger stride = last.subtract(first).divide(BigInteger.valueOf(SAMPLES));
    for (IExpr sum : inner) {
      Optional<Apcomplex> start = values.of(sum).ifFinite(first).filter(z -> !Precision.isZero(z));
      for (int i = 1; i <= SAMPLES; i++) {
        BigInteger index = i == SAMPLES ? last : first.add(stride.multiply(BigInteger.valueOf(i)));
        Optional<Double> factor =
            start.flatMap(
                a ->
                    values
                        .of(sum)
                        .ifFinite(index)
                        .map(b -> values.precision().divide(b, a).real().doubleValue()));
        if (factor.filter(r -> r > 1 / STEADY && r < STEADY).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  /** An index, from the least on, that is past all that is known to happen. */
  BigInteger beyond(BigInteger least) {
    BigInteger index = least;
    for (List<IExpr> members : rivals) {
      index = index.max(BigInteger.TWO.shiftLeft(lastOvertaking(members)));
    }
    List<IExpr> summands = Expressions.operands(values.knowledge().expand(values.term()), S.Plus);
    // A lone summand that is still rising shows that in the partial sums.
    for (IExpr summand : summands.size() > 1 ? summands : List.<IExpr>of()) {
      index = pastPeak(summand, index);
    }
    return index;
  }

  /** The least e for which the same member is the largest at 2^e and at all higher powers of 2. */
  private int lastOvertaking(List<IExpr> members) {
    IExpr winner = largest(members, HORIZON);
    int exponent = HORIZON;
    while (exponent > 0 && largest(members, exponent - 1).equals(winner)) {
      exponent--;
    }
    return exponent;
  }

  private IExpr largest(List<IExpr> members, int exponent) {
    BigInteger index = BigInteger.ONE.shiftLeft(exponent);
    return Collections.max(members, Comparator.comparing(member -> size(member, index)));
  }

  private Apfloat size(IExpr part, BigInteger index) {
    return values.of(part).ifFinite(index).map(ApcomplexMath::abs).orElse(Apfloat.ZERO);
  }

  /** That of 1000^k/k!, say, which is too small to be seen long before it. */
  private BigInteger pastPeak(IExpr summand, BigInteger from) {
    if (isPlain(summand)
        || new Region(values.k(), values.knowledge()).of(summand).filter(IExpr::isTrue).isEmpty()) {
      return from;
    }
    BigInteger index = from;
    while (index.bitLength() < HORIZON
        && size(summand, index.shiftLeft(1)).compareTo(size(summand, index)) > 0) {
      index = index.shiftLeft(1);
    }
    return index.equals(from) ? from : index.shiftLeft(2);
  }
}
