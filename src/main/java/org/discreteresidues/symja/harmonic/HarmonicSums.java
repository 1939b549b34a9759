package org.discreteresidues.symja.harmonic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.harmonic.HarmonicReduction;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.Axes;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The sums over k of polynomials in harmonic numbers. An empty result means no form. */
public record HarmonicSums(
    ISymbol k, Knowledge knowledge, Presumptions presumptions, OtherSums others) {
  /** A term as Δg + rest, where the rest has the given degree in the harmonic numbers. */
  record Split(IExpr g, IExpr rest, int degree) {
    static Optional<Split> of(IExpr term, ISymbol k, Knowledge knowledge) {
      return HarmonicField.of(term, k, knowledge).map(Split::of);
    }

    private static <K> Split of(HarmonicField<K> field) {
      HarmonicReduction.Split<K> split = field.reduction().lowered(field.term());
      return new Split(
          field.written(split.certificate()), field.written(split.rest()), split.rest().degree());
    }
  }

  static void noteReduction(IExpr term, IExpr g, IExpr rest) {
    Transcript.note(
        () -> new Finding.Reduction(term, LongNumbers.unheld(g), LongNumbers.unheld(rest)));
  }

  /** An F with ΔF equal to the term. */
  public Optional<IExpr> indefinite(IExpr term) {
    Transcript.note(() -> Finding.Kind.HARMONIC);
    Optional<Split> reduced = Split.of(term, k, knowledge);
    reduced.ifPresent(split -> noteReduction(term, split.g, split.rest));
    return reduced
        .filter(split -> split.degree <= 0)
        .flatMap(
            split ->
                others.indefinite(split.rest).map(rest -> knowledge.call(S.Plus, split.g, rest)))
        .map(form -> inOwnFunctions(new Families(knowledge).shortest(form), term));
  }

  /** Over a range that has a lower bound, and is not reversed. */
  public Optional<Cases<IExpr>> definite(IExpr term, Interval range) {
    Partition<IExpr> factors =
        Partition.of(
            Expressions.operands(term, S.Times),
            factor -> Expressions.contains(factor, Predicate.isEqual(k)));
    IExpr outside = Expressions.times(factors.others());
    IExpr inside =
        knowledge.evaluate(Harmonic.forPolyGammas(Expressions.times(factors.passing()), k));
    Transcript.note(() -> Finding.Kind.HARMONIC);
    Quantity lower = range.lower().orElseThrow();
    Optional<Cases<IExpr>> value =
        range.isFinite()
            ? finite(inside, lower, range.upper().orElseThrow())
            : new HarmonicSeries(k, lower, knowledge, presumptions, others).of(inside);
    return value.map(
        cases -> cases.map(form -> knowledge.call(S.Times, outside, inOwnFunctions(form, term))));
  }

  private Optional<Cases<IExpr>> finite(IExpr term, Quantity lower, Quantity upper) {
    Optional<Split> split = Split.of(term, k, knowledge);
    if (split.isEmpty()) {
      return Optional.empty();
    }
    if (split.get().g.isZero() && split.get().degree > 0) {
      return new Axes(term, k, knowledge)
          .of(lower, upper).stream()
              .flatMap(
                  axis -> new CreativeTelescoping(axis, knowledge, others.fresh()).sum().stream())
              .findFirst();
    }
    noteReduction(term, split.get().g, split.get().rest);
    return new FiniteSums(k, lower, upper, knowledge, others)
        .of(term, split.get().g, split.get().rest);
  }

  /** In PolyGamma if the term is, unless the constants that tell the two apart have cancelled. */
  private IExpr inOwnFunctions(IExpr form, IExpr term) {
    boolean hasConstants =
        Expressions.contains(form, Expressions.among(List.of(S.EulerGamma, S.Pi, S.Zeta)));
    if (!hasConstants
        || Expressions.contains(term, part -> part.isAST(S.HarmonicNumber))
        || Predicates.isUndefined(form)) {
      return form;
    }
    IExpr spelled =
        Expressions.rewrite(form, part -> Harmonic.of(part, knowledge).map(Harmonic::asPolyGamma));
    return Forms.combination(spelled, knowledge);
  }
}
