package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.harmonic.euler.EulerSums;
import org.discreteresidues.harmonic.euler.Transcendent;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes the values of Euler sums at an x. */
record Polylogarithms(IExpr x, Knowledge knowledge) {
  /** Evaluated. */
  IExpr of(List<EulerSums.Product> products) {
    List<IExpr> terms = new ArrayList<>();
    for (EulerSums.Product product : products) {
      List<IExpr> factors = product.factors().stream().map(this::written).toList();
      terms.add(
          Expressions.times(Expressions.number(product.coefficient()), Expressions.times(factors)));
    }
    return knowledge.evaluate(
        Expressions.rewrite(knowledge.evaluate(Expressions.plus(terms)), this::inRealParts));
  }

  private IExpr written(Transcendent function) {
    if (!(function instanceof Transcendent.Polylogarithm f)) {
      return nielsen();
    }
    IExpr y = argument(f.scale(), f.pole());
    return y.isOne() ? zeta(f.weight()) : polyLog(f.weight(), y);
  }

  private IExpr argument(int scale, int pole) {
    IExpr below = Expressions.minus(F.C1, Expressions.times(F.ZZ(pole), x));
    return Forms.combination(
        Expressions.times(F.ZZ(scale), x, Expressions.power(below, -1)), knowledge);
  }

  /** After Kölbig (1986). For a negative x, the cuts of log x and Li₄(1 − x) cancel. */
  private IExpr nielsen() {
    IExpr rest = Expressions.minus(F.C1, x);
    IExpr log = Expressions.call(S.Log, rest);
    return Expressions.plus(
        Expressions.minus(polyLog(4, x), polyLog(4, rest)),
        polyLog(4, argument(-1, 1)),
        Expressions.times(F.QQ(1, 24), Expressions.power(log, 4)),
        Expressions.times(F.QQ(-1, 6), Expressions.call(S.Log, x), Expressions.power(log, 3)),
        Expressions.times(F.C1D2, zeta(2), Expressions.power(log, 2)),
        Expressions.times(Expressions.minus(zeta(3), polyLog(3, x)), log),
        zeta(4));
  }

  /** A real sum has these values in conjugate pairs, and Symja leaves even Log[1 + I] as it is. */
  private Optional<IExpr> inRealParts(IExpr part) {
    if (part.isAST(S.PolyLog, 3) && part.second().isComplex()) {
      return Optional.of(polyLogInRealParts(part.first().toIntDefault(), part.second()));
    }
    if (!part.isAST(S.Log, 2) || !part.first().isComplex()) {
      return Optional.empty();
    }
    IExpr norm = Expressions.times(part.first(), Expressions.withConjugateNumbers(part.first()));
    return Optional.of(
        Expressions.plus(
            Expressions.times(F.C1D2, Expressions.call(S.Log, norm)),
            Expressions.times(F.CI, Expressions.call(S.Arg, part.first()))));
  }

  private static IExpr polyLogInRealParts(int order, IExpr y) {
    boolean isBelow = y.im().isNegative();
    IExpr above = isBelow ? Expressions.withConjugateNumbers(y) : y;
    IExpr real = Expressions.call(S.Re, polyLog(order, above));
    IExpr imaginary = Expressions.call(S.Im, polyLog(order, above));
    if (above.equals(F.CI)) {
      // The even terms of its series are the real ones, and the odd ones make Dirichlet's β.
      real = Expressions.times(Expressions.power(F.C2, -order), polyLog(order, F.CN1));
      imaginary = order % 2 == 1 ? oddBeta(order) : imaginary;
    }
    return Expressions.plus(real, Expressions.times(isBelow ? F.CNI : F.CI, imaginary));
  }

  /** Euler's formula. */
  private static IExpr oddBeta(int order) {
    return Expressions.times(
        Expressions.call(S.Abs, Expressions.call(S.EulerE, F.ZZ(order - 1))),
        Expressions.power(Expressions.times(F.C1D2, S.Pi), order),
        Expressions.power(F.ZZ(Integers.factorial(order - 1).shiftLeft(1)), -1));
  }

  private static IExpr polyLog(int order, IExpr y) {
    return Expressions.call(S.PolyLog, F.ZZ(order), y);
  }

  private static IExpr zeta(int order) {
    return Expressions.call(S.Zeta, F.ZZ(order));
  }
}
