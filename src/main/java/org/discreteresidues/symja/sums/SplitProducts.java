package org.discreteresidues.symja.sums;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.road.Nest;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The host splits an infinite product into its factors as typed, and makes 0 of 2^k/2. The road
 * judges the factors of the evaluated term, and this sees to those that it never gets.
 */
final class SplitProducts {
  private SplitProducts() {}

  static boolean wouldBeSplit(HeldCall call) {
    return call.operation() == Operation.PRODUCT
        && call.iterators().size() == 1
        && call.hasInfiniteRange()
        && factors(call.term()).size() > 1;
  }

  /** The same product with the evaluated term, if that has fewer factors than the typed one. */
  static Optional<IExpr> merged(HeldCall call, Iteration first, NestReader.Trial trial) {
    IExpr term = Expressions.substitute(Nest.of(trial.exact()).orElseThrow().term(), trial.typed());
    boolean hasMerged =
        factors(term).size() < factors(call.term()).size()
            && !Expressions.contains(term, Nest::isNest);
    return hasMerged
        ? Optional.of(Expressions.call(S.Product, term, first.written()))
        : Optional.empty();
  }

  /** Whether a factor is a constant or rational, and so might come back as 0 or infinite. */
  static boolean hasPlainFactor(HeldCall call, Iteration first) {
    Predicate<IExpr> isOtherFunction =
        part ->
            part.isAST()
                && !Predicates.isFieldOperation(part)
                && Expressions.contains(part, Predicate.isEqual(first.variable()));
    return factors(call.term()).stream()
        .anyMatch(factor -> !Expressions.contains(factor, isOtherFunction));
  }

  private static List<IExpr> factors(IExpr term) {
    if (term.isPower() && term.exponent().isNumber()) {
      return factors(term.base());
    }
    return term.isTimes()
        ? Expressions.arguments(term).stream().flatMap(factor -> factors(factor).stream()).toList()
        : List.of(term);
  }
}
