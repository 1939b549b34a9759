package org.discreteresidues.symja.terms;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Cases;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A summand as the terms that we can sum, which are taken together, and the others. The host would
 * expand it too, and then bring us those terms one at a time.
 */
public record MixedTerms(IExpr ours, IExpr others) {
  /** Empty for a product, and if none of the terms is ours. The others may be 0. */
  public static Optional<MixedTerms> of(IExpr term, TermReader reader) {
    if (reader.operation() == Operation.PRODUCT) {
      return Optional.empty();
    }
    Partition<IExpr> pieces = Partition.of(pieces(term, reader), reader::isOurs);
    List<IExpr> ours = pieces.passing();
    IExpr others = Expressions.plus(pieces.others());
    return ours.isEmpty()
        ? Optional.empty()
        : Optional.of(new MixedTerms(Expressions.plus(ours), others));
  }

  private static List<IExpr> pieces(IExpr term, TermReader reader) {
    if (term.isPlus()) {
      return Expressions.arguments(term).stream()
          .flatMap(piece -> pieces(piece, reader).stream())
          .toList();
    }
    boolean spreads =
        Expressions.operands(term, S.Times).stream()
            .map(Predicates::withoutMultiplicity)
            .anyMatch(factor -> factor.isPlus() && !reader.isOurs(factor));
    return spreads ? Expressions.operands(reader.knowledge().expand(term), S.Plus) : List.of(term);
  }

  /**
   * The sum of the two values. If our terms diverge, the whole does so only where the others are
   * known not to.
   */
  public Cases<IExpr> total(
      Supplier<Cases<IExpr>> ofOurs, IExpr ofOthers, ISymbol k, EvalEngine engine) {
    boolean othersConverge =
        !Predicates.isUndefined(ofOthers) && !Expressions.contains(ofOthers, Predicate.isEqual(k));
    Cases<IExpr> value;
    try {
      value = ofOurs.get();
    } catch (DeclinedException e) {
      throw e.reason() == DeclinedException.Reason.DIVERGENT && !othersConverge ? undecided() : e;
    }
    if (!othersConverge
        && value.values().stream().anyMatch(v -> v.isInfinity() || v.isNegativeInfinity())) {
      throw undecided();
    }
    return value.map(part -> engine.evaluate(Expressions.plus(part, ofOthers)));
  }

  public static DeclinedException undecided() {
    return DeclinedException.undecided(
        "Some of the terms diverge by themselves; whether the other terms make up for that is not"
            + " known.");
  }
}
