package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Interval;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The sums over k of terms with factorials, binomials and their kin. An empty result means no form.
 */
public record HyperSums(
    ISymbol k,
    Knowledge knowledge,
    Presumptions presumptions,
    Set<IExpr> integers,
    PlainSums plain) {
  private static final int SHORT_BITS = 1000;

  /** An F with ΔF equal to the term. */
  public Optional<IExpr> indefinite(IExpr term) {
    Transcript.note(() -> Finding.Kind.HYPERGEOMETRIC);
    return HyperField.of(List.of(term), List.of(k), knowledge).flatMap(this::indefinite);
  }

  private <K> Optional<IExpr> indefinite(HyperField<K> field) {
    Variable<K> x = field.variable(k);
    Antidifferences<K> sums = new Antidifferences<>(field, k, plain);
    // Each term is tried though one has failed, so that a derivation accounts for them all.
    List<Optional<Antidifferences.Parts<K>>> tried =
        Similarity.collected(field.terms(), x).stream().map(sums::indefinite).toList();
    if (tried.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    List<IExpr> values = new ArrayList<>();
    for (Antidifferences.Parts<K> parts : tried.stream().map(Optional::orElseThrow).toList()) {
      values.addAll(List.of(field.writer().spelled(parts.terms(), x), parts.rest()));
    }
    return Optional.of(knowledge.evaluate(Expressions.plus(values)));
  }

  /** Over a range that is not reversed, and has a lower bound unless it has none at all. */
  public Optional<Cases<IExpr>> definite(IExpr term, Interval range) {
    Transcript.note(() -> Finding.Kind.HYPERGEOMETRIC);
    Partition<IExpr> factors =
        Partition.of(Expressions.operands(term, S.Times), this::staysOutside);
    IExpr outside = Expressions.times(factors.passing());
    IExpr inside = Expressions.times(factors.others());
    return (range.isFinite()
            ? finite(inside, range)
            : new InfiniteSums(k, knowledge, presumptions, integers, plain).of(inside, range))
        .map(
            cases ->
                cases.flatMap(
                    knowledge.facts(),
                    (known, value) -> Cases.of(knowledge.call(S.Times, outside, value))));
  }

  /**
   * A long number would cost Symja minutes beside 2^n, and some functions would hide n in the
   * field.
   */
  private boolean staysOutside(IExpr factor) {
    if (Expressions.rational(factor)
        .filter(c -> RationalField.Q.size(c) > SHORT_BITS)
        .isPresent()) {
      return true;
    }
    List<ISymbol> symbols =
        Expressions.parts(factor, part -> part.isSymbol() && knowledge.quantities().isBound(part))
            .stream()
            .map(ISymbol.class::cast)
            .toList();
    return !Expressions.contains(factor, Predicate.isEqual(k))
        && !symbols.isEmpty()
        && !new HyperReader(symbols, knowledge).reads(factor);
  }

  private Optional<Cases<IExpr>> finite(IExpr term, Interval range) {
    DefiniteSums sums = new DefiniteSums(knowledge, plain);
    return new Axes(term, k, knowledge)
        .of(range.lower().orElseThrow(), range.upper().orElseThrow()).stream()
            .filter(axis -> new Continuity(axis, knowledge).ofTerm())
            .flatMap(axis -> sums.along(axis).stream())
            .findFirst();
  }
}
