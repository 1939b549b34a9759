package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.road.Options;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The few sums of factorials that the host looks up, in a hundredth of the time of a proof. */
final class FactorialTable {
  private static final int MAX_LEAVES = 24;
  private static final List<IExpr> HEADS =
      List.of(S.Plus, S.Times, S.Power, S.Factorial, S.Binomial);

  private FactorialTable() {}

  /** The host's value, if the term, as typed, is in its table. */
  static Optional<IExpr> lookUp(HeldCall call, Iteration iteration, Supplier<IExpr> byHost) {
    IExpr term = call.term();
    ISymbol k = iteration.variable();
    Optional<Bounds> bounds =
        iteration.bounds().filter(b -> b.step().isOne() && b.lower().isZero());
    if (call.operation() != Operation.SUM
        || bounds.isEmpty()
        || !isPlain(term, k)
        || !Options.ambientAssumptions().isTrue()) {
      return Optional.empty();
    }
    IExpr upper = bounds.get().upper();
    if (upper.isInfinity()) {
      List<IExpr> factors = new ArrayList<>(Expressions.parts(term, part -> !part.isTimes()));
      boolean isScaled =
          factors.removeIf(factor -> !factor.isAST() && !factor.isOne() && !factor.equals(k));
      // The host takes a constant factor out, and asks again for the rest.
      Predicate<IExpr> isTaken = value -> isExponential(value) || (isScaled && value.isTimes());
      return factors.stream().allMatch(FactorialTable::isFactorOfExponential)
          ? Optional.of(byHost.get()).filter(isTaken)
          : Optional.empty();
    }
    List<IExpr> others = new ArrayList<>(Expressions.operands(term, S.Times));
    others.remove(k);
    boolean isRow =
        Predicates.isUndefinedSymbol(upper)
            && !upper.equals(k)
            && others.equals(List.of(Expressions.call(S.Binomial, upper, k)));
    return isRow
        ? Optional.of(byHost.get())
            .filter(IExpr::isPresent)
            .map(form -> withEmptyRange(form, upper))
        : Optional.empty();
  }

  /** Whether it is short arithmetic with a factorial, in symbols and rational numbers. */
  private static boolean isPlain(IExpr term, ISymbol k) {
    return HyperReader.hasGamma(term, k)
        && term.leafCount() <= MAX_LEAVES
        && Expressions.parts(term, part -> !part.isAST() || !HEADS.contains(part.head())).stream()
            .allMatch(
                leaf ->
                    Shape.valueOf(leaf).orElse(leaf).isRational()
                        || leaf.equals(k)
                        || Predicates.isUndefinedSymbol(leaf));
  }

  /**
   * A power of a symbol or of −1, or 1 over a factorial. The host would try other series from 1 on.
   */
  private static boolean isFactorOfExponential(IExpr factor) {
    return factor.isOne()
        || (factor.isPower()
            && (factor.base().isAST(S.Factorial)
                ? factor.exponent().isMinusOne()
                : !factor.base().isAST()));
  }

  private static boolean isExponential(IExpr value) {
    boolean isPower = value.isPower() && value.base().equals(S.E);
    return value.equals(S.E) || ((isPower || Predicates.isWave(value)) && value.last().isSymbol());
  }

  /** The host's 2^n is not 0 at n = −1. */
  private static IExpr withEmptyRange(IExpr form, IExpr n) {
    IExpr row = Expressions.list(F.C0, Expressions.call(S.Equal, n, F.CN1));
    return Expressions.call(S.Piecewise, Expressions.list(row), form);
  }
}
