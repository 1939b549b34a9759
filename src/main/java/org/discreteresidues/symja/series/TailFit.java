package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.numeric.LinearFit;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sum of a term from a large index on. Averaging takes out what is like z^k. What is left is
 * fitted by the differences of the functions of its shape, as in Richardson's method.
 */
final class TailFit {
  private final TermValues values;
  private final Precision precision;
  private final List<IExpr> functions;
  private final List<Apcomplex> ratios;
  private final int passes;
  private final BigInteger start;

  /** For about so many digits, if the start is large enough. */
  TailFit(TermValues term, TailShape shape, BigInteger start, int digits) {
    this.start = start;
    functions = shape.functions(digits / 3 + 6, term.k(), term.knowledge());
    passes = digits + 12;
    double lostInAPass = 0;
    for (IExpr z : shape.ratios()) {
      double distance = term.knowledge().call(S.Abs, Expressions.plus(z, F.CN1)).evalf();
      lostInAPass += Math.max(0, Math.log10(2 / distance));
    }
    precision =
        new Precision(
            digits
                + 20
                + start.bitLength() / 3
                + 2 * functions.size()
                + (int) (passes * lostInAPass));
    values = new TermValues(term.term(), term.k(), term.knowledge(), precision);
    ratios = shape.ratios().stream().map(z -> values.of(z).at(start)).toList();
  }

  /** That of the terms from the start up to an end, which is left out; empty if the fit fails. */
  Optional<Apcomplex> upTo(Optional<BigInteger> end) {
    List<List<Apcomplex>> rows = new ArrayList<>();
    for (int j = 1; j <= functions.size(); j++) {
      // These are evenly spread in 1/n, so that infinity is next to them.
      BigInteger n =
          start.multiply(BigInteger.valueOf(functions.size())).divide(BigInteger.valueOf(j));
      List<Apcomplex> row =
          new ArrayList<>(minus(functionsAt(n.add(BigInteger.ONE)), functionsAt(n)));
      List<Apcomplex> sums = averagedSums(n);
      row.add(precision.subtract(sums.get(1), sums.get(0)));
      rows.add(row);
    }
    List<Apcomplex> atEnd =
        end.map(this::functionsAt).orElse(Collections.nCopies(functions.size(), Apcomplex.ZERO));
    Apcomplex turning =
        precision.subtract(
            averagedSums(start).get(0),
            end.map(n -> averagedSums(n).get(0)).orElse(Apcomplex.ZERO));
    return LinearFit.at(rows, minus(atEnd, functionsAt(start)), precision.digits())
        .map(flat -> precision.add(flat, turning));
  }

  /**
   * The first two of the sums from n on, averaged. Each pass takes one order off the part that is
   * like z^k, and keeps the limit.
   */
  private List<Apcomplex> averagedSums(BigInteger n) {
    List<Apcomplex> sums = new ArrayList<>(List.of(Apcomplex.ZERO));
    for (int i = 0; i <= passes * ratios.size(); i++) {
      sums.add(precision.add(sums.get(i), values.at(n.add(BigInteger.valueOf(i)))));
    }
    for (Apcomplex z : ratios) {
      Apcomplex weight = precision.divide(Apcomplex.ONE, precision.subtract(Apcomplex.ONE, z));
      for (int pass = 0; pass < passes; pass++) {
        for (int i = 0; i + 1 < sums.size(); i++) {
          Apcomplex step = precision.subtract(sums.get(i + 1), sums.get(i));
          sums.set(i, precision.add(sums.get(i), precision.multiply(weight, step)));
        }
        sums.remove(sums.size() - 1);
      }
    }
    return sums;
  }

  private List<Apcomplex> functionsAt(BigInteger n) {
    Map<IExpr, Apcomplex> factors = new HashMap<>();
    List<Apcomplex> row = new ArrayList<>();
    for (IExpr function : functions) {
      row.add(
          Expressions.operands(function, S.Times).stream()
              .map(factor -> factors.computeIfAbsent(factor, f -> values.of(f).at(n)))
              .reduce(Apcomplex.ONE, precision::multiply));
    }
    return row;
  }

  private List<Apcomplex> minus(List<Apcomplex> a, List<Apcomplex> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> precision.subtract(a.get(i), b.get(i)))
        .toList();
  }
}
