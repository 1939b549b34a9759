package org.discreteresidues.symja.road;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Piece;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The road of every sum that is not simply added up. For each iterator, from the outside in:
 *
 * <ol>
 *   <li>number its values by an index, which runs over an interval ({@link Indexing});
 *   <li>resolve the term into cases, which sends the inner sums down this road;
 *   <li>cut the interval into pieces, on each of which the term has one form ({@link Piece});
 *   <li>close each piece ({@link Closing}), and put the values together.
 * </ol>
 */
record Road(Quantities quantities, Alternatives alternatives, Closing closing, EvalEngine engine) {
  /** The longest period for which the residue classes of an index are summed one by one. */
  private static final BigInteger MAX_PERIOD = BigInteger.valueOf(12);

  /** A sum that stops halfway shows how far it got only if that takes no more leaves than these. */
  private static final int MAX_HALFWAY = 100;

  /** The value of a sum over an interval that may be empty or reversed. */
  Cases<IExpr> overIndices(Indexed sum, Facts facts) {
    if (sum.isBestWrittenOut()) {
      return writtenOut(sum, facts);
    }
    Cases<IExpr> term = resolveTerm(sum, facts);
    if (isWithinReach(sum, term)) {
      Cases<IExpr> value = cutAndClose(sum, term, facts);
      return sum.isShort() && sum.isOpenIn(value) ? writtenOut(sum, facts) : value;
    }
    if (sum.isShort()) {
      return writtenOut(sum, facts);
    }
    return byResidueClasses(sum, term, facts).orElseGet(() -> halfway(sum, term, facts));
  }

  private Cases<IExpr> resolveTerm(Indexed sum, Facts facts) {
    Facts inside = facts.and(sum.interval().contains(Quantity.of(index(sum))));
    return inside.isContradictory()
        ? Cases.of(sum.operation().neutral())
        : resolve(sum.term(), inside);
  }

  /**
   * The values of an expression, with no nest left in them, and no case that depends on an index.
   */
  private Cases<IExpr> resolve(IExpr expr, Facts facts) {
    List<IExpr> nests = List.copyOf(Expressions.parts(expr, Nest::isNest));
    List<Cases<IExpr>> values =
        nests.stream().map(nest -> inner(Nest.of(nest).orElseThrow(), facts)).toList();
    return alternatives
        .together(values, facts)
        .map(chosen -> alternatives.replace(expr, nests, chosen))
        .flatMap(facts, (known, value) -> alternatives.split(value, known));
  }

  /** An inner range may be empty or reversed, and its bounds may have cases themselves. */
  private Cases<IExpr> inner(Nest given, Facts facts) {
    return alternatives
        .split(given.bounds(), facts)
        .flatMap(facts, (known, bounds) -> innerWithPlainBounds(given.over(bounds), known));
  }

  private Cases<IExpr> innerWithPlainBounds(Nest nest, Facts facts) {
    if (!nest.bounds().isRegular()) {
      return Cases.of(S.Indeterminate);
    }
    Indexing indexing = Indexing.of(nest, quantities, facts);
    return Cases.branch(
        facts,
        indexing.progression().runs(),
        known ->
            overIndices(indexing.indexed(), known)
                .map(value -> indexing.inOwnVariable(value, known)),
        known -> Cases.of(nest.operation().neutral()));
  }

  private Atom.Symbol index(Indexed sum) {
    return quantities.symbol(sum.index());
  }

  private boolean isWithinReach(Indexed sum, Cases<IExpr> term) {
    return Piece.canCut(term, index(sum))
        && term.values().stream()
            .noneMatch(value -> closing.isOutOfReach(sum.with(value, sum.interval())));
  }

  Cases<IExpr> writtenOut(Indexed sum, Facts facts) {
    List<Cases<IExpr>> terms =
        sum.terms(quantities).stream().map(term -> resolve(term, facts)).toList();
    List<IExpr> plain = terms.stream().flatMap(term -> term.only().stream()).toList();
    return alternatives
        .combine(sum.operation(), terms, facts)
        .flatMap(facts, (known, total) -> alternatives.withCancelledPoles(total, plain, known));
  }

  private Cases<IExpr> cutAndClose(Indexed sum, Cases<IExpr> term, Facts facts) {
    if (Alternatives.holdsLists(term)) {
      List<Cases<IExpr>> entries =
          Alternatives.entries(term).stream().map(entry -> cutAndClose(sum, entry, facts)).toList();
      return alternatives.together(entries, facts).map(list -> Expressions.call(S.List, list));
    }
    if (term instanceof Cases.Always<IExpr> plain) {
      return closing.whole(sum.with(plain.value(), sum.interval()), facts);
    }
    return Piece.cut(term, sum.operation().neutral(), index(sum), sum.interval(), facts)
        .flatMap(facts, (known, pieces) -> close(sum, pieces, known));
  }

  private Cases<IExpr> close(Indexed sum, List<Piece<IExpr>> pieces, Facts facts) {
    List<Cases<IExpr>> values = new ArrayList<>();
    for (Piece<IExpr> piece : pieces) {
      Indexed part = sum.with(piece.term(), piece.interval());
      values.add(part.hasFewTerms() ? writtenOut(part, facts) : closing.nonempty(part, facts));
    }
    return alternatives.combine(sum.operation(), values, facts);
  }

  /** An inner step leaves ⌊j/2⌋, which is a polynomial on even j and on odd j. */
  private Optional<Cases<IExpr>> byResidueClasses(Indexed sum, Cases<IExpr> term, Facts facts) {
    BigInteger period = alternatives.period(term, index(sum));
    if (period.equals(BigInteger.ONE)
        || period.compareTo(MAX_PERIOD) > 0
        || !sum.interval().isFinite()) {
      return Optional.empty();
    }
    List<Cases<IExpr>> values = new ArrayList<>();
    for (int residue = 0; residue < period.intValue(); residue++) {
      Indexed part = sum.residueClass(period.intValue(), residue, engine);
      Cases<IExpr> partTerm = resolveTerm(part, facts);
      if (!isWithinReach(part, partTerm)) {
        return Optional.empty();
      }
      values.add(cutAndClose(part, partTerm, facts));
    }
    return Optional.of(alternatives.combine(sum.operation(), values, facts))
        .filter(value -> !sum.isOpenIn(value));
  }

  /** Σ H(j)/j says more than the double sum did. A page of cases would say less. */
  private Cases<IExpr> halfway(Indexed sum, Cases<IExpr> term, Facts facts) {
    List<IExpr> forms =
        term.values().stream().filter(v -> !v.equals(sum.operation().neutral())).toList();
    boolean plain = forms.size() == 1 && forms.get(0).leafCount() <= MAX_HALFWAY;
    // The host would split an infinite sum into parts, which may each diverge.
    return plain && sum.interval().isFinite() && Piece.canCut(term, index(sum))
        ? cutAndClose(sum, term, facts)
        : untried(sum, facts);
  }

  /** Evaluated again, the call will be an outermost one, which may be taken not to be reversed. */
  private Cases<IExpr> untried(Indexed sum, Facts facts) {
    return Cases.branch(
        facts,
        sum.interval().isNotReversed(),
        known -> Cases.of(sum.asOpenCall(quantities)),
        known -> Cases.of(sum.operation().neutral()));
  }
}
