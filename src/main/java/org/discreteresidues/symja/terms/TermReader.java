package org.discreteresidues.symja.terms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.term.ProductTerm;
import org.discreteresidues.term.QRationalTerm;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Term;
import org.discreteresidues.term.Twisted;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Recognises the kind of a term in k. A new kind of term gets its reader here. */
public record TermReader(Operation operation, ISymbol k, Knowledge knowledge) {
  /** Rational terms that are added, or multiplied, in turn. */
  public Optional<Reading> rational(List<IExpr> terms) {
    if (!terms.stream().allMatch(term -> InputField.isRational(term, k))) {
      return Optional.empty();
    }
    Reading.Assembly assembly = operation == Operation.SUM ? TermReader::plain : ProductTerm::of;
    return Optional.of(new Reading(k, terms, assembly, Reading.Spelling.PLAIN));
  }

  /** Summands of the form Σ z^k·r(k), which are added in turn. */
  public Optional<TwistedSum> twisted(List<IExpr> terms) {
    return operation == Operation.SUM ? TwistedSum.of(terms, k, knowledge) : Optional.empty();
  }

  /** Whether the terms have a closed form on every range. */
  public boolean areTwisted(List<IExpr> terms) {
    return rational(terms).isPresent() || twisted(terms).isPresent();
  }

  /** The term on each residue class, if it is of those two kinds there; else none. */
  public List<IExpr> classes(IExpr term) {
    return new Periods(k, knowledge).classes(term, this::areTwisted);
  }

  /** The same with classes so fine that no wave is left. */
  public List<IExpr> classesWithoutWaves(IExpr term) {
    return new Periods(k, knowledge)
        .classes(term, terms -> twisted(terms).filter(sum -> !sum.hasWaves()).isPresent());
  }

  /** Whether the term has a closed form on every range, as it is or class by class. */
  public boolean isOurs(IExpr term) {
    return areTwisted(List.of(term)) || !classes(term).isEmpty();
  }

  /** A summand that is rational in q^k. */
  public Optional<Reading> geometric(IExpr term) {
    Function<CommonRatio, Reading> reading =
        r ->
            new Reading(
                r.power(),
                List.of(r.function(), r.q()),
                TermReader::dilated,
                Reading.Spelling.PLAIN);
    return operation == Operation.SUM
        ? CommonRatio.of(term, k, knowledge).map(reading)
        : Optional.empty();
  }

  private static <K> Term<K> plain(List<FractionSum<K>> functions) {
    return RationalTerm.of(functions.stream().map(f -> new Twisted<>(f.field().one(), f)).toList());
  }

  private static <K> Term<K> dilated(List<FractionSum<K>> functionAndRatio) {
    FractionSum<K> f = functionAndRatio.get(0);
    K q = functionAndRatio.get(1).polynomialPart().leading();
    return new QRationalTerm<>(f, Shift.dilation(f.field(), q));
  }
}
