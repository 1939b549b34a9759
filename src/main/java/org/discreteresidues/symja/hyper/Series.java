package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.ConjugatePowers;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.symja.tidy.GammaQuotients;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sums a term from an integer to infinity, with its symbols generic. */
final class Series<K> {
  /** So many terms before the last zero or pole are taken one by one. */
  private static final int MAX_HEAD = 2000;

  private static final Outcome POLE = new Outcome.Value(F.CComplexInfinity, true, List.of(), 0);

  /** What is found of a series. */
  sealed interface Outcome {
    /**
     * Its sum.
     *
     * @param isClosed false if the value only names hypergeometric series
     * @param conditions those for convergence
     * @param reach the size of the exponents, past which no natural parameter is special
     */
    record Value(IExpr sum, boolean isClosed, List<IExpr> conditions, long reach)
        implements Outcome {}

    /** It has none. */
    enum None implements Outcome {
      DIVERGES,
      UNKNOWN
    }
  }

  private final HyperField<K> field;
  private final ISymbol name;
  private final Variable<K> k;
  private final PlainSums plain;
  private final Knowledge knowledge;

  Series(HyperField<K> field, ISymbol name, PlainSums plain) {
    this.field = field;
    this.name = name;
    this.plain = plain;
    k = field.variable(name);
    knowledge = field.knowledge();
  }

  Outcome from(long first) {
    Onset<K> onset = new Onset<>(k, Math.max(first, 0));
    Optional<List<HyperTerm<K>>> tails = onset.lasting(field.terms());
    if (tails.isEmpty()) {
      return POLE;
    }
    if (onset.first() - first > MAX_HEAD) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "More than " + MAX_HEAD + " terms of the series would have to be taken one by one.");
    }
    List<HyperTerm<K>> head = new ArrayList<>();
    for (long j = first; j < onset.first(); j++) {
      for (HyperTerm<K> term : field.terms()) {
        Optional<HyperTerm<K>> value = Poles.valueAt(term, k, j);
        if (value.isEmpty()) {
          return POLE;
        }
        head.add(value.get());
      }
    }
    return withTails(head, tails.get(), onset.first());
  }

  private Outcome withTails(List<HyperTerm<K>> head, List<HyperTerm<K>> tails, long start) {
    List<Growth<K>> growths = tails.stream().map(term -> Growth.of(term, k)).toList();
    List<List<IExpr>> regions =
        growths.stream()
            .flatMap(g -> new SeriesConvergence(knowledge).conditions(g, field.writer()).stream())
            .toList();
    if (regions.size() < tails.size()) {
      // Dissimilar terms that grow alike may make up for each other.
      boolean mayCancel =
          regions.size() < tails.size() - 1 && growths.stream().distinct().count() < growths.size();
      return mayCancel ? Outcome.None.UNKNOWN : Outcome.None.DIVERGES;
    }
    List<HyperTerm<K>> constants = new ArrayList<>(head);
    List<IExpr> values = new ArrayList<>();
    boolean isClosed = true;
    for (HyperTerm<K> term : tails) {
      Tail<K> tail = new Tail<>(field, k, term, start);
      Optional<Antidifferences.Parts<K>> closed = closed(tail);
      Optional<IExpr> value =
          closed
              .map(Antidifferences.Parts::rest)
              .or(new SeriesName<>(field, k, term, start)::written);
      if (value.isEmpty()) {
        return Outcome.None.UNKNOWN;
      }
      closed.ifPresent(parts -> constants.addAll(parts.terms()));
      values.add(value.get());
      isClosed &= closed.isPresent();
    }
    values.add(field.writer().spelled(Similarity.collected(constants, k), k));
    long reach =
        growths.stream()
            .mapToLong(g -> Math.abs(Onset.clamped(k.field().rationalPart(g.exponent()).floor())))
            .max()
            .orElse(0);
    return new Outcome.Value(
        shortest(Expressions.plus(values)),
        isClosed,
        regions.stream().flatMap(List::stream).toList(),
        reach + start);
  }

  private Optional<Antidifferences.Parts<K>> closed(Tail<K> tail) {
    // The known series begin at 0, and all their terms before the start have to be taken off.
    return new Antidifferences<>(field, name, plain)
        .ifTwisted(tail.term(), twisted -> plain.series(twisted, name, tail.start()))
        .or(() -> tail.start() > MAX_HEAD ? Optional.empty() : tail.closed());
  }

  private IExpr shortest(IExpr given) {
    IExpr form =
        new ConjugatePowers(knowledge)
            .ofExponentials(new GammaQuotients(knowledge).of(knowledge.evaluate(given)));
    IExpr inPowers =
        Expressions.rewrite(
            form,
            part ->
                part.isAST(S.Cosh) || part.isAST(S.Sinh)
                    ? Optional.of(knowledge.call(S.TrigToExp, part))
                    : Optional.empty());
    IExpr collected = Forms.collected(form, knowledge);
    return inPowers.equals(form)
        ? collected
        : Forms.shorter(collected, Forms.collected(inPowers, knowledge));
  }
}
